description: A flat flame sheet that leaves its fuel, without gravity
mesh: {x: {from: 0, to: 1, cells: 1}, y: {from: 0, to: 10, cells: 200, cluster: start, ratio: 4}, periodic: x}
fluid: {rayleigh: 1, prandtl: 1}
gravity: [0, 0]
flame: {transfer_number: 2, stoichiometric_ratio: 0.1, surface_temperature: 0.05}
boundaries:
  fuel: {face: y-, type: fuel}
  air: {face: y+, type: open}
solver: {mode: transient, end_time: 1}
output:
  fields: false
  probes: {rich: [0.5, 1.5], lean: [0.5, 3.5]}

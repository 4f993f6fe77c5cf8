mesh:
  x: {from: 0, to: 2, cells: 8}
  y: {from: 0, to: 2, cells: 8}
fluid: {rayleigh: 1e3, prandtl: 0.73}
gravity: [0, -1]
flame: {transfer_number: 2, stoichiometric_ratio: 0.15, surface_temperature: 0.05}
boundaries:
  pool: {face: y-, within: {x: [0.5, 1.5]}, type: fuel}
  floor: {face: y-, type: wall}
  air: {face: [x-, x+, y+], type: open}
solver: {mode: transient, end_time: 2}
statistics: {from: 0.5}
output: {fields: false, history_every: 1}

description: A layer of gas at rest between walls at 800 and 400 K, with three bands
mesh:
  x: {from: 0, to: 0.1, cells: 128, cluster: both, ratio: 20}
  y: {from: 0, to: 0.1, cells: 1}
  periodic: [y]
fluid: {density: 1, specific_heat: 1000, conductivity: 0.5, kinematic_viscosity: 1e-4, expansion: 0}
gravity: [0, 0]
radiation:
  model: slab
  axis: x
  bands:
    - {to: 4 um, absorption: 0}
    - {to: 8 um, absorption: 30}
    - {absorption: 3}
boundaries:
  hot: {face: x-, type: wall, temperature: 800, emissivity: [0.9, 0.9, 0.3]}
  cold: {face: x+, type: wall, temperature: 400, emissivity: [0.9, 0.1, 0.1]}
output: {fields: false, probes: {middle: [0.05, 0.05]}}

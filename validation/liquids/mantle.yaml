description: Case 2a of Blankenbach et al. (1989), whose viscosity falls a thousandfold from the lid to the floor
mesh:
  x: {from: 0, to: 1e6, cells: 96, cluster: both, ratio: 5}
  y: {from: 0, to: 1e6, cells: 96, cluster: both, ratio: 5}
fluid:
  model: liquid
  density: 4000
  specific_heat: 1250
  conductivity: 5
  kinematic_viscosity: 2.5e19 * exp(-6.907755 * (T - 273) / 1000)
  expansion: 2.5e-5
gravity: [0, -10]
boundaries:
  floor: {face: y-, type: wall, slip: true, temperature: 1273}
  lid: {face: y+, type: wall, slip: true, temperature: 273}
  sides: {face: [x-, x+], type: symmetry}
initial: {temperature: 1273 - y / 1000 + 100 * cos(pi * x / 1e6) * sin(pi * y / 1e6)}
solver: {stability: skip}
output: {fields: false}

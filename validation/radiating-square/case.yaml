description: A square of grey gas in radiative equilibrium, with one hot wall
mesh:
  x: {from: 0, to: 1, cells: 48, cluster: both, ratio: 4}
  y: {from: 0, to: 1, cells: 48, cluster: both, ratio: 4}
# The problem is linear in emission, so a small temperature difference will do: the temperature is then S.
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1e5}
gravity: [0, 0]
radiation: {model: ordinates, absorption: 1, planck: 1e-7, directions: 1152}   # next to no conduction
boundaries:
  hot: {face: x-, type: wall, temperature: 1, emissivity: 1}
  opposite: {face: x+, type: wall, temperature: 0, emissivity: 1}
  sides: {face: [y-, y+], type: wall, temperature: 0, emissivity: 1}
output: {fields: false}

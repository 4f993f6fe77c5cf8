description: A side-heated square with a conducting solid in its middle
mesh:
  x: &axis
    - {from: 0, to: 0.25, cells: 32, cluster: start, ratio: 2}
    - {from: 0.25, to: 0.75, cells: 48}
    - {from: 0.75, to: 1, cells: 32, cluster: end, ratio: 2}
  y: *axis
fluid: {rayleigh: 1e5, prandtl: 0.71}
gravity: [0, -1]
solids:
  body: {box: {x: [0.25, 0.75], y: [0.25, 0.75]}, conductivity: 5}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5}
  cold: {face: x+, type: wall, temperature: -0.5}
  insulated: {face: [y-, y+], type: wall}
output: {fields: false}

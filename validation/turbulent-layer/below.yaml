description: A turbulent layer heated from below, on the mesh of the reference simulation
mesh:
  x: {from: 0, to: 2, cells: 64}
  y: {from: 0, to: 2, cells: 64}
  z: {nodes: nodes.txt}
  periodic: [x, y]
fluid: {rayleigh: 1e6, prandtl: 1}
gravity: [0, 0, -1]
boundaries:
  floor: {face: z-, type: wall, temperature: 0.5}
  lid: {face: z+, type: wall, temperature: -0.5}
initial: {temperature: 0.5 - z, noise: 0.01}
solver: {mode: transient, end_time: 400}
statistics: {from: 100}
output: {fields: false, history_every: 1}

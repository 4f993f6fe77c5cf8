description: A turbulent layer heated from within, on the mesh of the reference simulation
mesh:
  x: {from: 0, to: 2, cells: 64}
  y: {from: 0, to: 2, cells: 64}
  z: {nodes: nodes.txt}
  periodic: [x, y]
fluid: {rayleigh: 1e7, prandtl: 0.7}
gravity: [0, 0, -1]
heat_source: 1
boundaries:
  floor: {face: z-, type: wall}
  lid: {face: z+, type: wall, temperature: 0}
initial: {temperature: "0.062 * tanh((1 - z) / 0.06)", noise: 0.001}
solver: {mode: transient, end_time: 1000}
statistics: {from: 400}
output: {fields: false, history_every: 5}

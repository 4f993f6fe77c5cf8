description: A uniform stream carries waves of temperature and of sideways velocity round a ring
mesh: {x: {from: 0, to: 1, cells: 128}, y: {from: 0, to: 1, cells: 2}, periodic: [x, y]}
fluid: {rayleigh: 2e4, prandtl: 2}
gravity: [0, 0]
initial: {temperature: sin(2 * pi * x), velocity: [1, sin(2 * pi * x)]}
solver: {mode: transient, end_time: 1, time_step: 0.004}
output:
  fields: false
  probes: {node: [0.5, 0.5], crest: [0.25, 0.5]}

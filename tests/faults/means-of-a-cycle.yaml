mesh: {x: {from: 0, to: 1, cells: 16}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {rayleigh: 400, prandtl: 1}
gravity: [0, 0]
boundaries:
  hot: {face: x-, type: wall, temperature: 1 + cos(2*pi*t)}
  cold: {face: x+, type: wall, temperature: 0}
initial: {temperature: 1 - x}
solver: {mode: transient, end_time: 60}
statistics: {from: 20}
output: {history_every: 0.125}

# The run finds a roll, which is stable. The state of rest is not: it has Nu 1, and a growth rate of +0.306.
mesh: {x: {from: 0, to: 1, cells: 24}, y: {from: 0, to: 1, cells: 24}}
fluid: {rayleigh: 9000, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  hot: {face: y-, type: wall, temperature: 0.5}
  cold: {face: y+, type: wall, temperature: -0.5}
  sides: {face: [x-, x+], type: wall}
initial: {temperature: "0.5 - y + 0.2 * cos(pi * x) * sin(pi * y)"}

# The release 3b8b31a wrote results/ from this file.
mesh: {x: {from: 0, to: 0.01}, y: {from: 0, to: 0.02, cells: 6}, resolution: coarse}
fluid: {name: air, model: ideal_gas}
gravity: [0, -9.81]
radiation: {model: ordinates, absorption: 20}
boundaries:
  top: {face: y+, type: open, temperature: 290}
  bottom: {face: y-, type: open, temperature: 300}
  walls: {face: [x-, x+], type: wall, temperature: 400, emissivity: 0.8}
solver: {mode: transient, max_steps: 10}
output: {fields: false}

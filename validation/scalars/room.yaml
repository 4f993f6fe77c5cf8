description: The age of the air in a small, slowly ventilated room with a warm wall
mesh:
  x: {from: 0, to: 0.3, cells: 36}
  y: {from: 0, to: 0.2, cells: 24}
fluid: {name: air}
gravity: [0, -9.81]
scalars:
  age: {diffusivity: 2e-5, source: 1}
boundaries:
  supply: {face: x-, within: {y: [0.15, 0.2]}, type: inlet, velocity: [0.01, 0], temperature: 293}
  door: {face: x+, within: {y: [0, 0.05]}, type: open, temperature: 293}
  ceiling: {face: y+, type: wall, temperature: 293.1}
  walls: {face: [x-, x+, y-], type: wall}
solver: {stability: skip}
output: {fields: false}

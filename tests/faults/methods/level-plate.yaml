mesh: {x: {from: -1.5 m, to: 1.5 m}, y: {from: 0, to: 2 m}}
fluid: {name: air}
gravity: [0, -9.81]
boundaries:
  plate: {face: y-, within: {x: [-0.5 m, 0.5 m]}, type: wall, temperature: 60 degC}
  floor: {face: y-, type: wall}
  room: {face: [x-, x+, y+], type: open, temperature: 20 degC}

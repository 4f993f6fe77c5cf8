description: A warm panel, 40 cm tall, on the wall of a room
mesh:
  x: {from: 0, to: 30 cm}        # away from the wall
  y: {from: -20 cm, to: 60 cm}   # upward
fluid: {name: air}
gravity: [0, -9.81]
radiation: {model: surfaces}
boundaries:
  panel: {face: x-, within: {y: [0, 40 cm]}, type: wall, temperature: 45 degC, emissivity: 0.9}
  wall: {face: x-, type: wall, emissivity: 0.9}
  room: {face: [x+, y-, y+], type: open, temperature: 20 degC}

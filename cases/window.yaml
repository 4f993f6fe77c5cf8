description: The argon gap of a window, 60 cm tall, whose inner pane has a low-emissivity coating
mesh:
  x: {from: 0, to: 14 mm}
  y: {from: 0, to: 600 mm}
fluid: {name: argon}
gravity: [0, -9.81]
radiation: {model: surfaces}
boundaries:   # each pane passes heat to the air on its far side
  inner: {face: x-, type: wall, emissivity: 0.04, convection: {coefficient: 7.7, temperature: 20 degC}}
  outer: {face: x+, type: wall, emissivity: 0.84, convection: {coefficient: 25, temperature: 0 degC}}
  spacer: {face: [y-, y+], type: wall, emissivity: 0.9}

# The flow depends on which of the two temperatures the air around the channel has.
mesh: {x: {from: 0, to: 2 cm}, y: {from: 0, to: 20 cm}}
fluid: {name: air}
gravity: [0, -9.81]
boundaries:
  top: {face: y+, type: open, temperature: 0 degC}
  bottom: {face: y-, type: open, temperature: 20 degC}
  walls: {face: [x-, x+], type: wall, temperature: 25 degC}

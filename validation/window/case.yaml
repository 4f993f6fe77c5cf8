description: The argon gap of a window, between isothermal panes
mesh:
  x: {from: 0, to: 12 mm}
  y: {from: 0, to: 0.6 m}
fluid: {name: argon}
gravity: [0, -9.81]
boundaries:
  inner: {face: x-, type: wall, temperature: 17.5 degC}
  outer: {face: x+, type: wall, temperature: 2.5 degC}
  spacer: {face: [y-, y+], type: wall}

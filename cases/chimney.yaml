description: Air rises between two warm fins, 20 cm tall and 8 mm apart
mesh:
  x: {from: 0, to: 8 mm}
  y: {from: 0, to: 200 mm}
fluid: {name: air}
gravity: [0, -9.81]
boundaries:
  fins: {face: [x-, x+], type: wall, temperature: 50 degC}
  ends: {face: [y-, y+], type: open, temperature: 20 degC}

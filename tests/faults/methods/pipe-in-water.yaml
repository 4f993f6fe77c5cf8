mesh: {x: {from: -40 cm, to: 40 cm}, y: {from: -33 cm, to: 53 cm}}
fluid: {name: water}
gravity: [0, -9.81]
solids:
  pipe: {circle: {centre: [0, 0], radius: 6.65 cm}, temperature: 22.2 degC}
boundaries:
  pond: {face: [x-, x+, y-, y+], type: open, temperature: 20 degC}

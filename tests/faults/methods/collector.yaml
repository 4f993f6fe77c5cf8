mesh: {x: {from: 0, to: 69.2 cm}, y: {from: 0, to: 17.3 mm}}
fluid: {name: air}
gravity: [-4.905, -8.496]
boundaries:
  hot: {face: y-, type: wall, temperature: 52.7 degC}
  cold: {face: y+, type: wall, temperature: 20 degC}
  ends: {face: [x-, x+], type: wall}

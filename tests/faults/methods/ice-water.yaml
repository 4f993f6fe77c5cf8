mesh: {x: {from: 0, to: 38 mm}, y: {from: 0, to: 38 mm}}
fluid: {name: water}
gravity: [0, -9.81]
boundaries:
  hot: {face: x-, type: wall, temperature: 8 degC}
  cold: {face: x+, type: wall, temperature: 0 degC}
  ends: {face: [y-, y+], type: wall}

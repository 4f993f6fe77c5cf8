mesh: {x: {from: 0, to: 86.4 mm}, y: {from: 0, to: 21.6 mm}}
fluid: {name: water, reference_temperature: 22.8 degC}
gravity: [0, -9.81]
heat_source: 101600.0
boundaries:
  lid: {face: y+, type: wall, temperature: 20 degC}
  floor: {face: y-, type: wall}
  ends: {face: [x-, x+], type: wall}

# A lamp in a mirror. By crossed strings, the sensor absorbs 0.233 W/m.
mesh: {x: {from: 0, to: 30 cm}, y: {from: -20 cm, to: 20 cm}}
fluid: {name: air}
gravity: [0, 0]
radiation: {model: surfaces}
boundaries:
  lamp: {face: x-, within: {y: [-5 mm, 5 mm]}, type: wall, temperature: 150 degC, emissivity: 1}
  mirror: {face: x-, type: symmetry}
  sensor: {face: x+, within: {y: [-5 mm, 5 mm]}, type: wall, temperature: 20 degC, emissivity: 1}
  box: {face: [x+, y-, y+], type: wall, temperature: 20 degC, emissivity: 1}

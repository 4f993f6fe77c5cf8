description: A small tank of water, with an electric heater on one side and a cooled wall on the other
mesh:
  x: {from: 0, to: 5 cm}
  y: {from: 0, to: 5 cm}
fluid: {name: water, reference_temperature: 22 degC}
gravity: [0, -9.81]
boundaries:
  heater: {face: x-, type: wall, power: 40 W/m}   # for each metre of depth
  cooled: {face: x+, type: wall, temperature: 20 degC}
  insulated: {face: [y-, y+], type: wall}

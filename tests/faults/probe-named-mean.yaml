# The probe's temperature and the fluid's mean each have their own column in history.csv.
mesh: {x: {from: 0, to: 2 cm}, y: {from: 0, to: 2 cm}}
fluid: {name: air}
gravity: [0, -9.81]
boundaries:
  hot: {face: x-, type: wall, temperature: 310}
  rest: {face: [x+, y-, y+], type: wall, temperature: 300}
output: {probes: {mean: [5 mm, 5 mm]}}

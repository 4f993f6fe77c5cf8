# The mole fraction is (10/18.015)/(10/18.015 + 1000/28.965) = 0.0158238.
mesh: {x: {from: 0, to: 1, cells: 16}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {name: air}
gravity: [0, 0]
radiation: {model: slab, axis: x, gas: {h2o: 10 g/kg}}
boundaries:
  hot: {face: x-, type: wall, temperature: 310, emissivity: 0.9}
  cold: {face: x+, type: wall, temperature: 300, emissivity: 0.9}

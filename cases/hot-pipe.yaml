description: A section through a lagged hot-water pipe in a room. Half of it is solved, up to a mirror.
mesh:
  x: {from: 0, to: 20 cm}
  y: {from: -15 cm, to: 25 cm}
fluid: {name: air, reference_temperature: 25 degC}
gravity: [0, -9.81]
radiation: {model: surfaces}

solids:   # the pipe lies over the lagging
  lagging: {circle: {centre: [0, 0], radius: 30 mm}, conductivity: 0.04, emissivity: 0.9}
  pipe: {circle: {centre: [0, 0], radius: 17 mm}, temperature: 70 degC, emissivity: 0.9}

boundaries:
  mirror: {face: x-, type: symmetry}
  room: {face: [x+, y-, y+], type: open, temperature: 20 degC}

description: A whole double-glazed unit, 60 cm tall, with its panes and its aluminium spacers, which cool the inner pane's edges
mesh:
  x: {from: 0, to: 22 mm}
  y: {from: 0, to: 600 mm}
fluid: {name: argon}
gravity: [0, -9.81]
radiation: {model: surfaces}

solids:   # an emissivity is that of the side that faces the gas
  inner: {box: {x: [0, 4 mm]}, conductivity: 1, emissivity: 0.04}
  outer: {box: {x: [18 mm, 22 mm]}, conductivity: 1, emissivity: 0.84}
  # A hollow bar with its sealant conducts about like this, on the whole.
  bottom: {box: {x: [4 mm, 18 mm], y: [0, 10 mm]}, conductivity: 2, emissivity: 0.2}
  top: {box: {x: [4 mm, 18 mm], y: [590 mm, 600 mm]}, conductivity: 2, emissivity: 0.2}

boundaries:   # the solids cover them all, so their emissivities have no part to play
  room: {face: x-, type: wall, emissivity: 0, convection: {coefficient: 7.7, temperature: 20 degC}}
  outside: {face: x+, type: wall, emissivity: 0, convection: {coefficient: 25, temperature: 0 degC}}
  frame: {face: [y-, y+], type: wall, emissivity: 0}

description: An upright, black heat sink with five fins on a wall, in 3-D. Half of it is solved, up to a mirror.
mesh:
  x: {from: 0, to: 70 mm}        # away from the wall
  y: {from: 0, to: 60 mm}        # from the mirror, which cuts the middle fin
  z: {from: -30 mm, to: 130 mm}  # upward
  resolution: coarse
fluid: {name: air, reference_temperature: 40 degC}
gravity: [0, 0, -9.81]
radiation: {model: surfaces}

solids:   # anodised aluminium
  base: {box: {x: [0, 4 mm], y: [0, 21 mm], z: [0, 60 mm]}, conductivity: 200, power: 3 W, emissivity: 0.85}
  middle: {box: {x: [4 mm, 24 mm], y: [0, 1 mm], z: [0, 60 mm]}, conductivity: 200, emissivity: 0.85}
  second: {box: {x: [4 mm, 24 mm], y: [9 mm, 11 mm], z: [0, 60 mm]}, conductivity: 200, emissivity: 0.85}
  outer: {box: {x: [4 mm, 24 mm], y: [19 mm, 21 mm], z: [0, 60 mm]}, conductivity: 200, emissivity: 0.85}

boundaries:
  wall: {face: x-, type: wall, emissivity: 0.9}
  mirror: {face: y-, type: symmetry}
  room: {face: [x+, y+, z-, z+], type: open, temperature: 22 degC}

description: An upright, black heat sink with five fins on a wall, in 3-D. Half of it is solved, up to a mirror.
mesh:
  x: {from: 0, to: 70 mm}        # away from the wall
  y:                             # from the mirror, which cuts the middle fin
    - {from: 0, to: 1 mm, cells: 1}
    - {from: 1 mm, to: 9 mm, cells: 10}
    - {from: 9 mm, to: 11 mm, cells: 2}
    - {from: 11 mm, to: 19 mm, cells: 10}
    - {from: 19 mm, to: 21 mm, cells: 2}
    - {from: 21 mm, to: 55 mm, cells: 14, cluster: start, ratio: 10}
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

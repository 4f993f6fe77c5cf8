description: A section through a small oven with a hot grill and a tray of dough that is still cold
mesh:
  x: {from: 0, to: 12 cm}   # half of the oven
  y: {from: 0, to: 15 cm}   # in a much larger oven the air does not settle, and the run must be transient

# The air spans 20 to 350 degC. Its density then varies twofold, and its viscosity by 70 %.
fluid: {name: air, model: ideal_gas}
gravity: [0, -9.81]
radiation: {model: surfaces}

solids:
  tray: {box: {x: [0, 8 cm], y: [2.5 cm, 4 cm]}, temperature: 20 degC, emissivity: 0.9}

boundaries:
  grill: {face: y+, type: wall, temperature: 350 degC, emissivity: 0.9}
  middle: {face: x-, type: symmetry}
  lining:
    face: [x+, y-]
    type: wall
    emissivity: 0.8
    convection: {coefficient: 1, temperature: 20 degC}   # through 4 cm of mineral wool

description: A section through a warm, humid room with a heated wall and a cooler one, in SI units
mesh:
  x: {from: 0, to: 3, cells: 80, cluster: both, ratio: 12}
  y: {from: 0, to: 2.5, cells: 64, cluster: both, ratio: 6}

fluid:   # air at 303 K
  density: 1.165
  specific_heat: 1007
  conductivity: 0.0265
  kinematic_viscosity: 1.60e-5
  expansion: 3.30e-3
  reference_temperature: 303
gravity: [0, -9.81]
scales: {length: 2.5, temperature: 4}

# Water vapour absorbs in bands. `ordinates` carries them as four grey gases and a clear one.
radiation: {model: ordinates, directions: 32, gas: {relative_humidity: 0.7}}

boundaries:
  warm: {face: x-, type: wall, temperature: 305, emissivity: 0.9}
  cool: {face: x+, type: wall, temperature: 301, emissivity: 0.9}
  floor: {face: y-, type: wall, emissivity: 0.9}
  ceiling: {face: y+, type: wall, emissivity: 0.9}

# At Ra 6e9 the flow never settles. Two dimensions and this mesh show the physics, but are no design calculation.
solver: {mode: transient, advection: bounded, end_time: 90}
output: {fields_every: 10, history_every: 1}

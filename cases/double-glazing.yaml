description: The 16 mm air gap of a double-glazed window, 40 cm tall, in SI units
mesh:
  x: {from: 0, to: 0.016, cells: 24, cluster: both, ratio: 2}
  y: {from: 0, to: 0.4, cells: 160, cluster: both, ratio: 8}

fluid:   # dry air at 283 K
  density: 1.247
  specific_heat: 1006
  conductivity: 0.0249
  kinematic_viscosity: 1.42e-5
  expansion: 3.534e-3
  reference_temperature: 283
gravity: [0, -9.81]
scales: {length: 0.016, temperature: 15}

# The air is transparent: only the panes and the spacer exchange radiation.
radiation: {model: surfaces}

boundaries:
  # Each pane passes heat to the air on its far side. A low-emissivity coating would make one emissivity 0.04.
  inner: {face: x-, type: wall, convection: {coefficient: 7.7, temperature: 293}, emissivity: 0.84}
  outer: {face: x+, type: wall, convection: {coefficient: 25, temperature: 273}, emissivity: 0.84}
  spacer: {face: [y-, y+], type: wall, emissivity: 0.3}

solver: {mode: steady}

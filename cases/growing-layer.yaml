description: A boundary layer that grows in time, and turns turbulent, on an endless hot wall in a radiating gas
mesh:
  x: {from: 0, to: 1, cells: 112, cluster: start, ratio: 5}
  y: {from: 0, to: 1.5, cells: 96}
  z: {from: 0, to: 0.75, cells: 64}
  periodic: [y, z]

fluid: {rayleigh: 5e6, prandtl: 0.71, temperature_ratio: 10}
gravity: [0, -1, 0]

radiation: {model: thin_gas, axis: x, absorption: 5, planck: 0.5}

boundaries:
  wall: {face: x-, type: wall, temperature: 1, emissivity: 1}
  surroundings: {face: x+, type: open, temperature: 0}

initial: {noise: 0.05}

# The layer never settles, so there are no means over time. history.csv has Nu against time, and profiles.csv has the last
# state, averaged along the wall. For profiles at several times, raise the end time step by step, with --resume.
solver: {mode: transient, end_time: 16}   # the layer reaches the open side at about 18
output: {fields_every: 2, history_every: 0.1}

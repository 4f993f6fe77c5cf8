description: Turbulent, radiating gas between a hot and a cold vertical wall, endless along gravity
mesh:
  x: {from: 0, to: 1, cells: 48, cluster: both, ratio: 4}
  y: {from: 0, to: 3, cells: 96}
  z: {from: 0, to: 1.5, cells: 48}
  periodic: [y, z]

fluid: {rayleigh: 1e6, prandtl: 0.71, temperature_ratio: 10}
gravity: [0, -1, 0]
mean_velocity: {y: 0}   # as much sinks as rises, as in a tall slot that is closed at its ends

radiation: {model: thin_gas, axis: x, kernel: exact, absorption: 0.2, planck: 0.1}

boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 1}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 1}

# Strong eddies from the start: from rest, the laminar flow would grow very fast before it broke down.
initial:
  temperature: 0.3 * (0.5 - x)
  velocity: [0.3 * sin(pi * x)^2 * (sin(2 * pi * y / 3) + cos(4 * pi * (y + z) / 3)), 0.5 * sin(2 * pi * x), 0]
  noise: 0.1

solver: {mode: transient, end_time: 160}   # in free-fall times
statistics: {from: 40}
output: {fields_every: 20, history_every: 0.5}

description: Turbulent convection in a two-dimensional layer heated from below, as in Zhu et al. (2018)
mesh:
  x: {from: 0, to: 2, cells: 384}
  y: {from: 0, to: 1, cells: 192, ratio: 5}
  periodic: [x]

fluid: {rayleigh: 1e8, prandtl: 1}
gravity: [0, -1]

boundaries:
  floor: {face: y-, type: wall, temperature: 0.5}
  lid: {face: y+, type: wall, temperature: -0.5}

# The wave chooses one pair of rolls. Two pairs can last too, and carry more heat.
initial: {temperature: 0.5 - y + 0.05 * sin(pi * x) * sin(pi * y), noise: 0.01}

solver: {mode: transient, end_time: 700}   # in free-fall times
statistics: {from: 200}
output: {fields_every: 50, history_every: 0.5}

description: Air in a square cavity between a hot and a cold wall (de Vahl Davis 1983)
mesh: ../meshes/square.yaml

fluid: {rayleigh: 1e6, prandtl: 0.71}
gravity: [0, -1]

boundaries:
  hot: {face: x-, type: wall, temperature: 0.5}
  cold: {face: x+, type: wall, temperature: -0.5}
  insulated: {face: [y-, y+], type: wall}   # a wall passes no heat unless told otherwise

solver: {mode: steady}   # the flow is steady up to Ra 1.8e8

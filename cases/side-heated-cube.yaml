description: Air in a cube between a hot and a cold wall (Tric, Labrosse & Betrouni 2000)
mesh: ../meshes/cube.yaml

fluid: {rayleigh: 1e6, prandtl: 0.71}
gravity: [0, 0, -1]

boundaries:
  hot: {face: x-, type: wall, temperature: 0.5}
  cold: {face: x+, type: wall, temperature: -0.5}
  insulated: {face: [y-, y+, z-, z+], type: wall}

solver: {mode: steady}   # on a mesh this large, by multigrid

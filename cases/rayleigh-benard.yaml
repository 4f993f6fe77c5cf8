description: Turbulent convection in a layer heated from below
mesh: ../meshes/layer.yaml

fluid: {rayleigh: 1e6, prandtl: 0.71}
gravity: [0, 0, -1]

boundaries:
  floor: {face: z-, type: wall, temperature: 0.5}
  lid: {face: z+, type: wall, temperature: -0.5}

# Conduction alone is a solution too, though unstable: the noise upsets it.
initial: {temperature: 0.5 - z, noise: 0.01}

solver: {mode: transient, end_time: 300}   # in free-fall times
statistics: {from: 80}                      # results are means from then on
output:
  fields_every: 20
  history_every: 0.5
  probes: {centre: [1, 1, 0.5]}

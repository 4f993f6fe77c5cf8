title: Scalars
text: Diffusion into a slab, the age of the air that leaves a room, and a cavity that a scalar drives as heat would.
runs:
  - case: slab.yaml
    checks:
      quantity: The slab's mean
      over: {Fourier: [0.05, 0.2, 0.5]}
      against: Fourier
      computed: history.mean_vapour(400 * Fourier)
      reference: >
        1 - 8 / pi^2 * (exp(-pi^2 * Fourier / 4) + exp(-9 * pi^2 * Fourier / 4) / 9 + exp(-25 * pi^2 * Fourier / 4) / 25)
      tolerance: 0.001
      reason: The first layer is some twenty cells thick.
      source: Exact
  - case: room.yaml
    checks:
      quantity: The mean age at the outlet
      computed: -boundaries.door.scalars.age.flow / (0.01 * 0.05)
      reference: 0.3 * 0.2 / (0.01 * 0.05)
      tolerance: 1e-6
      reason: It is the volume over the flow, on any mesh.
      source: Exact
  - case: cavity.yaml
    checks:
      quantity: The Sherwood number at a Lewis number of 1
      computed: boundaries.rich.scalars.light.flow * sqrt(0.71e5)
      reference: 4.5216
      tolerance: 0.002
      reason: This is the error of the mesh.
      source: Nu of Hortmann et al. (1990), as transcribed

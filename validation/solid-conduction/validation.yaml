title: Conduction in solids
text: A composite wall, and a sphere that cools.
runs:
  - case: slab.yaml
    checks:
      quantity: The flux through the composite wall
      computed: boundaries.hot.nusselt.total
      reference: 1 / (1/2 + 0.2/0.01 + 0.34/1e5 + 0.46)
      tolerance: 1e-6
      reason: The scheme is exact for this, on any mesh.
      source: Exact
  - case: sphere.yaml
    checks:
      quantity: The sphere's mean temperature
      over: {Fourier: [0.05, 0.1, 0.2]}
      against: Fourier
      computed: history.temperature_ball(2 * Fourier)
      reference: 6 / pi^2 * (exp(-pi^2 * Fourier) + exp(-4 * pi^2 * Fourier) / 4 + exp(-9 * pi^2 * Fourier) / 9)
      tolerance: 0.01
      reason: The radius is 22 cells, and the automatic step follows a decay to some tenths of a per cent.
      source: Exact

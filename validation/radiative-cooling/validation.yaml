title: Each model's source, on its own
text: >
  A heated gas between cold black walls, so near their temperature that emission is linear. Its temperature is nearly in inverse
  proportion to the radiative source, so any error of that shows in full. With P1, w = θ/planck - G/4 obeys w'' = m² w - 1/planck.
runs:
  - case: case.yaml
    over: {kappa: [0.1, 1], mode: [steady, transient]}
    set: {radiation.absorption: $(kappa), radiation.planck: $(kappa / 100), solver: {mode: $(mode), end_time: 0.2}}
    checks:
      - &temperature
        quantity: Temperature, by p1
        over: {x: [0, 0.2, 0.4, 0.45]}
        let:
          N: 1 / radiation.planck
          m: sqrt(4 * kappa * N + 3 * kappa^2)
          A: -N * (1 + kappa) / (m^2 * cosh(m / 2) + 2 * kappa * m * sinh(m / 2))
          change: A * (cosh(m * x) - cosh(m / 2))
        against: x
        series: [kappa, mode]
        computed: profiles.temperature(x)
        reference: (change + 3 * kappa^2 * (N * (0.25 - x^2) / 2 - change) / m^2) / N
        tolerance: 0.002
        reason: The layers on the walls are 15 cells thick, and the profile is interpolated between cells.
        source: Exact
  - case: case.yaml
    over: {model: [thin_gas, slab, ordinates]}
    set: {radiation.model: $(model), radiation.absorption: 1e-5, radiation.planck: 1e-7}
    checks:
      <<: *temperature
      quantity: Temperature in the transparent limit, by the other models
      let: {m: sqrt(4 * radiation.absorption / radiation.planck)}
      series: model
      reference: (1 - cosh(m * x) / cosh(m / 2)) / m^2

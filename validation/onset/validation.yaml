title: The onset of convection
text: >
  A small disturbance of the critical wavenumber is followed just below and just above the threshold, and the Rayleigh number
  at which it neither grows nor decays is interpolated. Arpaci (1995) has the threshold depend on Pr; it does not.
  Radiation damps disturbances and flattens the core's gradient, which delays the onset more than threefold.
runs:
  - case: ../growth-rates/below.yaml
    table: reference.csv
    over: {Pr: [0.1, 1, 10], share: [0.99, 1.01]}
    if: Pr == 1 || Ra_c > 1500
    let: &names
      Ra: share * Ra_c
      duration: 1.5 * sqrt(Ra * max(Pr, 1 / Pr))
      rate: ln(history.kinetic_energy / history.kinetic_energy(duration / 2)) / duration
    set:
      <<: &wave
        mesh.x: {from: 0, to: $(2 * pi / k), cells: 64}
        fluid.rayleigh: $(Ra)
        fluid.prandtl: $(Pr)
        solver.end_time: $(duration)
        output.history_every: $(duration / 4)
      initial.temperature: 0.5 - y + 1e-6 * cos($(k) * x) * sin(pi * y)
      boundaries.floor.slip: $(floor_slips)
      boundaries.lid.slip: $(lid_slips)
    checks: &threshold
      quantity: Critical Ra, heated from below
      against: Ra
      series: [plates, Pr]
      fit: root
      computed: rate
      reference: Ra_c
      tolerance: 0.003
      reason: The mesh has 64 cells across the layer.
      source: Chandrasekhar (1961), as transcribed
  - case: ../growth-rates/internal.yaml
    over: {Ra_c: 2772.28, k: 2.629, Pr: 1, share: [0.99, 1.01]}
    let: *names
    set:
      <<: *wave
      initial.temperature: (1 - y^2) / 2 + 1e-6 * cos($(k) * x) * sin(pi * y)
    checks:
      <<: *threshold
      quantity: Critical Ra, heated from within on an insulated floor
      series: Pr
      source: Roberts (1967), as transcribed
  - case: ../growth-rates/internal.yaml
    over: {Ra_c: 37325.2, k: 3.999, Pr: 1, share: [0.99, 1.01]}
    let: *names
    set:
      <<: *wave
      boundaries.floor.temperature: 0
      initial.temperature: y * (1 - y) / 2 + 1e-6 * cos($(k) * x) * sin(pi * y)
    checks:
      <<: *threshold
      quantity: Critical Ra, heated from within between cold plates
      series: Pr
      source: Goluskin (2016), as transcribed
  - case: ../growth-rates/radiating.yaml
    over: {Ra_c: 6125.2, k: 3.737, Pr: 1, share: [0.99, 1.01]}
    let: *names
    set:
      <<: *wave
      initial.temperature: 0.5 - y + 1e-6 * cos($(k) * x) * sin(pi * y)
    checks:
      <<: *threshold
      quantity: Critical Ra, heated from below, with P1
      series: Pr
      source: Chebyshev eigenvalues

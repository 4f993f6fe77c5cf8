title: Turbulent layers beside another code
text: >
  Three-dimensional layers heated from within or from below, on the other code's meshes. The exact relations between
  production, dissipation and Nu are checked on the same runs.
runs:
  - &internal
    case: case.yaml
    table: reference.csv
    where: {heating: internal, Pr: 0.7}
    let:
      nusselt: 1 / boundaries.floor.temperature
      error: boundaries.floor.temperature_uncertainty * nusselt^2
      # What the well-mixed layer stores during the record does not rise, and on average it lies half-way up.
      storing: (history.mean_temperature - history.mean_temperature(statistics.from)) / (time - statistics.from)
      production: (1/2 - 1 / nusselt) / sqrt(Ra * Pr) - storing / 2
    checks:
      - &nusselt
        quantity: Nu, heated from within, in a gas
        computed: nusselt
        uncertainty: error
        reference: Nu
        tolerance: 0.03
        reason: Each of the two means has a standard error of up to 1 %.
        source: A separate second-order code
      - &energy
        quantity: Its kinetic energy
        computed: kinetic_energy
        reference: energy
        tolerance: 0.08
        reason: Both are means of chaotic runs, and the largest eddies change slowly.
        source: A separate second-order code
      - &production
        quantity: Its buoyant production
        computed: budgets.buoyant_production
        reference: production
        tolerance: 0.01
        reason: What the layer stores during the record is not zero.
        source: The exact relation with Nu
      - &dissipation
        <<: *production
        quantity: Its viscous dissipation
        computed: budgets.viscous_dissipation
        reference: budgets.buoyant_production
        source: The budget of kinetic energy
      - &variance
        <<: *production
        quantity: Its dissipation of temperature variance
        computed: budgets.conductive_dissipation + budgets.radiative_dissipation
        reference: budgets.thermal_production
        source: The budget of variance
  - <<: *internal
    full: true
    where: {heating: internal, Pr: 6.5}
    set: {fluid.prandtl: $(Pr), mesh.x.to: $(width), mesh.y.to: $(width), solver.end_time: 3000, statistics.from: 1000}
    checks: [{<<: *nusselt, quantity: "Nu, heated from within, in water"}, *energy, *production, *dissipation, *variance]
  - full: true
    case: below.yaml
    table: reference.csv
    where: {heating: below}
    let:
      nusselt: boundaries.floor.nusselt.total
      error: boundaries.floor.nusselt.uncertainty
      production: (nusselt - 1) / sqrt(Ra * Pr)
    checks: [{<<: *nusselt, quantity: "Nu, heated from below"}, *energy, *production, *dissipation, *variance]

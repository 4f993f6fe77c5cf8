title: Large eddies in layers, on a thirtieth of the cells
text: >
  Layers heated from below and from within, against radconv's own resolved runs. Each is also run on the same mesh with no
  model, and two of them with each eddy viscosity.
runs:
  - &below
    case: layer.yaml
    table: reference.csv
    where: {heating: below}
    let: {nusselt: boundaries.floor.nusselt.total, error: boundaries.floor.nusselt.uncertainty}
    checks:
      - &nusselt
        quantity: Nu, heated from below
        computed: nusselt
        uncertainty: error
        reference: Nu
        tolerance: 0.05
        reason: This is the accuracy that is asked of a large-eddy simulation.
        source: Resolved runs
      - &dissipation
        quantity: Its resolved and modelled dissipation
        computed: budgets.viscous_dissipation
        reference: budgets.buoyant_production
        tolerance: 0.01
        reason: What the layer stores during the record is not zero.
        source: The budget of kinetic energy
      - <<: *dissipation
        quantity: The same of temperature variance
        computed: budgets.conductive_dissipation
        reference: budgets.thermal_production
        source: The budget of variance
  - <<: *below
    full: true
    over: &others {closure: [none, vreman, amd, s3pr]}
    set: {turbulence.model: $(closure)}
    checks:
      <<: *nusselt
      quantity: The same Nu with no model, and with eddy viscosities
      series: closure
      control: The recommended closure is left out or replaced.
  - &internal
    full: true
    case: layer.yaml
    table: reference.csv
    where: {heating: internal}
    refine: refinement
    let:
      adjustment: sqrt(Ra * Pr) / Nu
      nusselt: 1 / boundaries.floor.temperature
      error: boundaries.floor.temperature_uncertainty * nusselt^2
    set: &heated
      fluid: {rayleigh: $(Ra), prandtl: $(Pr)}
      heat_source: 1
      boundaries: {floor: {face: z-, type: wall}, lid: {face: z+, type: wall, temperature: 0}}
      initial: {temperature: tanh((1 - z) * $(Nu)) / $(Nu), noise: 0.001}
      solver.end_time: $(5 * adjustment)
      statistics.from: $(2.5 * adjustment)
    checks:
      - &within {<<: *nusselt, quantity: "Nu, heated from within, in a gas", if: Pr < 1, against: Ra}
      - {<<: *within, quantity: "Nu, heated from within, in liquids", if: Pr > 1, series: Pr}
  - <<: *internal
    set: {<<: *heated, turbulence.model: none}
    checks: {<<: *within, quantity: The same with no model, if: 1, series: Pr, control: The closure is left out.}
  - <<: *internal
    where: {heating: internal, Ra: 1e7, Pr: 0.7}
    over: {closure: [vreman, amd, s3pr]}
    set: {<<: *heated, turbulence.model: $(closure)}
    checks: {<<: *within, quantity: The first of those with eddy viscosities, series: closure, control: The recommended closure is replaced.}

title: Solids in radiation
text: The shadow of a bar, by Hottel's crossed strings; and the true area of a grey cylinder that cuts the cells.
runs:
  - &bar
    case: case.yaml
    checks: &shadow
      quantity: The view factor past the bar, by surfaces
      computed: -boundaries.ceiling.nusselt.radiative
      # The diagonals pass the bar, and the string along its side goes round it.
      reference: (2 * sqrt(2) - 1 - 2 * sqrt(0.4^2 + 0.45^2) - 0.1) / 2
      tolerance: 0.01
      reason: Rays sample the shadow's edge.
      source: Exact
  - <<: *bar
    set: {radiation: {model: ordinates, absorption: 0, planck: 0.25, directions: 1152}}
    checks: {<<: *shadow, quantity: "The view factor past the bar, by ordinates", tolerance: 0.02, reason: The mesh smears the shadow's edge.}
  - case: case.yaml
    over: {model: [surfaces, ordinates], emissivity: [0.1, 0.5, 1]}
    refine: 3
    set:
      radiation: {model: $(model), absorption: 0, planck: 0.25}
      solids.bar: {circle: {centre: [0.47, 0.52], radius: 0.3}, temperature: 0, emissivity: $(emissivity)}
      boundaries.floor.temperature: -1
    checks:
      quantity: The heat that the cylinder radiates
      against: emissivity
      series: model
      computed: solids.bar.heat_flow.radiative
      reference: emissivity * 2 * pi * 0.3
      tolerance: 0.01
      reason: The diameter is 72 cells.
      source: Exact

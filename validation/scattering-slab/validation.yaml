title: A cold layer that scatters
text: The shares of diffuse light that a layer of albedo 0.99 reflects and transmits. The source's cases with a beam are not run, as radconv has none.
runs:
  - &slab
    case: case.yaml
    table: reference.csv
    set: &layer {radiation.absorption: $(tau * (1 - omega)), radiation.scattering: $(tau * omega)}
    checks:
      - &reflected
        quantity: Reflected, by slab
        against: tau
        computed: 1 - boundaries.lit.nusselt.radiative
        reference: reflected / pi
        tolerance: 0.01
        reason: The reference has 16 directions, which leave an error of this order in the thin layer.
        source: Stamnes et al. (1988), as transcribed
      - &transmitted {<<: *reflected, quantity: "Transmitted, by slab", computed: -boundaries.dark.nusselt.radiative, reference: transmitted / pi}
  - <<: *slab
    set: {<<: *layer, radiation.model: ordinates, radiation.axis: null, radiation.directions: 3200}
    checks:
      - {<<: *reflected, quantity: "Reflected, by ordinates"}
      - {<<: *transmitted, quantity: "Transmitted, by ordinates"}
  - case: case.yaml
    set: {radiation: {model: p1, axis: x, absorption: 1e-8, scattering: 4, planck: 0.25}}
    checks:
      quantity: Transmitted without absorption, by p1
      computed: -boundaries.dark.nusselt.radiative
      reference: 1 / (1 + 3 * 4 / 4)
      tolerance: 1e-5
      reason: The scheme is exact for the equation of P1 here, on any mesh.
      source: Exact

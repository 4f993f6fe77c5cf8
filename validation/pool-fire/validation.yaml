title: The pool fire
text: >
  A square pool with r = 0.1, with Ra on its width and the flame's temperature. The flame puffs, but its base is laminar, so these
  runs lie at or below the start of the turbulent range that the law is for. The mesh resolves that base, which sets the
  burning rate, and not the eddies of the plume. The domain cuts the flame off two widths up.
laws: Arpaci (1995), eq. 133
runs:
  - &pool
    full: true
    case: case.yaml
    over: {Ra: 1e7, B: [1, 2, 5, 10]}
    set: {fluid.rayleigh: $(Ra), flame.transfer_number: $(B)}
    let:
      rate: boundaries.pool.burning_rate
      error: boundaries.pool.burning_rate_uncertainty
    checks:
      - quantity: The mean burning rate, m'/(ρ D Ra^⅓), at Ra 1e7
        against: B
        computed: rate / Ra^(1/3)
        uncertainty: error / Ra^(1/3)
        reference: turbulent_fire(B)
        tolerance: 0.15
        reason: This is about the scatter of the measurements that it was fitted to.
        source: Arpaci (1995), eq. 133
      - quantity: How far the scalar passes its bounds
        against: B
        computed: max(-flame.scalar.min, flame.scalar.max - 1, 0)
        reference: 0
        gap: absolute
        tolerance: 1e-6
        reason: The scheme is bounded for short steps only.
        source: The maximum principle
  - <<: *pool
    over: {Ra: [1e5, 1e6, 1e7], B: 2}
    refine: "Ra < 1e7 ? 0.75 : 1"
    checks:
      quantity: The exponent of Ra in the burning rate
      against: Ra
      fit: exponent
      computed: rate
      reference: 1/3
      gap: absolute
      tolerance: 0.03
      reason: Over two decades, this is a change of 15 % in the prefactor.
      source: Arpaci (1995), eq. 133
  - <<: *pool
    over: {Ra: 1e7, B: 2, refinement: [0.75, 1, 1.25]}
    refine: refinement
    checks:
      quantity: The burning rate on three meshes, about their mean
      against: refinement
      fit: factor
      computed: rate
      uncertainty: error
      reference: 1
      tolerance: 0.03
      reason: The comparison means nothing unless the mesh changes it by much less than the law's accuracy.
      source: Itself

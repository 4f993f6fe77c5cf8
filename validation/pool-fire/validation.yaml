title: The turbulent pool fire
text: >
  A square pool with r = 0.1, at Ra 1e9 on its width and the flame's temperature, where its base is turbulent. It is a large-eddy
  simulation that resolves the layer on the fuel. The domain cuts the flame off one and a half widths up.
laws: Arpaci (1995), eq. 133
runs:
  - &pool
    full: true
    case: case.yaml
    over: {B: [0.5, 2, 20], refinement: 0.6}
    refine: refinement
    set: {flame.transfer_number: $(B)}
    let:
      rate: boundaries.pool.burning_rate
      error: boundaries.pool.burning_rate_uncertainty
    checks:
      - quantity: The mean burning rate, m'/(ρ D Ra^⅓)
        against: B
        computed: rate / 1e3
        uncertainty: error / 1e3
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
    over: {B: 2, refinement: [0.6, 0.8]}
    checks:
      quantity: The burning rate on two meshes, about their mean
      against: refinement
      fit: factor
      computed: rate
      uncertainty: error
      reference: 1
      tolerance: 0.03
      reason: The comparison means nothing unless the mesh changes it by much less than the law's accuracy.
      source: Itself

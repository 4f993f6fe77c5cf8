title: Fires
text: >
  Square burners and round pools, on the meshes that radconv chooses, times a refinement. D is the diameter of a circle of the same
  area, and Q the power over ρ c T √g D^2.5. McCaffrey's plume is taken at 1, 1.35 and 1.7 m, with the mean of the three gaps.
  The pools' rates are those of `flame.pool_rate: predicted`. By default they burn at their measured rates, which tests nothing.
measurements:
  - Cetegen & Ahmed (1993)
  - Heskestad (1983)
  - McCaffrey (1979)
  - Sung, Falkenstein-Smith & Hamins (2024)
runs:
  - full: true
    case: burner.yaml
    over: {refinement: [0.67, 1]}
    refine: refinement
    let: &burner {D: 0.3385, Q: "flame.heat_release / (fluid.density * 1007 * 293 * sqrt(9.81) * D^2.5)"}
    checks:
      - &puffing
        quantity: The puffing frequency at 33 kW
        against: refinement
        computed: flame.puffing_frequency
        reference: 1.5 / sqrt(D)
        tolerance: 0.15
        reason: This is about the scatter of the measurements.
        source: Cetegen & Ahmed (1993)
      - &height
        quantity: Its flame's height over D
        against: refinement
        computed: flame.height / D
        uncertainty: flame.height_uncertainty / D
        reference: heskestad(Q)
        tolerance: 0.15
        reason: This is about the scatter of the measurements.
        source: Heskestad (1983)
      - &plume
        quantity: The rise of temperature on its plume's axis, over the measured one
        against: refinement
        computed: >
          ((probes.low.temperature - 293) + (probes.middle.temperature - 293) * 1.35^(5/3)
          + (probes.high.temperature - 293) * 1.7^(5/3)) / (3 * 21.6 * 33^(2/3))
        reference: 1
        tolerance: 0.15
        reason: The thermocouples were not corrected for radiation.
        source: McCaffrey (1979)
      - <<: *plume
        quantity: The velocity there, over the measured one
        computed: >
          (probes.low.velocity.z + probes.middle.velocity.z * 1.35^(1/3) + probes.high.velocity.z * 1.7^(1/3))
          / (3 * 1.12 * 33^(1/3))
        reason: This is about the scatter of the measurements.
      - <<: *plume
        quantity: The rise of temperature in its flame, 20 cm up, in K
        computed: probes.flame.temperature - 293
        reference: 800
        reason: The thermocouples were not corrected for radiation, which in a flame costs them some 200 K.
      - quantity: Its heat release
        against: refinement
        computed: flame.heat_release
        reference: 33000
        tolerance: 0.02
        reason: The fuel that the flame holds differs between the record's start and end.
        source: The burner's flow
  - full: true
    case: burner.yaml
    table: burners.csv
    let: {<<: *burner, D: 1.128 * side, scale: sqrt(side / 0.3)}
    set:
      mesh: {x: {from: $(-2 * side), to: $(2 * side)}, y: {from: $(-2 * side), to: $(2 * side)}, z: {from: 0, to: $(tallness * side)}}
      boundaries.burner.within: {x: [$(-side / 2), $(side / 2)], y: [$(-side / 2), $(side / 2)]}
      boundaries.burner.mass_flux: $(mass_flux)
      solver.end_time: $(5.5 * scale)
      statistics.from: $(1.5 * scale)
      output: {fields: false, history_every: $(0.02 * scale), checkpoint_seconds: 120}
    checks:
      - {<<: *puffing, quantity: The puffing frequency of other burners, against: side}
      - {<<: *height, quantity: Their flames' heights over D, against: side}
  - full: true
    case: ../../cases/methanol-fire.yaml
    over: {refinement: [0.67, 1]}
    refine: refinement
    set: {flame.pool_rate: predicted, output: {fields: false, history_every: 0.02}}
    let: {D: 0.3}
    checks:
      - &burning
        quantity: The burning rate of the 30 cm methanol pool, in g/(m² s)
        against: refinement
        computed: 1000 * boundaries.pool.mass_flux
        uncertainty: 1000 * boundaries.pool.mass_flux * boundaries.pool.burning_rate_uncertainty / boundaries.pool.burning_rate
        reference: 13.1
        tolerance: 0.25
        reason: The real pool has a lip.
        source: Sung, Falkenstein-Smith & Hamins (2024)
      - {<<: *puffing, quantity: Its puffing frequency}
  - full: true
    case: ../../cases/methanol-fire.yaml
    table: pools.csv
    refine: 0.67
    let: {side: 0.886 * D, scale: sqrt(D / 0.3)}
    set:
      flame.fuel: $(fuel)
      flame.pool_rate: predicted
      mesh: {x: {from: $(-2 * side), to: $(2 * side)}, y: {from: $(-2 * side), to: $(2 * side)}, z: {from: 0, to: $(top)}}
      boundaries.pool.within: {x: [$(-D / 2), $(D / 2)], y: [$(-D / 2), $(D / 2)]}
      solver.end_time: $(7 * scale)
      statistics.from: $(2.5 * scale)
      output: {fields: false, history_every: $(0.02 * scale)}
    checks:
      - {<<: *burning, quantity: "The burning rates of other pools, in g/(m² s)", against: D, series: fuel, reference: measured_rate}

title: Thresholds of instability
text: >
  The leading modes come from the Jacobian of the steady equations. In the layers, the threshold is searched for from a fifth
  above it. In the cube, it is interpolated between growth rates on either side. In the square cavity, the growth rate must vanish at the
  published threshold.
runs:
  - case: layer.yaml
    table: layers.csv
    set:
      mesh.x.to: $(pi / k)
      fluid.rayleigh: $(1.2 * Ra_c)
      heat_source: $(source)
      radiation.model: $(model)
      boundaries.floor.temperature: $(floor)
      boundaries.floor.slip: $(floor_slips)
      boundaries.lid.temperature: $(lid)
      boundaries.lid.slip: $(lid_slips)
    checks: &threshold
      quantity: Critical Ra of a layer
      series: layer
      computed: stability.critical.value
      reference: Ra_c
      tolerance: 0.005
      reason: The mesh has 48 cells across the layer.
      source: Chandrasekhar (1961), Roberts (1967) and Goluskin (2016), as transcribed; Chebyshev eigenvalues
  - case: cube.yaml
    full: true
    table: cube.csv
    over: {share: [0.98, 1.02]}
    let: {Ra: share * Ra_c}
    set: {fluid.rayleigh: $(Ra)}
    checks:
      <<: *threshold
      quantity: The first four thresholds of a cube heated from below
      against: Ra
      series: mode
      fit: root
      computed: >
        mode == 0 ? stability.modes.0.growth_rate : mode == 2 ? stability.modes.2.growth_rate :
        mode == 3 ? stability.modes.3.growth_rate : stability.modes.4.growth_rate
      extrapolate: true
      reason: The rates are extrapolated from 12 and 24 cells each way.
      source: Puigjaner, Simo, Grau & Giralt (1999), as transcribed
  - case: square.yaml
    full: true
    checks:
      quantity: The growth rate in the side-heated square at Ra 1.825e8, extrapolated to no mesh error
      computed: stability.growth_rate
      extrapolate: true
      reference: 0
      gap: absolute
      tolerance: 0.0015
      reason: The rate rises by 0.30 for a factor e in Ra, so this is 0.5 % of the threshold.
      source: Le Quéré & Behnia (1998), as transcribed

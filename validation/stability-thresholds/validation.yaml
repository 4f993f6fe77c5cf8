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
    set: {fluid.rayleigh: $(Ra), stability.modes: $(mode + 1)}
    checks:
      <<: *threshold
      quantity: The first four thresholds of a cube heated from below
      against: Ra
      series: mode
      fit: root
      computed: stability.modes.$(mode).growth_rate
      reason: The mesh has 32 cells each way.
      source: Puigjaner, Simo, Grau & Giralt (1999), as transcribed

title: Waves in a stream
text: >
  After one round of the ring, each wave is where it began, and has decayed as diffusion says. Bounded advection blunts a crest,
  so only its speed is exact. Without diffusion, the relaxation of les
  drains a wave of n cells at the rate n sin⁴(π/n) in each round, and one of temperature √Pr times as fast.
runs:
  - case: case.yaml
    over: {fluid: [boussinesq, ideal_gas]}
    set: {fluid.model: $(fluid), fluid.temperature_ratio: 1e6}
    checks:
      - &decay
        quantity: The decay of the wave of velocity
        series: fluid
        computed: -ln(probes.crest.velocity.y)
        reference: 4 * pi^2 * 0.01
        tolerance: 0.005
        reason: A wave is 128 cells long, and the probe lies between two.
        source: Exact
      - {<<: *decay, quantity: The decay of the wave of temperature, computed: -ln(probes.crest.temperature), reference: 4 * pi^2 * 0.005}
  - case: case.yaml
    over: {advection: [central, bounded]}
    set: {solver.advection: $(advection)}
    checks:
      - &speed
        <<: *decay
        quantity: The speed of the wave of velocity
        series: advection
        computed: 1 + atan(probes.node.velocity.y / probes.crest.velocity.y) / (2 * pi)
        reference: 1
      - {<<: *speed, quantity: The speed of the wave of temperature, computed: 1 + atan(probes.node.temperature / probes.crest.temperature) / (2 * pi)}
  - case: case.yaml
    # A trace of heating and cooling lifts the bounds on temperature, which would blunt the crest as well.
    set: {turbulence.model: les, fluid.rayleigh: 1e20, mesh.x.cells: 16, heat_source: 1e-9 * sin(2 * pi * x)}
    let: {rate: 16 * sin(pi / 16)^4}
    checks:
      - &relaxation
        quantity: The relaxation of velocity
        computed: -ln(sqrt(probes.crest.velocity.y^2 + probes.node.velocity.y^2) / cos(pi / 16))
        reference: rate
        tolerance: 0.001
        reason: The reference is that of the mesh, so only the time step errs.
        source: Exact
      - <<: *relaxation
        quantity: The relaxation of temperature
        computed: -ln(sqrt(probes.crest.temperature^2 + probes.node.temperature^2) / cos(pi / 16))
        reference: sqrt(2) * rate

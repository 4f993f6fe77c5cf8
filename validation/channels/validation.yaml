title: Channels and openings
text: Couette's flow over a solid, and Bernoulli's between two openings, by both solvers.
runs:
  - case: couette.yaml
    over: &solvers {mode: [steady, transient]}
    set: &solver {solver.mode: $(mode)}
    checks: &shear
      quantity: The shear on the moving wall
      series: mode
      computed: walls.lid.shear_stress
      reference: 1 / (1 - 0.29)
      tolerance: 1e-6
      reason: The scheme is exact for this, on any mesh.
      source: Exact
  - case: tube.yaml
    over: *solvers
    set: *solver
    checks:
      - {<<: *shear, quantity: The flow through the tube, computed: boundaries.entrance.volume_flow, reference: sqrt(2 * 2)}
      - {<<: *shear, quantity: The temperature at which it leaves, computed: boundaries.exit.temperature, reference: 1 / (5 * 2)}
  - case: tube.yaml
    over: *solvers
    set: {<<: *solver, boundaries.exit: {face: x+, type: inlet, velocity: [4, 0], temperature: 1}}
    checks: {<<: *shear, quantity: The same through an exhaust, computed: boundaries.exit.temperature, reference: 1 / (5 * 4)}
  - case: tube.yaml
    over: *solvers
    set: {<<: *solver, gravity: [-1, 0], body_force: null, heat_source: 0, boundaries.entrance.temperature: 1, surroundings.temperature: x^2}
    checks:
      <<: *shear
      quantity: The draught of a warm stack in stratified surroundings
      computed: boundaries.entrance.volume_flow
      reference: sqrt(2 * (1 - 1/3))
      tolerance: 3e-4
      reason: The weight outside is summed over 16 cells.

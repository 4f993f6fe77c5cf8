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

title: A column of ideal gas
text: >
  Heated evenly, it warms at its constant volume if it is sealed, and else expands. Between walls at 1.5 and 0.5 times the reference
  temperature, with k and μ in proportion to √T, T^(3/2) is linear, and a moving wall's shear follows the heat flux.
runs:
  - case: case.yaml
    checks:
      - &warming
        quantity: The rise of temperature when it is sealed
        computed: temperature.mean
        reference: 1.4 * 0.5
        tolerance: 0.001
        reason: There are 100 steps of second order.
        source: Exact
      - {<<: *warming, quantity: The rise of its pressure, computed: thermodynamic_pressure - 1}
  - case: case.yaml
    set: {boundaries.right: {face: x+, type: open, temperature: 0}}
    checks:
      - {<<: *warming, quantity: The rise of temperature when it is open, reference: exp(0.5) - 1}
      - {<<: *warming, quantity: The speed at which it leaves, computed: -boundaries.right.volume_flow, reference: 1}
  - case: case.yaml
    set:
      fluid.sutherland: 0
      heat_source: 0
      boundaries.left: {face: x-, type: wall, temperature: 0.5, velocity: [0, 1]}
      boundaries.right.temperature: -0.5
      solver: {mode: steady}
    checks:
      - &flux
        quantity: The heat flux between the walls
        computed: boundaries.left.nusselt.total
        reference: 2/3 * (1.5^1.5 - 0.5^1.5)
        tolerance: 0.001
        reason: The mesh has 64 cells.
        source: Exact
      - {<<: *flux, quantity: The shear on them, computed: walls.right.shear_stress}
      - {<<: *flux, quantity: The pressure between them, computed: thermodynamic_pressure, reference: (1.5^1.5 - 0.5^1.5) / (3 * (1.5^0.5 - 0.5^0.5))}
  - case: case.yaml
    set: {fluid.sutherland: 0, heat_source: 1, boundaries.right.temperature: 0, solver: {mode: steady}}
    checks: {<<: *flux, quantity: The peak of temperature when a source heats it, computed: boundaries.left.temperature, reference: (1 + 3/4)^(2/3) - 1}

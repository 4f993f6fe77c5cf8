title: View factors
text: With a transparent gas, ordinates and surfaces must give the share of a black wall's radiation that reaches the opposite wall.
runs:
  - case: ../radiating-square/case.yaml
    set: &transparent {radiation.absorption: 0, solver: {mode: transient, end_time: 0}}
    checks: &share
      quantity: Across a square, by ordinates
      computed: -boundaries.opposite.nusselt.radiative / boundaries.hot.nusselt.radiative
      reference: sqrt(2) - 1
      tolerance: 0.01
      reason: 1152 directions, and the smearing of a beam by the mesh, leave an error of this order.
      source: Exact
  - case: ../radiating-square/case.yaml
    set: &cube
      <<: *transparent
      mesh.z: {from: 0, to: 1, cells: 32}
      gravity: [0, 0, 0]
      boundaries.sides.face: [y-, y+, z-, z+]
    checks: &in_cube
      <<: *share
      quantity: Across a cube, by ordinates
      reference: 2 / pi * (ln(4/3) / 2 + 2 * sqrt(2) * atan(1 / sqrt(2)) - pi / 2)
  - case: ../radiating-square/case.yaml
    set: {<<: *transparent, radiation: &surfaces {model: surfaces, planck: 1}}
    checks:
      <<: [&exact {tolerance: 0.001, reason: The quadrature of distant pairs leaves an error of this order.}, *share]
      quantity: Across a square, by surfaces
  - case: ../radiating-square/case.yaml
    set: {<<: *cube, radiation: *surfaces}
    checks: {<<: [*exact, *in_cube], quantity: "Across a cube, by surfaces"}

title: View factors
text: With a transparent gas, ordinates must give the share of a black wall's radiation that reaches the opposite wall.
runs:
  - case: ../radiating-square/case.yaml
    set: &transparent {radiation.absorption: 0, solver: {mode: transient, end_time: 0}}
    checks: &share
      quantity: Across a square
      computed: -boundaries.opposite.nusselt.radiative / boundaries.hot.nusselt.radiative
      reference: sqrt(2) - 1
      tolerance: 0.01
      reason: 1152 directions, and the smearing of a beam by the mesh, leave an error of this order.
      source: Exact
  - case: ../radiating-square/case.yaml
    set:
      <<: *transparent
      mesh.z: {from: 0, to: 1, cells: 32}
      gravity: [0, 0, 0]
      boundaries.sides.face: [y-, y+, z-, z+]
    checks:
      <<: *share
      quantity: Across a cube
      reference: 2 / pi * (ln(4/3) / 2 + 2 * sqrt(2) * atan(1 / sqrt(2)) - pi / 2)

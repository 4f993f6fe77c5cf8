title: The heated layer at rest
text: Below the onset of convection, a layer heated from within has a parabolic temperature, and Nu = 2.
runs:
  case: case.yaml
  checks:
    - quantity: Nu
      computed: 1 / boundaries.floor.temperature
      reference: 2
      tolerance: 1e-6
      reason: The scheme is exact for this, on any mesh.
      source: Exact
    - quantity: Temperature
      over: {y: [0.1, 0.3, 0.5, 0.7, 0.9]}
      against: y
      computed: profiles.temperature(0.5, y)
      reference: (1 - y^2) / 2
      gap: absolute
      tolerance: 1e-4
      reason: The error is an eighth of the square of a cell's height.
      source: Exact

title: A hot cylinder in a cold square
text: The cylinder is held at its temperature, and cuts a uniform mesh.
runs:
  case: case.yaml
  table: reference.csv
  set: {fluid.rayleigh: $(Ra), solver.stability: skip}
  checks:
    - &flow
      quantity: Its heat flow
      if: Ra < 1e6
      against: Ra
      computed: solids.cylinder.heat_flow.total
      reference: heat_flow
      tolerance: 0.01
      reason: The cylinder's diameter is 51 cells.
      source: A separate solution by finite elements
    - <<: *flow
      quantity: Its heat flow at Ra 1e6
      kind: comparison
      if: Ra == 1e6
      reason: Here radconv finds two stable states, and neither is the reference. Both solvers reach 17.8 from rest.

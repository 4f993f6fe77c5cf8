title: A horizontal cylinder in open air
text: On the mesh that radconv chooses.
measurements: Churchill & Chu (1975)
runs:
  case: case.yaml
  over: {Ra: [1e3, 1e4, 1e5]}
  set: {fluid.rayleigh: $(Ra)}
  checks:
    quantity: Mean Nu
    against: Ra
    computed: 2 * solids.cylinder.heat_flow.total / pi
    reference: churchill_chu_cylinder(Ra, 0.71)
    tolerance: 0.1
    reason: The measurements behind the law scatter by this much.
    source: Churchill & Chu (1975)

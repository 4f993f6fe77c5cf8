title: The side-heated cube
text: Air between a hot and a cold wall, and four insulated ones. The steady solver uses multigrid here.
runs:
  - &cube
    case: ../../cases/side-heated-cube.yaml
    table: reference.csv
    where: {Ra: 1e6}
    set: {fluid.rayleigh: $(Ra), solver.stability: skip}
    checks: &nusselt
      quantity: Nu at Ra 1e6
      against: Ra
      computed: boundaries.hot.nusselt.total
      reference: Nu
      tolerance: 0.005
      reason: The mesh has only 48 cells each way.
      source: Tric, Labrosse & Betrouni (2000), as transcribed
  - <<: *cube
    full: true
    where: {Ra: [1e3, 1e4, 1e5]}
    checks: {<<: *nusselt, quantity: Nu below Ra 1e6}

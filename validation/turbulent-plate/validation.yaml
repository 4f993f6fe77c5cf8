title: Large eddies on a vertical plate
text: >
  Nothing trips the layer but the faint draughts that the surroundings have by default. The cells are the same on all three plates,
  with three in the sublayer. Where there are fewer, the wall law takes over.
measurements: Churchill & Chu (1975)
runs:
  - &plate
    full: true
    case: case.yaml
    over: {Ra: [1e10, 1e11, 1e12]}
    let:
      height: (Ra / 2e8)^(1/3)
      depth: max(rint(0.375 * height), 2) / 3
    set: &sized
      mesh.x: {from: 0, to: $(0.3 * height), cells: $(rint(32 * (Ra / 1e11)^0.06)), cluster: start, ratio: $(10 * height)}
      mesh.y:
        - {from: -0.8, to: 0, cells: 6, cluster: end, ratio: 6}
        - {from: 0, to: $(height), cells: $(rint(20 * height) + 4), cluster: start, ratio: 2}
      mesh.z: {from: 0, to: $(depth), cells: $(rint(24 * depth))}
      boundaries.plate.within.y: [0, $(height)]
      solver.end_time: $(12 * sqrt(height))
      statistics.from: $(6 * sqrt(height))
    checks: &nusselt
      quantity: Mean Nu
      against: Ra
      computed: boundaries.plate.heat_flow.total / depth
      uncertainty: boundaries.plate.nusselt.uncertainty * height
      reference: churchill_chu(Ra, 0.71)
      tolerance: 0.15
      reason: This is about the scatter of the measurements that it was fitted to.
      source: Churchill & Chu (1975)
  - <<: *plate
    full: false
    over: {Ra: [1e10]}
    set: {<<: *sized, mesh.x: {from: 0, to: $(0.3 * height), cells: 8}}
    checks: {<<: *nusselt, quantity: The first of them with a tenth of a cell in the sublayer}
  - <<: *plate
    over: {Ra: [1e11]}
    set: {<<: *sized, mesh.x: {from: 0, to: $(0.3 * height), cells: 16, cluster: start, ratio: 5}}
    checks: {<<: *nusselt, quantity: The second with a quarter of a cell in the sublayer}
  - <<: *plate
    over: {Ra: [1e10]}
    set: {<<: *sized, turbulence.disturbance: 0}
    checks: {<<: *nusselt, quantity: The first in perfectly still surroundings, control: The draughts are left out.}

title: Large eddies on a vertical plate
text: >
  The layer only amplifies what disturbs it, and the computed surroundings are perfectly still. So a strip in the plate trips it,
  and it is turbulent from Ra_x of about 1e9, as the correlation presumes. The trip and the cells are the same on all three plates.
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
        - {from: 0, to: 0.9, cells: 20}
        - {from: 0.9, to: 1.1, cells: 6}
        - {from: 1.1, to: $(height), cells: $(rint(20 * (height - 1.1))), cluster: start, ratio: 2}
      mesh.z: {from: 0, to: $(depth), cells: $(rint(24 * depth))}
      boundaries.plate.within.y: [1.1, $(height)]
      solver.end_time: $(12 * sqrt(height))
      statistics.from: $(6 * sqrt(height))
    checks: &nusselt
      quantity: Mean Nu
      against: Ra
      computed: (boundaries.foot.heat_flow.total + boundaries.trip.heat_flow.total + boundaries.plate.heat_flow.total) / depth
      uncertainty: boundaries.plate.nusselt.uncertainty * (height - 1.1)
      reference: churchill_chu(Ra, 0.71)
      tolerance: 0.15
      reason: This is about the scatter of the measurements that it was fitted to.
      source: Churchill & Chu (1975)
  - <<: *plate
    set: {<<: *sized, turbulence.model: none}
    checks: {<<: *nusselt, quantity: The same with no model, control: The closure is left out.}
  - <<: *plate
    over: {Ra: [1e10]}
    set: {<<: *sized, boundaries.trip.velocity: [0, 0, 0]}
    checks: {<<: *nusselt, quantity: The first of them with no trip}

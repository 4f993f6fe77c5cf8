title: Large eddies in a side-heated cavity
text: >
  A cavity four times as high as wide, on 35,000 cells. Its wall layers are laminar over most of their height, and break down
  near their ends.
runs:
  - &cavity
    full: true
    case: case.yaml
    table: reference.csv
    set: {fluid.rayleigh: $(Ra)}
    checks: &nusselt
      quantity: Mean Nu
      against: Ra
      computed: (boundaries.hot.nusselt.total - boundaries.cold.nusselt.total) / 2
      uncertainty: boundaries.hot.nusselt.uncertainty
      reference: Nu
      tolerance: 0.04
      reason: This is the accuracy that is asked of a large-eddy simulation.
      source: Trias, Soria, Oliva & Perez-Segarra (2007)
  - <<: *cavity
    set: {fluid.rayleigh: $(Ra), turbulence.model: none}
    checks: {<<: *nusselt, quantity: The same with no model, control: The closure is left out.}

description: How fast Nu rises just above the onset of convection, against Pr
case: ../../steady-rolls/case.yaml
over:
  Pr: [0.025, 0.05, 0.1, 0.3, 0.71, 2, 7, 100]
  excess: [0.003, 0.006]   # Ra/Ra_c - 1. The difference of the two is free of the mesh's error in Ra_c.
from_neighbour: false
set:
  fluid: {rayleigh: $(1707.762 * (1 + excess)), prandtl: $(Pr)}
  mesh.x.to: $(pi / 3.117)
  initial.temperature: 0.5 - y + 0.03 * cos(3.117 * x) * sin(pi * y)
  solver: {mode: steady, advection: central, stability: skip}
  output: {fields: false, checkpoint: false}
baseline: {excess: 0.003}
quantities:
  Nu: boundaries.floor.nusselt.total
  slope: (Nu - baseline.Nu) / 0.003   # of Nu against Ra/Ra_c
fits:
  - {name: Arpaci, where: {excess: 0.006}, quantity: slope, against: Pr, law: C / (1 + 1 / Pr), guess: {C: 1.4}}
  - {name: Arpaci with a free constant, where: {excess: 0.006}, quantity: slope, against: Pr, law: C / (1 + C0 / Pr), guess: {C: 1.4, C0: 0.1}}
  - name: Schluter, Lortz and Busse
    where: {excess: 0.006}
    quantity: slope
    against: Pr
    law: C / (0.69942 - 0.00472 / Pr + 0.00832 / Pr^2)
    guess: {C: 1}

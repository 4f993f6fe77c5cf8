description: The error of equation 20 against exact transfer, over optical thickness and the strength of radiation
case: $(flow).yaml
table: points.csv
over:
  strength: [0.01, 0.1, 1, 10, 100]   # 4 sigma T^3 length / k: radiation over conduction, across that length
  tau: [0.02, 0.05, 0.1, 0.2, 0.5, 1]
# On the plate, stronger radiation outgrows the domain. In the weakest and thinnest gas, cold gas falls back through the top
# opening onto warm, and no steady state is found.
if: length == 1 || (strength < 100 && (strength >= 1 || tau >= 0.05))
from_neighbour: false
set:
  radiation.model: $(model)
  radiation.kernel: $(kernel)
  radiation.absorption: $(tau / length)
  radiation.planck: $(length / strength)
  output: {fields: false, checkpoint: false}

baseline: {model: slab, kernel: exact}
quantities:
  conductive: boundaries.wall.nusselt.conductive
  radiative: boundaries.wall.nusselt.radiative
  conductive_error: conductive / baseline.conductive - 1
  radiative_error: radiative / baseline.radiative - 1
  error: max(abs(conductive_error), abs(radiative_error))

plots:
  - &map {name: plate p1, where: {flow: plate, kernel: p1}, quantity: error, against: tau, series: strength}
  - {<<: *map, name: plate exact, where: {flow: plate, model: thin_gas, kernel: exact}}
  - {<<: *map, name: layer p1, where: {flow: layer, kernel: p1}}
  - {<<: *map, name: layer exact, where: {flow: layer, model: thin_gas, kernel: exact}}
  - {<<: *map, name: heated p1, where: {flow: heated, kernel: p1}}
  - {<<: *map, name: heated exact, where: {flow: heated, model: thin_gas, kernel: exact}}

# How the error sets in, with the exact kernel.
fits:
  - name: plate law
    where: {flow: plate, model: thin_gas, kernel: exact}
    if: strength >= 0.1 && error < 0.4
    quantity: error
    law: C * tau^n * strength^m
    guess: {C: 1, n: 2, m: 1}
    against: tau
    series: strength
  - name: layer law
    where: {flow: layer, model: thin_gas, kernel: exact}
    if: strength <= 10
    quantity: error
    law: C * tau^n
    guess: {C: 0.1, n: 2}
    against: tau
    series: strength

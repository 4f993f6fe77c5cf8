title: A steady roll, heated from within
text: One roll at Ra_I = 3e4 on a re-radiating floor, without radiation and with each kernel of equation 20, by both solvers.
runs:
  case: case.yaml
  table: reference.csv
  over: {mode: [steady, transient]}
  set: {radiation.model: $(model), radiation.kernel: $(kernel), solver.mode: $(mode)}
  checks:
    - &floor
      quantity: The floor's temperature
      series: [model, kernel, mode]
      computed: boundaries.floor.temperature
      reference: floor
      tolerance: 0.003
      reason: The reference is good to 0.02 %, and the mesh has 64 cells each way.
      source: Chebyshev collocation
    - {<<: *floor, quantity: Mean temperature, computed: temperature.mean, reference: mean}
    - {<<: *floor, quantity: Kinetic energy, computed: kinetic_energy, reference: energy}
    - {<<: *floor, quantity: The lid's conductive Nu, computed: boundaries.lid.nusselt.conductive, reference: lid_conductive}
    - <<: *floor
      quantity: The lid's radiative Nu
      if: lid_radiative < 0
      computed: boundaries.lid.nusselt.radiative
      reference: lid_radiative

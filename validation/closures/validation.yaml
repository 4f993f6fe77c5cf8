title: The eddy viscosities
text: >
  The rates at which each closure drains a given flow, and a wave of temperature in it. These check the equations of the closures,
  and not the closures against real turbulence.
runs:
  case: case.yaml
  table: reference.csv
  set: {turbulence.model: $(closure)}
  let: {width: 2 * pi / 64}
  checks:
    - &energy
      quantity: The loss of kinetic energy
      series: closure
      computed: (1.5 - history.kinetic_energy) / time
      reference: viscous * width^2
      tolerance: 0.01
      reason: A wave is 45 cells long or more, and each rate is a product of three differences.
      source: Quadrature of the closures' formulas
    - <<: *energy
      quantity: The loss of temperature variance
      computed: (0.5 - profiles.temperature_variance) / time   # its mean over the run has lost half as much as its end
      reference: thermal * width^2

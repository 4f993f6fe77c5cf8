title: The side-heated square with P1 radiation
text: A grey gas between black walls at a ratio of 2 in temperature. Radiation carries most of the heat.
runs:
  case: case.yaml
  table: reference.csv
  set: {fluid.rayleigh: $(Ra), radiation.absorption: $(absorption)}
  checks:
    - &total
      quantity: Total Nu
      against: Ra
      series: absorption
      computed: boundaries.hot.nusselt.total
      reference: conductive + radiative
      tolerance: 0.002
      reason: The reference is good to 0.03 %, and the mesh has 128 cells each way.
      source: Chebyshev collocation
    - <<: *total
      quantity: Mean temperature
      computed: temperature.mean
      reference: mean_temperature
      tolerance: 0.005
      reason: It is a small difference between a warm and a cool half.

title: A cavity with radiating walls
text: A side-heated square of clear gas at Ra 1e6, by view factors. The floor and the ceiling re-radiate.
runs:
  case: case.yaml
  table: reference.csv
  set:
    boundaries.hot.emissivity: $(emissivity)
    boundaries.cold.emissivity: $(emissivity)
    boundaries.insulated.emissivity: $(emissivity)
  checks:
    - &conductive
      quantity: Conductive Nu
      against: emissivity
      computed: boundaries.hot.nusselt.conductive
      reference: conductive
      extrapolate: true
      tolerance: 0.001
      reason: The reference is good to 0.02 %, and the result is extrapolated from two meshes.
      source: A separate spectral solution
    - {<<: *conductive, quantity: Radiative Nu, computed: boundaries.hot.nusselt.radiative, reference: radiative}

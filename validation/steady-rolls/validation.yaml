title: Steady Rayleigh-Bénard rolls
text: Two-dimensional rolls, from one and a half to six times the critical Rayleigh number.
runs:
  case: case.yaml
  table: reference.csv
  set: {fluid.rayleigh: $(Ra)}
  checks:
    - &nusselt
      quantity: Nu
      against: Ra
      computed: boundaries.floor.nusselt.total
      reference: Nu
      tolerance: 0.003
      reason: The reference is spectral, and the mesh has 64 cells each way.
      source: Wen, Goluskin & Doering (2022), as transcribed
    - {<<: *nusselt, quantity: Re, if: Re > 0, computed: sqrt(2 * kinetic_energy * Ra), reference: Re}

title: Liquids whose properties vary
text: A viscosity that falls a thousandfold, water around its greatest density, and a conductivity that trebles.
runs:
  - case: mantle.yaml
    checks:
      - &mantle
        quantity: Nu, with a thousandfold viscosity
        computed: boundaries.floor.nusselt.total
        reference: 10.066
        tolerance: 0.005
        reason: This is the error of the mesh.
        source: Blankenbach et al. (1989), case 2a, as transcribed
      - {<<: *mantle, quantity: Its root-mean-square speed, computed: sqrt(2 * kinetic_energy) * 1e12, reference: 480.4334}
  - case: water.yaml
    checks:
      - &water
        quantity: The temperature of cold water at half height
        table: water.csv
        against: s
        computed: (profiles.temperature(0.038 * s, 0.019) - 273.15) / 10
        reference: level
        gap: absolute
        tolerance: 0.02
        reason: The reference is a polynomial fit, which rounds off the front between the two cells.
        source: Michalek et al. (2005), as transcribed
      - <<: *water
        quantity: The same at half width
        computed: (profiles.temperature(0.019, 0.038 * s) - 273.15) / 10
        reference: upright
  - case: slab.yaml
    checks:
      quantity: The flux with a conductivity that is linear in T
      computed: boundaries.hot.heat_flux.total
      reference: 0.2 * 100 / 0.01
      tolerance: 1e-6
      reason: The scheme is exact for this, on any mesh.
      source: Exact

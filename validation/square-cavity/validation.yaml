title: The side-heated square
text: Air between a hot and a cold wall, under an insulated ceiling, up to the last Rayleigh numbers at which it is steady.
measurements: Catton, in Arpaci (1995)
laws: Catton's factor in Pr, in Arpaci (1995)
runs:
  - case: ../../cases/side-heated-cavity.yaml
    table: reference.csv
    set: {fluid.rayleigh: $(Ra), solver.stability: skip}
    checks:
      - &nusselt
        quantity: Nu up to Ra 1e6
        if: Ra <= 1e6
        against: Ra
        computed: boundaries.hot.nusselt.total
        reference: Nu
        tolerance: 0.001
        reason: The references have four or five digits, and the mesh's error is of their order.
        source: de Vahl Davis (1983), Hortmann et al. (1990) and Le Quéré (1991), as transcribed
      - <<: *nusselt
        quantity: Nu above Ra 1e6
        if: Ra > 1e6
        tolerance: 0.005
        reason: The same mesh has a third as many cells in the boundary layer.
        source: Le Quéré (1991), as transcribed
      - <<: *nusselt
        quantity: The greatest upward velocity at half height
        computed: profiles.velocity_y(distance, 0.5) * sqrt(0.71 * Ra)
        reference: speed
        tolerance: 0.005
        reason: Linear interpolation between cells cuts off the peak.
      - quantity: Nu
        against: Ra
        computed: boundaries.hot.nusselt.total
        reference: catton(Ra, 0.71)
        tolerance: 0.1
        reason: This is the usual scatter about a correlation for enclosures.
        source: Catton, in Arpaci (1995)
  - full: true
    case: ../../cases/side-heated-cavity.yaml
    over: {Pr: [0.1, 0.3, 0.71, 7, 100]}
    set: {fluid.rayleigh: 1e5, fluid.prandtl: $(Pr)}
    checks:
      quantity: Nu over Pr, at Ra 1e5
      against: Pr
      fit: factor
      computed: boundaries.hot.nusselt.total
      reference: catton(1e5, Pr)
      tolerance: 0.05
      reason: The factor spans 37 % over these Pr. A wider band would admit a law with half of that.
      source: Catton's factor in Pr, in Arpaci (1995)

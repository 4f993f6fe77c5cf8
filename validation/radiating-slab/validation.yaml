title: Radiation through a layer at rest
text: A grey gas between grey walls, with conduction and in radiative equilibrium, by exact kernels (slab) and by ordinates.
runs:
  - &slab
    case: case.yaml
    table: reference.csv
    set: &layer
      radiation.absorption: $(optical_thickness)
      radiation.planck: $(planck)
      boundaries.hot.emissivity: $(emissivity)
      boundaries.cold.emissivity: $(emissivity)
    checks:
      - &conductive
        quantity: Conductive Nu, by slab
        against: optical_thickness
        series: emissivity
        computed: boundaries.hot.nusselt.conductive
        reference: conductive
        tolerance: 0.002
        reason: The reference is good to 0.01 %, and the mesh has 128 cells.
        source: A separate solution with the exact kernels
      - &radiative
        <<: *conductive
        quantity: Radiative Nu, by slab
        computed: boundaries.hot.nusselt.radiative
        reference: radiative
      - &middle
        <<: *conductive
        quantity: The temperature midway, by slab
        computed: history.middle_temperature
        reference: mid_temperature
  - <<: *slab
    set: {<<: *layer, radiation.model: ordinates, radiation.directions: 800}
    checks:
      - <<: [&angles {tolerance: 0.01, reason: 800 directions leave an error of this order.}, *conductive]
        quantity: Conductive Nu, by ordinates
      - {<<: [*angles, *radiative], quantity: "Radiative Nu, by ordinates"}
      - {<<: [*angles, *middle], quantity: "The temperature midway, by ordinates"}
  - case: case.yaml
    table: equilibrium.csv
    set: {radiation.absorption: $(tau), radiation.planck: 1e-8}
    checks:
      quantity: The flux in radiative equilibrium, by slab
      against: tau
      let: {between_black_walls: (2^4 - 1) / (4 * radiation.planck * 1.5^3)}
      computed: boundaries.hot.nusselt.total / between_black_walls
      reference: psi
      tolerance: 0.001
      reason: The table is good to 3e-4.
      source: Heaslet & Warming (1965), as transcribed

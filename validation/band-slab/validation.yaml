title: Bands and scattering in a layer at rest
text: >
  Conduction and radiation between walls at 800 and 400 K, 0.1 m apart: with three bands and emissivities by band, and in a
  grey gas that scatters four times as much as it absorbs. Fluxes are those off the hot wall.
runs:
  - &bands
    case: case.yaml
    let: {conductive: 2579.72, radiative: 9055.37, middle: 652.479}
    checks:
      - &conductive
        quantity: Conductive flux with bands, by slab
        computed: boundaries.hot.heat_flux.conductive
        reference: conductive
        tolerance: 0.002
        reason: The reference is good to 0.02 %, and the mesh has 128 cells.
        source: A separate solution with the exact kernels
      - &radiative {<<: *conductive, quantity: "Radiative flux with bands, by slab", computed: boundaries.hot.heat_flux.radiative, reference: radiative}
      - &middle {<<: *conductive, quantity: "The rise midway with bands, by slab", computed: history.middle_temperature - 400, reference: middle - 400}
  - <<: *bands
    set: {radiation.model: ordinates, radiation.axis: null, radiation.directions: 800}
    checks:
      - {<<: [&angles {tolerance: 0.005, reason: 800 directions leave an error of this order.}, *conductive], quantity: "Conductive flux with bands, by ordinates"}
      - {<<: [*angles, *radiative], quantity: "Radiative flux with bands, by ordinates"}
      - {<<: [*angles, *middle], quantity: "The rise midway with bands, by ordinates"}
  - &scattering
    case: case.yaml
    let: {conductive: 2222.31, radiative: 7355.35, middle: 647.509}
    set: &grey
      radiation: {model: slab, axis: x, absorption: 4, scattering: 16}
      boundaries.hot.emissivity: 0.8
      boundaries.cold.emissivity: 0.8
    checks:
      - {<<: *conductive, quantity: "Conductive flux with scattering, by slab"}
      - {<<: *radiative, quantity: "Radiative flux with scattering, by slab"}
      - {<<: *middle, quantity: "The rise midway with scattering, by slab"}
  - <<: *scattering
    set: {<<: *grey, radiation: {model: ordinates, directions: 800, absorption: 4, scattering: 16}}
    checks:
      - {<<: [*angles, *conductive], quantity: "Conductive flux with scattering, by ordinates"}
      - {<<: [*angles, *radiative], quantity: "Radiative flux with scattering, by ordinates"}
      - {<<: [*angles, *middle], quantity: "The rise midway with scattering, by ordinates"}
  - <<: *scattering
    set: {<<: *grey, radiation: {model: p1, absorption: 4, scattering: 16}}
    checks:
      <<: *radiative
      quantity: Radiative flux with scattering, by p1
      tolerance: 0.05
      reason: P1 is within some per cent in a layer of optical thickness 2.

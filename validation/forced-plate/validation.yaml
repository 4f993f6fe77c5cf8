title: The radiating plate in a stream
text: >
  Blasius flow at Re = 1e6 over a black plate at 5/3 of the stream's temperature, with equation 20 and p_inf = 5.
  Selamet and Arpaci's own solution takes the velocity as linear, and the layer as locally similar. The full suite adds the Pr of 100
  for which that is meant, a grey wall, the paper's three wall temperatures, and exact transfer.
laws:
  - Selamet & Arpaci (1988), eqs. 26 and 65
  - Selamet & Arpaci (1988), eq. 17
  - Selamet & Arpaci (1988), eq. 49
  - Selamet & Arpaci (1988), eq. 59
  - Selamet & Arpaci (1988), eq. 60
  - Selamet & Arpaci (1988), after eq. 67
  - Selamet & Arpaci (1988), eq. 72
  - Selamet & Arpaci (1988), fig. 2
runs:
  - case: ../../cases/forced-plate.yaml
    let:
      x: (Gamma * 1000 / 120)^2
      root_Re: 1000 * sqrt(x)
    checks:
      - &conductive
        quantity: Conductive Nu_x/√Re_x
        table: reference.csv
        against: Gamma
        computed: walls.plate.conductive_flux(x) * x / root_Re
        reference: conductive
        tolerance: 0.02
        reason: The first point lies at Re_x = 1700, where boundary-layer theory leaves out terms of about 2 %.
        source: The boundary-layer equations, marched along the plate
      - &radiative
        <<: *conductive
        quantity: Radiative Nu_x/√Re_x
        computed: walls.plate.radiative_flux(x) * x / root_Re
        reference: radiative
      - &local
        <<: *conductive
        reference: forced_conductive(Gamma, 5, 0.7, 5/3, 1)
        tolerance: 0.1
        reason: A linear velocity costs 3 % at this Pr, and local similarity is an approximation of about 10 %.
        source: Selamet & Arpaci (1988), eqs. 26 and 65
      - <<: *local
        let:
          factor: 0.629 * 0.7^(1/3)
          b: sqrt(3) * Gamma / factor
          mean_cubed: (((5/3)^4 + 1) / 2)^0.75   # (T_M/T_inf)^3, by their eq. 48
        reference: factor * local_similarity(4/3 * 5 * mean_cubed * b^2, b, 1, 1)
        source: Selamet & Arpaci (1988), eq. 49
      - <<: *radiative
        reference: forced_radiative(Gamma, 5, 0.7, 5/3, 1)
        tolerance: 0.1
        reason: The law is of first order in the layer's optical thickness.
        source: Selamet & Arpaci (1988), eq. 60
      - <<: *local
        quantity: Total Nu_x/√Re_x
        computed: walls.plate.total_flux(x) * x / root_Re
        reference: forced_plate(Gamma, 5, 0.7, 5/3, 1)
        source: Selamet & Arpaci (1988), after eq. 67
      - <<: *local
        quantity: The wall's entropy number over Re_x
        computed: walls.plate.entropy_number(x) / root_Re^2
        reference: forced_entropy(Gamma, 5, 0.7, 5/3, 1)
        tolerance: 0.2
        reason: It is the product of two Nusselt numbers that are each good to 10 %.
        source: Selamet & Arpaci (1988), eq. 72
      - quantity: Entropy production inside the layer, over that on the wall
        over: {Gamma: [0.005, 0.02], eta: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5]}
        let: {y: eta * x / root_Re}
        against: eta
        series: Gamma
        computed: (profiles.entropy_conductive(x, y) + profiles.entropy_radiative(x, y)) / walls.plate.entropy_production(x)
        reference: 1
        gap: above
        reason: The claim is that it peaks inside the layer.
        source: Selamet & Arpaci (1988), fig. 2
  - &wider
    full: true
    case: ../../cases/forced-plate.yaml
    over: {Pr: 100, kelvin: [400, 500, 600], emissivity: [1, 0.5], model: [thin_gas, slab]}
    set:
      fluid: {rayleigh: $(1e12 * Pr), prandtl: $(Pr), temperature_ratio: $(1 / (ratio - 1))}
      mesh.y.ratio: "$(Pr > 1 ? 4000 : 1000)"
      radiation.model: $(model)
      boundaries.plate.emissivity: $(emissivity)
      solver.stability: skip
    let:
      ratio: kelvin / 300
      x: (Gamma * 1000 / 120)^2
      root_Re: 1000 * sqrt(x)
      factor: 0.629 * Pr^(1/3)
      b: sqrt(3) * Gamma / factor
      mean_cubed: ((emissivity * ratio^4 + 1) / (emissivity + 1))^0.75
      layer: 5 * Gamma / Pr^(1/3)   # its optical thickness, by eq. 64
      unshielded: emissivity * 5 * (ratio^4 - 1) / (4 * (ratio - 1)) * Gamma
    checks:
      - &oil
        quantity: Conductive Nu_x/√Re_x at Pr 100
        over: {Gamma: [0.02, 0.05, 0.1]}
        against: Gamma
        series: [kelvin, emissivity, model]
        computed: walls.plate.conductive_flux(x) * x / root_Re
        reference: forced_conductive(Gamma, 5, Pr, ratio, emissivity)
        tolerance: 0.1
        reason: Local similarity is an approximation of about 10 %.
        source: Selamet & Arpaci (1988), eqs. 26 and 65
      - <<: *oil
        reference: factor * local_similarity(4/3 * 5 * mean_cubed * b^2, b, emissivity, 1)
        source: Selamet & Arpaci (1988), eq. 49
      - &shielded
        <<: *oil
        quantity: Radiative Nu_x/√Re_x at Pr 100
        computed: walls.plate.radiative_flux(x) * x / root_Re
        reference: forced_radiative(Gamma, 5, Pr, ratio, emissivity)
        reason: The law is of first order in the layer's optical thickness.
        source: Selamet & Arpaci (1988), eq. 60
      - &conducting
        <<: *shielded
        reference: unshielded * (1 - layer * (3/4 - (1 - emissivity / 2) * layer^2 * 5 * mean_cubed / 3))
        source: Selamet & Arpaci (1988), eq. 59
      - &slope
        <<: *shielded
        quantity: β, from what the layer takes off the radiative flux, at Pr 100
        computed: (1 - walls.plate.radiative_flux(x) * x / root_Re / unshielded) / layer
        reference: (2/3 + 3/4) / 2
        tolerance: 0.15
        reason: The paper's bounds lie 6 % to either side, and its thickness of the layer is good to about 10 %.
        source: Selamet & Arpaci (1988), eq. 17
  - <<: *wider
    over: {Pr: 0.7, kelvin: [400, 500, 600], emissivity: [1, 0.5], model: [thin_gas, slab]}
    checks:
      - {<<: *oil, quantity: "Conductive Nu_x/√Re_x in a gas, over wall temperatures and emissivities"}
      - {<<: *conducting, quantity: Radiative Nu_x/√Re_x in that gas}
      - {<<: *slope, quantity: β in that gas}
      - quantity: Entropy production at η = 1.5 over that on the wall, in that gas
        over: {Gamma: [0.005, 0.02]}
        let: {y: 1.5 * x / root_Re}
        against: Gamma
        series: [kelvin, emissivity, model]
        computed: (profiles.entropy_conductive(x, y) + profiles.entropy_radiative(x, y)) / walls.plate.entropy_production(x)
        reference: 1
        gap: above
        reason: The claim is that it peaks inside the layer.
        source: Selamet & Arpaci (1988), fig. 2

title: The radiating plate in a stream
text: >
  Blasius flow at Re = 1e6 over a black plate at 5/3 of the stream's temperature, with equation 20 and p_inf = 5.
  Selamet and Arpaci's own solution takes the velocity as linear, and the layer as locally similar.
laws:
  - Selamet & Arpaci (1988), eqs. 26 and 65
  - Selamet & Arpaci (1988), eq. 49
  - Selamet & Arpaci (1988), eq. 60
  - Selamet & Arpaci (1988), after eq. 67
  - Selamet & Arpaci (1988), eq. 72
  - Selamet & Arpaci (1988), fig. 2
runs:
  case: ../../cases/forced-plate.yaml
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

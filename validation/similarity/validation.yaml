title: The similarity solutions that other cases rely on
text: No flow is computed here. radconv's own solutions of the boundary-layer equations are set beside tables.
runs:
  checks:
    - quantity: Nu_x/(Gr_x/4)^¼ on a vertical plate
      table: ostrach.csv
      against: Pr
      computed: ostrach(Pr)
      reference: nusselt
      tolerance: 0.002
      reason: &old The tables were computed in 1953, to three or four digits.
      source: Ostrach (1953), as transcribed
    - quantity: Its wall shear
      table: ostrach.csv
      against: Pr
      computed: ostrach_shear(Pr)
      reference: shear
      tolerance: 0.002
      reason: *old
      source: Ostrach (1953), as transcribed
    - quantity: Its temperature profile
      table: ostrach-profiles.csv
      against: eta
      computed: ostrach_temperature(0.72, eta)
      reference: temperature
      tolerance: 0.002
      reason: *old
      source: Ostrach (1953), as transcribed
    - quantity: Its velocity profile
      table: ostrach-profiles.csv
      against: eta
      computed: ostrach_velocity(0.72, eta)
      reference: velocity
      tolerance: 0.002
      reason: *old
      source: Ostrach (1953), as transcribed
    - quantity: The wall gradient by local similarity, on a forced plate
      table: forced.csv
      against: a
      computed: local_similarity(a, b, 1, 5/3)
      reference: gradient
      tolerance: 0.0001
      reason: Both solve the same equation, to five digits.
      source: Selamet & Arpaci (1988), eq. 26, by a separate solver

title: Large eddies beside measurements in cavities
text: >
  Betts & Bokhari's tall cavity, with Nu on its width and at half its height, and Ampofo & Karayiannis's square one. Both
  repeat in depth here, where the real ones have a front and a back wall.
measurements:
  - Betts & Bokhari (2000)
  - Ampofo & Karayiannis (2003)
runs:
  - &tall
    full: true
    case: tall.yaml
    over: {Ra: [0.86e6, 1.43e6]}
    set: {fluid.rayleigh: $(Ra)}
    let:
      nusselt: >
        (walls.hot.total_flux(13) + walls.hot.total_flux(14.35) + walls.hot.total_flux(15.7)
        - walls.cold.total_flux(13) - walls.cold.total_flux(14.35) - walls.cold.total_flux(15.7)) / 6
    checks:
      - &nusselt
        quantity: Nu in the tall cavity
        against: Ra
        computed: nusselt
        reference: "Ra < 1e6 ? 5.85 : 7.57"
        tolerance: 0.1
        reason: The measured gradient is good to 5 %, and as much is allowed for the simulation.
        source: Betts & Bokhari (2000)
      - &profile
        quantity: Its mean temperature
        table: betts.csv
        where: {quantity: temperature}
        if: Ra < 1e6
        against: x
        computed: profiles.temperature(x, 14.35)
        reference: measured
        gap: absolute
        tolerance: 0.05
        reason: This is a tenth of the difference between a wall and the core.
        source: Betts & Bokhari (2000)
      - <<: *profile
        quantity: Its mean velocity
        where: {quantity: velocity}
        computed: profiles.velocity_y(x, 14.35)
        tolerance: 0.06
        reason: This is a tenth of the greatest speed.
  - <<: *tall
    set: {fluid.rayleigh: $(Ra), turbulence.model: none}
    checks: {<<: *nusselt, quantity: The same Nu with no model, control: The closure is left out.}
  - &square
    full: true
    case: square.yaml
    checks:
      - &mean
        quantity: Mean Nu in the square cavity
        computed: (boundaries.hot.nusselt.total - boundaries.cold.nusselt.total) / 2
        uncertainty: boundaries.hot.nusselt.uncertainty
        reference: 62.75
        tolerance: 0.1
        reason: Two sets of measurements in this rig differ by 4 %, and the air's density varies by 11 %.
        source: Ampofo & Karayiannis (2003)
      - &layer
        quantity: The temperature across its hot wall's layer
        table: ampofo.csv
        against: x
        computed: profiles.temperature(x, 0.5)
        reference: temperature
        gap: absolute
        tolerance: 0.05
        reason: This is a tenth of the difference between a wall and the core.
        source: Ampofo & Karayiannis (2003)
      - <<: *layer
        quantity: The velocity across that layer
        computed: profiles.velocity_y(x, 0.5)
        reference: velocity
        tolerance: 0.022
        reason: This is a tenth of the greatest speed.
  - <<: *square
    set: {turbulence.model: none}
    checks: {<<: *mean, quantity: The same Nu with no model, control: The closure is left out.}

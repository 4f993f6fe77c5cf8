title: The oscillating 8:1 cavity
text: >
  Waves travel up the hot wall and down the cold one, with a period near 3.4 free-fall times. The steady state of the same case must
  have a growing mode of that period.
runs:
  - full: true
    case: case.yaml
    checks:
      - quantity: Mean Nu
        computed: boundaries.hot.nusselt.total
        uncertainty: boundaries.hot.nusselt.uncertainty
        reference: 4.57946
        tolerance: 0.002
        reason: The mesh has 96 cells across.
        source: Le Quéré, in Christon, Gresho & Sutton (2002), as transcribed
      - quantity: The root mean square of the oscillation in temperature, at its greatest
        computed: sqrt(profiles.temperature_variance.max)
        reference: 0.005
        gap: above
        reason: A scheme with too much damping settles to a steady flow.
        source: Christon, Gresho & Sutton (2002), who find the flow periodic
  - full: true
    case: case.yaml
    set: {solver: {mode: steady, advection: central}, stability.modes: 1, statistics: null, output.history_every: null}
    checks:
      - quantity: The growth rate of the leading mode
        computed: stability.growth_rate
        reference: 0
        gap: above
        reason: The flow oscillates.
        source: Christon, Gresho & Sutton (2002)
      - quantity: Its period
        computed: 2 * pi / stability.angular_frequency
        reference: 3.4
        tolerance: 0.015
        reason: The reference has two digits, and is that of the grown oscillation.
        source: Christon, Gresho & Sutton (2002)

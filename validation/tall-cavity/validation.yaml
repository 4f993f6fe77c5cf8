title: The oscillating 8:1 cavity
text: Waves travel up the hot wall and down the cold one, with a period near 3.4 free-fall times.
runs:
  full: true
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

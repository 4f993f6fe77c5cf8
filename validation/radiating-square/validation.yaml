title: A square in radiative equilibrium
text: One black wall is hot and three are cold. The optical side is 1, and ordinates has 1152 directions.
runs:
  case: case.yaml
  checks:
    quantity: Emissive power along the centre line
    table: reference.csv
    if: z_over_L > 0 && z_over_L < 1
    against: z_over_L
    computed: profiles.temperature(z_over_L, 0.5)
    reference: S
    tolerance: 0.01
    reason: Ordinates leave ray effects of this order.
    source: Crosbie & Schrenker (1984), as transcribed

description: Arpaci's (1995) flame sheet on a tall wall of fuel, by large-eddy simulation
case: ../../burning-wall/turbulent.yaml
over: {B: [0.5, 2, 6, 20]}
from_neighbour: false

set: {flame.transfer_number: $(B)}

quantities:
  rate: boundaries.fuel.burning_rate / 2e8^(1/3)
  over_eq_133: rate / turbulent_fire(B) - 1
  # The local rate goes as the height to this power. Ra^⅓ gives 0, and Ra^¼ gives -0.25.
  rise: ln(walls.fuel.burning_rate(5) / walls.fuel.burning_rate(2.5)) / ln(2)
  standoff_rise: ln(walls.fuel.flame_standoff(5) / walls.fuel.flame_standoff(2.5)) / ln(2)
  modelled_dissipation: turbulence.modelled_share.dissipation
  beyond_bounds: max(-flame.scalar.min, flame.scalar.max - 1, 0)

plots:
  - {name: gap to eq 133, quantity: over_eq_133, against: B, series: []}
fits:
  - {name: eq 133, quantity: rate, law: C * turbulent_fire(B), guess: {C: 1}, against: B, series: []}

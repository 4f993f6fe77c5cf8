description: The Rayleigh number at which straight rolls turn unstable, against Pr, beside Arpaci's eq. 9
case: rolls.yaml
table: points.csv
from_neighbour: false
set:
  fluid.prandtl: $(Pr)
  fluid.rayleigh: $(start)
  mesh.y.to: $(4 / b)   # b is the wavenumber along the rolls
quantities:
  Ra_II: stability.critical.value
  rise: Ra_II - 1707.762
  angular_frequency: stability.critical.angular_frequency
plots:
  - {name: neutral curves, quantity: Ra_II, against: b, series: Pr}

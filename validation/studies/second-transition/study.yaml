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
fits:
  - &law
    name: eq 9
    # At each Pr, the wavenumber with the lowest threshold.
    if: "b == (Pr < 0.5 || Pr == 7 ? 2.2 : Pr < 7 ? 1.9 : Pr < 50 ? 5 : 4.5)"
    quantity: rise
    against: Pr
    series: []
    law: D / (1 + 1 / Pr)
    guess: {D: 20000}
  - {<<: *law, name: eq 9 with a free constant, law: D / (1 + C0 / Pr), guess: {D: 20000, C0: 1}}

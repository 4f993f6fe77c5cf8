description: Catton's law for the square cavity, with its two constants fitted
case: ../cases/side-heated-cavity.yaml
vary: {fluid.rayleigh: [1e4, 1e5, 1e6, 1e7], fluid.prandtl: [0.71, 7]}
quantities: {Nu: boundaries.hot.nusselt.total}
fits:
  - {quantity: Nu, law: C * (fluid.rayleigh / (1 + 0.2 / fluid.prandtl))^n, guess: {C: 0.2, n: 0.3}}

title: Turbulent Rayleigh-Bénard convection
text: A layer heated from below that repeats every 2 depths, in two dimensions and in three.
laws: Arpaci (1995)
runs:
  - full: true
    case: ../../cases/rayleigh-benard-2d.yaml
    over: {Ra: 1e8}
    set: {fluid.rayleigh: $(Ra), solver.precision: single}
    checks:
      quantity: Nu in two dimensions
      table: reference.csv
      where: {Ra: $(Ra)}
      against: Ra
      series: authors
      computed: boundaries.floor.nusselt.total
      uncertainty: boundaries.floor.nusselt.uncertainty
      reference: Nu
      tolerance: 0.04
      reason: The two references differ by up to 2.7 %.
      source: Anders et al. (2020) and Zhu et al. (2018), as transcribed
  - full: true
    case: ../../cases/rayleigh-benard.yaml
    over: {Ra: [1e6, 4e6]}
    set: {fluid.rayleigh: $(Ra), solver.precision: single, solver.end_time: 200, statistics.from: 60}
    refine: "Ra > 1e6 ? 1.5 : 1"
    checks:
      quantity: Nu in three dimensions, at Pr 0.71
      against: Ra
      computed: boundaries.floor.nusselt.total
      uncertainty: boundaries.floor.nusselt.uncertainty
      reference: rayleigh_benard(Ra, 0.71)
      tolerance: 0.1
      reason: This is the scatter of the experiments that it was fitted to.
      source: Arpaci (1995)

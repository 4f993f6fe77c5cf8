title: The turbulent, radiating, vertical wall
text: >
  A side-heated channel of optical width 0.2 between black walls, which repeats every 3 widths along gravity and 1.5 across it. R is
  the radiative over the conductive flux on the hot wall, and the sublayer is k (T_wall - T_mean)/qK. The paper gives no constants, so
  one factor is fitted to each law.
laws:
  - Wu, Wu & Arpaci (1994), eq. 19
  - Wu, Wu & Arpaci (1994), eq. 21
  - Wu, Wu & Arpaci (1994), eq. 23
  - Wu, Wu & Arpaci (1994), eq. 25
  - Wu, Wu & Arpaci (1994), eq. 29
  - Wu, Wu & Arpaci (1994), eq. 31
  - radconv's law for the radiating channel
runs:
  full: true
  case: ../../cases/vertical-channel.yaml
  table: runs.csv
  refine: refinement
  set: {fluid.rayleigh: $(Ra), radiation.model: $(model), radiation.planck: $(planck), solver.precision: single}
  let:
    R: boundaries.hot.nusselt.radiative / boundaries.hot.nusselt.conductive
    sublayer: boundaries.hot.sublayer.thickness
  checks:
    - &scale
      quantity: The sublayer, against the scale from the measured production
      against: R
      series: Ra
      fit: factor
      computed: sublayer
      uncertainty: sublayer * boundaries.hot.nusselt.uncertainty / boundaries.hot.nusselt.conductive
      reference: scales.arpaci
      tolerance: 0.15
      reason: A scaling law with a fitted factor should do as well as an empirical correlation.
      source: Wu, Wu & Arpaci (1994), eq. 25
    - &rayleigh
      <<: *scale
      quantity: The sublayer, against the scale from Ra
      reference: wall_scale(Ra, 0.71, R)
      source: Wu, Wu & Arpaci (1994), eq. 29
    - quantity: Its exponent of Ra without radiation
      if: R == 0
      against: Ra
      fit: exponent
      computed: sublayer
      reference: -1/3
      gap: absolute
      tolerance: 0.03
      reason: The nearest rival is 0.30.
      source: Wu, Wu & Arpaci (1994), eq. 29
    - <<: *scale
      quantity: Total Nu, with its constant from the runs without radiation
      fit: none
      computed: boundaries.hot.nusselt.total
      uncertainty: boundaries.hot.nusselt.uncertainty
      reference: wall_nusselt(Ra, 0.71, R, boundaries.hot.nusselt.radiative, C)
      constants: {C: 0.1}
      fitted_where: R == 0
      source: Wu, Wu & Arpaci (1994), eq. 31
    - quantity: Total Nu, against a law that was fitted to other runs
      against: R
      series: Ra
      computed: boundaries.hot.nusselt.total
      uncertainty: boundaries.hot.nusselt.uncertainty
      reference: "radiating_channel(Ra, 0.71, 0.2, R > 0 ? planck : 1e30, 1)"
      tolerance: 0.1
      reason: This is the usual accuracy of a correlation.
      source: radconv's law for the radiating channel
    - &size
      quantity: R, against the size of the paper's estimate, with the factor 4 of its eq. 18
      if: R > 0
      let: {estimate: "4 * wall_radiation_ratio(0.2 * sublayer, 1 / (0.2 * planck), 1)"}
      against: planck
      series: Ra
      computed: R
      reference: abs(estimate)
      tolerance: 0.5
      reason: It is an estimate of the order of magnitude.
      source: Wu, Wu & Arpaci (1994), eq. 19
    - {<<: *size, quantity: The same with its sign, reference: estimate}
    - &balance
      quantity: Dissipation of temperature variance, against its production at the same distance from the wall
      over: {sublayers: [0.5, 1, 2]}
      let: {x: sublayers * sublayer}
      against: R
      series: [Ra, sublayers]
      computed: profiles.conductive_dissipation(x) + profiles.radiative_dissipation(x)
      reference: profiles.thermal_production(x)
      tolerance: 0.25
      reason: The balance leaves out transport, which should then be a small term.
      source: Wu, Wu & Arpaci (1994), eq. 21
    - <<: *balance
      quantity: Radiative over conductive dissipation there, against R
      if: R > 0
      computed: profiles.radiative_dissipation(x) / profiles.conductive_dissipation(x)
      reference: R
      tolerance: 0.5
      reason: It is an estimate of the order of magnitude.
      source: Wu, Wu & Arpaci (1994), eq. 23
    - quantity: The margin of the widest cell below π times the smallest scale
      against: R
      series: Ra
      computed: pi - cell_over_smallest_scale
      reference: 0
      gap: above
      reason: The comparisons mean nothing unless the runs are resolved.
      source: Grötzbach (1983)

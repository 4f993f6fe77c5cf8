title: The turbulent, radiating, vertical wall
text: >
  A side-heated channel of optical width 0.2 between black walls, which repeats every 3 widths along gravity and 1.5 across it. R is
  the radiative over the conductive flux on the hot wall, and the sublayer is k (T_wall - T_mean)/qK. The paper gives no constants, so
  one factor is fitted to each law.
laws:
  - Wu, Wu & Arpaci (1994), eq. 19
  - Wu, Wu & Arpaci (1994), eq. 25
  - Wu, Wu & Arpaci (1994), eq. 29
  - Wu, Wu & Arpaci (1994), eq. 31
runs:
  full: true
  case: ../../cases/vertical-channel.yaml
  table: runs.csv
  refine: refinement
  set: {fluid.rayleigh: $(Ra), radiation.model: $(model), radiation.planck: $(planck)}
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
    - {<<: *rayleigh, quantity: The same without radiation, if: R == 0, against: Ra, series: model}
    - <<: *scale
      quantity: Total Nu, with its constant from the runs without radiation
      fit: none
      computed: boundaries.hot.nusselt.total
      uncertainty: boundaries.hot.nusselt.uncertainty
      reference: wall_nusselt(Ra, 0.71, R, boundaries.hot.nusselt.radiative, C)
      constants: {C: 0.1}
      fitted_where: R == 0
      source: Wu, Wu & Arpaci (1994), eq. 31
    - quantity: R, against the paper's estimate
      if: R > 0
      against: planck
      series: Ra
      computed: R
      reference: wall_radiation_ratio(0.2 * sublayer, 1 / (0.2 * planck), 1)
      tolerance: 0.5
      reason: It is an estimate of the order of magnitude.
      source: Wu, Wu & Arpaci (1994), eq. 19
    - quantity: The margin of the widest cell below π times the smallest scale
      against: R
      series: Ra
      computed: pi - cell_over_smallest_scale
      reference: 0
      gap: above
      reason: The comparisons mean nothing unless the runs are resolved.
      source: Grötzbach (1983)

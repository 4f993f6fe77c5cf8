title: The turbulent layer heated from within
text: >
  Arpaci's (1995) layer on an insulated floor, over two decades of Ra_I in water and in a gas, and then with thin-gas
  radiation. The box repeats every 2 depths. Each run lasts six times as long as its core takes to adjust, and is averaged over
  the last three and a half.
measurements: Cheung, in Arpaci (1995), eq. 70
laws:
  - Arpaci (1995)
  - Arpaci (1995), eq. 68
runs:
  - full: true
    case: ../../cases/heated-layer.yaml
    table: runs.csv
    refine: refinement
    let: &names
      guess: 1.08 * cheung(Ra)
      adjustment: sqrt(Ra * Pr) / guess
      Nu: 1 / boundaries.floor.temperature
    set:
      <<: &layer
        fluid.rayleigh: $(Ra)
        fluid.prandtl: $(Pr)
        initial.temperature: tanh((1 - z) * $(guess)) / $(guess)
        solver.precision: single
        solver.end_time: $(6 * adjustment)
        statistics.from: $(2.5 * adjustment)
        output.history_every: $(adjustment / 50)
      radiation.model: none
    checks:
      - &cheung
        quantity: Nu in water
        if: Pr > 2
        against: Ra
        computed: Nu
        uncertainty: boundaries.floor.temperature_uncertainty * Nu^2
        reference: cheung(Ra)
        tolerance: 0.1
        reason: This is the scatter of the experiments that it was fitted to.
        source: Cheung, in Arpaci (1995), eq. 70
      - <<: *cheung
        quantity: Nu at both Pr, with C1 fitted
        if: 1
        series: Pr
        fit: factor
        reference: heated_layer(Ra, Pr, 0.0414, 1, 0.847)
        reason: The paper leaves C0 open, so it is taken from the law for heating from below; C2 is Cheung's. The accuracy is then his.
        source: Arpaci (1995), eq. 68
      - &exponent
        quantity: The exponent of the Kolmogorov scale
        against: Ra
        series: Pr
        fit: exponent
        computed: scales.kolmogorov
        reference: -1/4
        gap: absolute
        tolerance: 0.02
        reason: A wider interval would admit a change of 10 % in the prefactor over two decades.
        source: Arpaci (1995)
      - {<<: *exponent, quantity: The exponent of Arpaci's thermal scale, computed: scales.arpaci}
      - {<<: *exponent, quantity: The exponent of the measured sublayer, computed: boundaries.lid.sublayer.thickness}
      - {<<: *exponent, quantity: The exponent of the Taylor scale, computed: scales.taylor, reference: -1/6}
      - {<<: *exponent, quantity: The exponent of the thermal Taylor scale, computed: scales.thermal_taylor, reference: -1/6}
      - quantity: The rise in mean temperature from 0.3 to 0.6 of the height, over the floor's
        against: Ra
        series: Pr
        computed: (profiles.temperature(0.6) - profiles.temperature(0.3)) * Nu
        reference: 0
        gap: above
        reason: The claim is that the gradient in the core is the reverse of that of conduction.
        source: Arpaci (1995)
      - quantity: The margin of the widest cell below π times the smallest scale
        against: Ra
        series: Pr
        computed: pi - cell_over_smallest_scale
        reference: 0
        gap: above
        reason: The comparisons mean nothing unless the runs are resolved.
        source: Grötzbach (1983)
  - full: true
    case: ../../cases/heated-layer.yaml
    over: {Ra: 1e7, Pr: 0.7, planck: [0.5, 0.1, 0.02]}
    let: *names
    set: {<<: *layer, radiation.planck: $(planck)}
    checks:
      - <<: *cheung
        quantity: Nu with radiation, against the law without it
        if: 1
        against: planck
        control: The measured layers had no radiation.
      - &budget
        quantity: Viscous dissipation, with radiation
        against: planck
        computed: budgets.viscous_dissipation
        reference: budgets.buoyant_production
        tolerance: 0.01
        reason: What the layer stores during the record is not zero.
        source: The budget of kinetic energy
      - <<: *budget
        quantity: Conductive and radiative dissipation of temperature variance
        computed: budgets.conductive_dissipation + budgets.radiative_dissipation
        reference: budgets.thermal_production
        source: The budget of variance

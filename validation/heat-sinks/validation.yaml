title: Heat sinks beside measurements
text: >
  Six aluminium sinks with upright fins on a level base, about 50 K above the room. The measurements give neither the
  emissivity nor the surroundings of the base. Here the metal has an emissivity of 0.1, and lies flush in an insulated floor.
  The fins are over 99 % efficient, and are held at the temperature of the base.
measurements: Da Silva et al. (2012)
runs:
  - full: true
    case: wide.yaml
    table: measured.csv
    where: {fins: 7}
    set:
      boundaries.base.temperature: $(293 + excess)
      solids.fin1.box.z.1: $(height) mm
      solids.fin1.temperature: $(293 + excess)
      solids.fin2.box.z.1: $(height) mm
      solids.fin2.temperature: $(293 + excess)
      solids.fin3.box.z.1: $(height) mm
      solids.fin3.temperature: $(293 + excess)
      solids.fin4.box.z.1: $(height) mm
      solids.fin4.temperature: $(293 + excess)
    let:
      given_off: >
        boundaries.base.heat_flow.total + solids.fin1.heat_flow.total + solids.fin2.heat_flow.total + solids.fin3.heat_flow.total
        + solids.fin4.heat_flow.total
    checks: &coefficient
      quantity: h with seven fins
      against: height
      computed: 4 * given_off / (excess * 1e-4 * (fins * (2 * height + 2) + (fins - 1) * gap))
      reference: h
      tolerance: 0.2
      reason: The reading of a plot, and the emissivity, each leave a tenth open.
      source: Da Silva et al. (2012)
  - full: true
    case: narrow.yaml
    table: measured.csv
    where: {fins: 14}
    set:
      boundaries.base.temperature: $(293 + excess)
      solids.fin1.box.z.1: $(height) mm
      solids.fin1.temperature: $(293 + excess)
      solids.fin2.box.z.1: $(height) mm
      solids.fin2.temperature: $(293 + excess)
      solids.fin3.box.z.1: $(height) mm
      solids.fin3.temperature: $(293 + excess)
      solids.fin4.box.z.1: $(height) mm
      solids.fin4.temperature: $(293 + excess)
      solids.fin5.box.z.1: $(height) mm
      solids.fin5.temperature: $(293 + excess)
      solids.fin6.box.z.1: $(height) mm
      solids.fin6.temperature: $(293 + excess)
      solids.fin7.box.z.1: $(height) mm
      solids.fin7.temperature: $(293 + excess)
    let:
      given_off: >
        boundaries.base.heat_flow.total + solids.fin1.heat_flow.total + solids.fin2.heat_flow.total + solids.fin3.heat_flow.total
        + solids.fin4.heat_flow.total + solids.fin5.heat_flow.total + solids.fin6.heat_flow.total
        + solids.fin7.heat_flow.total
    checks:
      <<: *coefficient
      quantity: h with fourteen fins

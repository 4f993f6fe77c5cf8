title: The radiating vertical plate
text: >
  A black plate in a thin gas, with each kernel of equation 20 and with exact transfer (slab). Each point is a run of its
  own, whose Gr and absorption give its Gamma at half height, with Gr at least 1e8 and the optical height at least 10.
laws: Wu, Wu & Arpaci (1994), eq. 17
runs:
  - &plate
    case: ../../cases/radiating-plate.yaml
    table: reference.csv
    where: {Gamma: [0.05, 0.12]}
    let:
      absorption: max(10, Gamma * 84.0896)
      scale: absorption * 0.5 / Gamma   # (Gr_x/4)^¼ at half height
    set:
      radiation.model: $(model)
      radiation.kernel: $(kernel)
      radiation.absorption: $(absorption)
      radiation.planck: $(1 / (p_inf * absorption))
      fluid.rayleigh: $(0.733 * 32 * scale^4)
      mesh.x.ratio: $(150 * scale / 42.0448)   # as many cells in the boundary layer at any Gr
    checks:
      - &conductive
        quantity: Conductive Nu_x/(Gr_x/4)^¼
        against: Gamma
        series: [model, kernel, p_inf]
        computed: walls.plate.conductive_flux(0.5) * 0.5 / scale
        reference: conductive
        tolerance: 0.01
        reason: Boundary-layer theory leaves out terms of about 1 % at Gr 1e8.
        source: The boundary-layer equations, marched along the plate
      - &radiative
        <<: *conductive
        quantity: Radiative Nu_x/(Gr_x/4)^¼
        computed: walls.plate.radiative_flux(0.5) * 0.5 / scale
        reference: radiative
      - &total
        quantity: Total Nu_x/(Gr_x/4)^¼
        against: Gamma
        series: [model, kernel, p_inf]
        computed: walls.plate.total_flux(0.5) * 0.5 / scale
        reference: radiating_plate(Gamma, p_inf)
        tolerance: 0.08
        reason: The law is a fit, within 1 %, to an integral method that lies 6 % above the exact value without radiation.
        source: Wu, Wu & Arpaci (1994), eq. 17
  - <<: *plate
    full: true
    where: {}
    checks:
      - {<<: *conductive, quantity: "Conductive Nu_x/(Gr_x/4)^¼, for Gamma from 0.02 to 0.2"}
      - {<<: *radiative, quantity: "Radiative Nu_x/(Gr_x/4)^¼, for Gamma from 0.02 to 0.2"}
      - {<<: *total, quantity: "Total Nu_x/(Gr_x/4)^¼, for Gamma from 0.02 to 0.2"}

title: The vertical plate without radiation
text: >
  An isothermal plate at Gr = 1e8 in open surroundings. radconv solves the full equations, leading edge included; the
  references are of boundary-layer theory.
laws: Squire, in Arpaci (1995)
runs:
  case: ../../cases/radiating-plate.yaml
  over: {Pr: [0.733, 2, 10, 100]}
  set: {radiation.model: none, fluid.prandtl: $(Pr), fluid.rayleigh: $(1e8 * Pr)}
  let:
    scale: (1e8 * y^3 / 4)^0.25
    Nu_x: walls.plate.total_flux(y) * y
    distance: eta * y / scale
  checks:
    - quantity: Nu_x/(Gr_x/4)^¼
      over: {y: [0.25, 0.5, 0.75]}
      against: Pr
      series: y
      computed: Nu_x / scale
      reference: ostrach(Pr)
      tolerance: 0.01
      reason: &layer Boundary-layer theory leaves out terms of about 1 % at this Gr.
      source: Ostrach (1953), solved anew
    - quantity: Wall shear at half height
      let: {y: 0.5}
      against: Pr
      computed: walls.plate.shear_stress(y) * y^2 / (4e-8 * scale^3)
      reference: ostrach_shear(Pr)
      tolerance: 0.01
      reason: *layer
      source: Ostrach (1953), solved anew
    - quantity: Temperature profile at half height
      over: &across {eta: [0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4]}
      let: {y: 0.5}
      against: eta
      series: Pr
      computed: profiles.temperature(distance, y)
      reference: ostrach_temperature(Pr, eta)
      gap: absolute
      tolerance: 0.01
      reason: *layer
      source: Ostrach (1953), solved anew
    - quantity: Velocity profile at half height, over its greatest value
      over: *across
      if: Pr < 1
      let: {y: 0.5, greatest: "ostrach_velocity(Pr, 0.96)"}
      against: eta
      computed: profiles.velocity_y(distance, y) / (2 * sqrt(y)) / greatest
      reference: ostrach_velocity(Pr, eta) / greatest
      gap: absolute
      tolerance: 0.02
      reason: The layer draws in an outer flow, of relative size (Gr_x/4)^-¼ = 2 %, which the theory leaves out.
      source: Ostrach (1953), solved anew
    - quantity: Nu_x at half height
      let: {y: 0.5}
      against: Pr
      computed: Nu_x
      reference: squire(1e8 * Pr * y^3, Pr)
      tolerance: 0.1
      reason: An integral method with assumed profiles is good to about 10 %.
      source: Squire, in Arpaci (1995)

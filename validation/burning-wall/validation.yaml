title: The burning wall
text: >
  A vertical wall of evaporating fuel at Gr = 1e8 on the flame's temperature, with r = 0.1, over the transfer number B. radconv
  solves the full equations, leading edge included; the references are of boundary-layer theory. The full suite adds a
  turbulent wall, by large eddies.
laws:
  - Arpaci (1995), eq. 101
  - Arpaci (1995), eq. 133
  - Arpaci (1995), eq. 133 against eq. 134
runs:
  - case: ../../cases/burning-wall.yaml
    table: reference.csv
    set: {flame.transfer_number: $(B), solver.stability: skip}
    let:
      scale: (1e8 * y^3 / 4)^0.25
    checks:
      - quantity: The burning rate, m'' x/(ρ D (Gr_x/4)^¼)
        over: {y: [0.25, 0.5, 0.75]}
        against: B
        series: y
        computed: walls.fuel.burning_rate(y) * y / scale
        reference: rate
        tolerance: 0.02
        reason: &layer Boundary-layer theory leaves out terms of 1 to 2 % at this Gr, as blowing thickens the layer.
        source: The similarity solution, from a separate code
      - quantity: The flame's stand-off at half height
        let: {y: 0.5}
        against: B
        computed: walls.fuel.flame_standoff(y) * scale / y
        reference: burning_wall_standoff(B, 0.1, 0.05, 0.73)
        tolerance: 0.02
        reason: *layer
        source: The similarity solution, solved anew
      - quantity: The fuel that leaves, burnt or not
        against: B
        computed: flame.fuel_carried_off
        reference: flame.fuel_evaporated
        tolerance: 1e-7
        reason: The scheme is conservative, so this is the solver's tolerance.
        source: The balance of mass
      - quantity: The mean burning rate, m'/(ρ D Ra^¼)
        against: B
        computed: boundaries.fuel.burning_rate / 7.3e7^0.25
        reference: wall_flame(B, C0, C1)
        constants: {C0: 1, C1: 0.5}
        tolerance: 0.1
        reason: An integral argument with fitted constants should be good to about 10 %.
        source: Arpaci (1995), eq. 101
  - full: true
    case: turbulent.yaml
    checks:
      - quantity: The turbulent wall's burning rate, m'/(ρ D Ra^⅓), at B = 2
        computed: boundaries.fuel.burning_rate / 2e8^(1/3)
        uncertainty: boundaries.fuel.burning_rate_uncertainty / 2e8^(1/3)
        reference: turbulent_fire(2)
        tolerance: 0.15
        reason: This is about the scatter of the measurements that it was fitted to.
        source: Arpaci (1995), eq. 133
      - quantity: How far its scalar passes its bounds
        computed: max(-flame.scalar.min, flame.scalar.max - 1, 0)
        reference: 0
        gap: absolute
        tolerance: 1e-6
        reason: The scheme is bounded if the step follows the eddies' diffusion across the flat cells on the wall.
        source: The maximum principle
  - checks:
      - quantity: The burning rate of radconv's own similarity solution
        table: reference.csv
        against: B
        computed: burning_wall(B, 0.1, 0.05, 0.73)
        reference: rate
        tolerance: 0.0005
        reason: This is the accuracy of the reference.
        source: The similarity solution, from a separate code
      - quantity: Arpaci's law for turbulent fires
        over: {B: [0.5, 1, 2, 3, 5, 7, 10, 15, 20]}
        against: B
        computed: turbulent_fire(B)
        reference: de_ris_orloff(B)
        tolerance: 0.018
        reason: This is the largest gap that the paper states.
        source: Arpaci (1995), eq. 133 against eq. 134

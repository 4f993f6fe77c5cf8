title: The mean flow by rans
text: >
  All are on the mesh that radconv chooses, but for the pipe and the room. The closure's constants were chosen on the layers in one
  column, the wide box heated from below, the upright plate, the level plate in air, the 4:1 cavity, Betts & Bokhari's cavity, the gap of
  40 widths and that at 45 degrees, and on nothing else here.
measurements:
  - radconv's 3-D runs
  - Churchill & Chu (1975)
  - Trias et al. (2007)
  - Betts & Bokhari (2000)
  - Ampofo & Karayiannis (2003)
  - ISO 15099
  - Lloyd & Moran (1974)
  - Churchill (1983)
  - Petukhov (1970)
  - Restivo (1979)
runs:
  - case: layer.yaml
    table: layers.csv
    where: {heating: below}
    set: &fluid {fluid.rayleigh: $(Ra), fluid.prandtl: $(Pr)}
    checks: &below
      quantity: Nu of a column heated from below
      against: Ra
      series: Pr
      computed: boundaries.floor.nusselt.total
      reference: simulated
      tolerance: 0.15
      reason: An averaged closure is of use if it does as well as an empirical law.
      source: radconv's 3-D runs
  - case: layer.yaml
    table: layers.csv
    where: {heating: within}
    set: &within {<<: *fluid, heat_source: 1, boundaries.floor.temperature: null}
    checks: &from_within {<<: *below, quantity: Nu of a column heated from within, computed: 1 / boundaries.floor.temperature}
  - full: true
    case: layer.yaml
    table: layers.csv
    where: {heating: below}
    set: {<<: *fluid, mesh: &wide {x: {from: 0, to: 4}, y: {from: 0, to: 1}}, boundaries.sides: &sides {face: [x-, x+], type: wall}}
    checks: {<<: *below, quantity: Nu of a wide box heated from below}
  - full: true
    case: layer.yaml
    table: layers.csv
    where: {heating: within}
    set: {<<: *within, mesh: *wide, boundaries.sides: *sides, solver.tolerance: 5e-3}   # as by default, since its rolls wander
    checks: {<<: *from_within, quantity: Nu of a wide box heated from within}
  - case: plate.yaml
    over: {Ra: [1e9, 1e10, 1e11, 1e12], Pr: [0.71, 7]}
    if: Pr < 1 || Ra > 5e10
    set: *fluid
    checks: &plate
      <<: *below
      quantity: Mean Nu of an upright plate
      computed: boundaries.plate.nusselt.total
      reference: churchill_chu(Ra, Pr)
      source: Churchill & Chu (1975)
  - case: plate.yaml
    over: {cells: [20, 40], Pr: [0.71]}
    set: {fluid.rayleigh: 1e12, mesh.x.cells: $(cells), mesh.y.cells: 44}
    checks: {<<: *plate, quantity: The same at Ra 1e12 by the wall law, against: cells, reference: "churchill_chu(1e12, 0.71)"}
  - case: cavity.yaml
    over: {Ra: [2e9, 1e10]}
    set: {fluid.rayleigh: $(Ra), mesh.x.to: 0.25, mesh.y.to: 1}
    checks: &cavity
      quantity: Nu of the 4:1 cavity
      against: Ra
      computed: boundaries.hot.nusselt.total
      reference: "Ra < 5e9 ? 66.63 : 101.70"
      tolerance: 0.1
      reason: Its layers are mostly laminar, so less is left to the closure.
      source: Trias et al. (2007)
  - case: cavity.yaml
    over: {Ra: [0.86e6, 1.43e6]}
    set: {fluid.rayleigh: $(Ra), mesh.y.to: 28.7}
    checks: &measured
      <<: *cavity
      quantity: Nu at half the height of the tall cavity
      computed: walls.hot.total_flux(14.35)
      reference: "Ra < 1e6 ? 5.85 : 7.57"
      tolerance: 0.15
      reason: An averaged closure is of use if it does as well as an empirical law.
      source: Betts & Bokhari (2000)
  - case: ../measured-cavities/square.yaml
    over: {Ra: [1.58e9]}
    set: {mesh: {x: {from: 0, to: 1}, y: {from: 0, to: 1}}, gravity: [0, -1], turbulence.model: rans, solver: null, statistics: null, initial: null}
    checks:
      - <<: *measured
        quantity: Nu of the square cavity
        computed: boundaries.hot.nusselt.total
        reference: 62.9
        source: Ampofo & Karayiannis (2003)
      - &profile
        quantity: The temperature across its hot wall's layer
        table: ../measured-cavities/ampofo.csv
        against: x
        computed: profiles.temperature(x, 0.5)
        reference: temperature
        gap: absolute
        tolerance: 0.075
        reason: This is 0.15 of the difference between a wall and the core.
        source: Ampofo & Karayiannis (2003)
      - <<: *profile
        quantity: The velocity across that layer
        computed: profiles.velocity_y(x, 0.5)
        reference: velocity
        tolerance: 0.033
        reason: This is 0.15 of the greatest speed.
  - case: channel.yaml
    table: radiating.csv
    where: {flow: wall}
    set: {fluid.rayleigh: $(Ra), radiation.absorption: $(tau), radiation.planck: $(planck)}
    checks:
      - &total {<<: *below, quantity: Total Nu of a radiating wall, series: tau, computed: boundaries.hot.nusselt.total, reference: total}
      - {<<: *total, quantity: Its convected part, computed: boundaries.hot.nusselt.conductive, reference: convected}
  - case: channel.yaml
    table: radiating.csv
    where: {flow: layer}
    set: {fluid.rayleigh: $(Ra), fluid.temperature_ratio: 100, radiation.absorption: $(tau), radiation.planck: $(planck), gravity: [-1, 0], mean_velocity: null}
    checks:
      - &by_tau {<<: *total, quantity: Total Nu of a radiating layer, against: tau, series: Ra}
      - {<<: *by_tau, quantity: The convected part of that, computed: boundaries.hot.nusselt.conductive, reference: convected}
  - case: cavity.yaml
    over: {Ra: [1e5, 1e6, 1e7]}
    set: {fluid.rayleigh: $(Ra)}
    checks: &gap
      <<: *cavity
      quantity: Nu of a tall gap
      reference: iso_15099(Ra, 40, 90)
      tolerance: 0.2
      reason: The law is itself uncertain by a tenth.
      source: ISO 15099
  - full: true
    case: cavity.yaml
    over: {Ra: [1e5, 1e6]}
    set: {fluid.rayleigh: $(Ra), mesh.y.to: 20, gravity: [-1, -1]}
    checks: {<<: *gap, quantity: Nu of a gap at 45 degrees, reference: "iso_15099(Ra, 20, 45)"}
  - full: true
    case: cavity.yaml
    over: {tilt: [20, 60, 75], Ra: [1e5, 1e6]}
    set: {fluid.rayleigh: $(Ra), mesh.y.to: 20, gravity: ["$(-cos(tilt * pi / 180))", "$(-sin(tilt * pi / 180))"]}
    checks: {<<: *gap, quantity: Nu of gaps at other tilts, series: tilt, reference: "iso_15099(Ra, 20, tilt)"}
  - full: true
    case: cavity.yaml
    over: {aspect: [20, 80], Ra: [3e5, 3e6]}
    set: {fluid.rayleigh: $(Ra), mesh.y.to: $(aspect)}
    checks: {<<: *gap, quantity: Nu of upright gaps of other heights, series: aspect, reference: "iso_15099(Ra, aspect, 90)"}
  - case: level-plate.yaml
    over: {Ra: [1e8, 1e10]}
    set: {fluid.rayleigh: $(Ra)}
    checks: &level
      <<: *gap
      quantity: Mean Nu of a level plate
      computed: boundaries.plate.nusselt.total
      reference: 0.15 * Ra^(1/3)
      source: Lloyd & Moran (1974)
  - full: true
    case: level-plate.yaml
    over: {Ra: [1e9, 1e11]}
    set: {fluid.rayleigh: $(Ra), fluid.prandtl: 7}
    checks: {<<: *level, quantity: The same plate in water}
  - full: true
    case: ../cylinder-in-air/case.yaml
    over: {Ra: [1e8, 1e9, 1e10, 1e11]}
    set: &round {fluid.rayleigh: $(Ra), turbulence.model: rans, solver.tolerance: 2e-3, mesh: {x: {from: 0, to: 2.5}, y: {from: -2, to: 3}}}
    checks: &cylinder
      <<: *gap
      quantity: Mean Nu of a cylinder
      computed: solids.cylinder.nusselt
      reference: churchill_chu_cylinder(Ra, 0.71)
      source: Churchill & Chu (1975)
  - full: true
    case: ../cylinder-in-air/case.yaml
    over: {Ra: [1e9, 1e10]}
    set: {<<: *round, fluid.prandtl: 7}
    checks: {<<: *cylinder, quantity: The same cylinder in water, reference: "churchill_chu_cylinder(Ra, 7)"}
  - full: true
    case: ../revolution/sphere-in-air.yaml
    over: {Ra: [1e8, 1e9]}
    set: {<<: *round, mesh: {x: {from: 0, to: 2.5}, y: {from: -2, to: 3}, axisymmetric: true}}
    checks:
      <<: *gap
      quantity: Mean Nu of a sphere
      computed: solids.ball.nusselt
      reference: 2 + (churchill_sphere(Ra, 0.71) - 2) * (1 + 7.44e-8 * Ra / (1 + (0.469 / 0.71)^(9/16))^(16/9))^(1/12)   # with his factor for turbulence
      source: Churchill (1983)
  - case: pipe.yaml
    over: {ratio: [300, 1]}
    set: {mesh.x.ratio: $(ratio)}
    checks:
      quantity: The friction factor of a pipe at Re 1e5, with the sublayer resolved and by the wall law
      against: ratio
      computed: 8 * abs(walls.pipe.shear_stress)
      reference: (0.79 * log(1e5) - 1.64)^(-2)
      tolerance: 0.1
      reason: The law is good to a few per cent, and an averaged closure should be nearly so.
      source: Petukhov (1970)
  - case: room.yaml
    checks:
      quantity: The velocity in the room of Annex 20
      table: room.csv
      against: y
      series: x
      computed: profiles.velocity_x(x, y)
      reference: measured
      gap: absolute
      tolerance: 0.068
      reason: This is 0.15 of the slot's velocity.
      source: Restivo (1979)

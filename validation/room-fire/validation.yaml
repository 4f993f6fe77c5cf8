title: A fire in a room
text: >
  A round burner of methane stands in the middle of a room 2.8 m square and 2.13 m high, with one open door. The mesh is the one that
  radconv chooses. No constant was chosen on these tests.
measurements:
  - Steckler, Quintiere & Rinkinen (1982)
runs:
  - full: true
    case: ../../cases/room-fire.yaml
    table: tests.csv
    let: {outside: ambient + 273.15, settled: 45 * sqrt(0.669 / outflow) + longer}
    set:
      fluid.reference_temperature: $(outside)
      boundaries.burner.power: $(1000 * power)
      boundaries.door.within.y: [$(-width / 2), $(width / 2)]
      boundaries.lining.convection.temperature: $(outside)
      boundaries.floor.convection.temperature: $(outside)
      solver.end_time: $(settled + 12)
      statistics.from: $(settled)
      output.fields: false
      output.fields_every: null
    checks:
      - &rise
        quantity: The upper layer's rise of temperature, in K
        against: test
        computed: probes.upper.temperature - outside
        reference: upper - ambient
        tolerance: 0.15
        reason: Repeated tests differ by up to a tenth, and the lining's properties are typical ones.
        source: Steckler, Quintiere & Rinkinen (1982)
      - <<: *rise
        quantity: The flow out of the door, in kg/s
        computed: boundaries.door.outflow.mass
        reference: outflow
        reason: The sum over the probes leaves out the door's edges and the angle of the flow.
      - <<: *rise
        quantity: The height of the neutral plane, in m
        computed: 0.86 + 0.23 * probes.door_below.velocity.x / (probes.door_below.velocity.x - probes.door_above.velocity.x)
        reference: neutral
        tolerance: 0.1
        reason: The probes are 11 cm apart.

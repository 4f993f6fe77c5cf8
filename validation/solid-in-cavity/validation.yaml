title: A conducting solid in the side-heated square
text: A box on mesh lines, and a circle that cuts the cells, at Ra 1e5. Some of them release heat.
runs:
  - case: case.yaml
    table: reference.csv
    where: {round: 0}
    set: {solids.body.conductivity: $(conductivity), solids.body.heat_source: $(source)}
    checks:
      - &nusselt
        quantity: The hot wall's Nu, with a box
        against: conductivity
        computed: boundaries.hot.nusselt.total
        reference: nusselt
        tolerance: 0.005
        reason: The mesh has 112 cells each way.
        source: A separate solution by finite elements
      - &energy {<<: *nusselt, quantity: "Kinetic energy, with a box", computed: kinetic_energy, reference: energy}
      - &mean {<<: *nusselt, quantity: The box's mean temperature, if: source > 0, computed: solids.body.temperature.mean, reference: solid_temperature}
  - case: case.yaml
    table: reference.csv
    where: {round: 1}
    set: {solids.body: {circle: {centre: [0.5, 0.5], radius: 0.25}, conductivity: $(conductivity), heat_source: $(source)}}
    checks:
      - {<<: *nusselt, quantity: "The hot wall's Nu, with a circle"}
      - {<<: *energy, quantity: "Kinetic energy, with a circle"}
      - {<<: *mean, quantity: The circle's mean temperature}
  - case: case.yaml
    table: house.csv
    set: {solids.body.conductivity: $(conductivity), gravity: [0, "$(Ra > 0 ? -1 : 0)"]}
    checks:
      <<: *nusselt
      series: Ra
      reason: The source states no error, and lies up to 0.1 % above the finite elements.
      source: House, Beckermann & Smith (1990), as transcribed

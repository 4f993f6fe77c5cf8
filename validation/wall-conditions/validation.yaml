title: Walls that find their own temperature
text: >
  The heat is chosen so that convection and radiation to the outside take it from a wall at 400 K. It is released in the opposite
  wall, or in a solid that lies on that.
runs:
  - case: case.yaml
    let: &heat {q: 10 * (400 - 300) + 0.9 * 5.670374419e-8 * (400^4 - 300^4)}
    set: {boundaries.heated.heat_flux: $(q)}
    checks:
      - &cooled
        quantity: The cooled wall's excess over the outside
        computed: boundaries.cooled.temperature - 300
        reference: 100
        tolerance: 1e-6
        reason: The scheme is exact for this, on any mesh.
        source: Exact
      - <<: *cooled
        quantity: The difference between the walls
        computed: boundaries.heated.temperature - boundaries.cooled.temperature
        reference: q * 0.1 / 2
  - case: case.yaml
    let: *heat
    set:
      boundaries.heated.heat_flux: 0
      solids.heater: {box: {x: [0, 0.025]}, conductivity: 20, heat_source: $(q / 0.025)}
    checks: {<<: *cooled, quantity: "That excess, with the heat from a solid"}

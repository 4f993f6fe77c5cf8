title: The chimney between two fins
text: >
  Air rises between isothermal plates, 20 cm tall and 30 K above the room, on the mesh that radconv chooses. El is the
  Elenbaas number: Ra on the spacing, times the spacing over the height. Elenbaas measured square plates, 12 cm tall, whose sides were open too.
measurements:
  - Bar-Cohen & Rohsenow (1984)
  - Elenbaas (1942)
runs:
  - case: ../../cases/chimney.yaml
    over: {spacing: [2, 3, 5, 8, 12, 20]}
    set: {mesh.x.to: $(spacing) mm}
    let:
      diffusivity: fluid.conductivity / (fluid.density * fluid.specific_heat)
      El: 9.81 * fluid.expansion * 30 * (spacing / 1000)^4 / (0.2 * fluid.kinematic_viscosity * diffusivity)
    checks:
      - quantity: Nu in a narrow channel
        if: spacing < 3
        against: El
        computed: boundaries.fins.nusselt.total
        reference: El / 24
        tolerance: 0.01
        reason: The limit neglects the entrance, which takes about El/100 of the draught, and radconv's mesh is good to 1 %.
        source: Exact for fully developed flow (Elenbaas 1942)
      - quantity: Mean Nu
        against: El
        computed: boundaries.fins.nusselt.total
        reference: bar_cohen_rohsenow(El)
        tolerance: 0.1
        reason: The law blends two limits, and 10 % is usual for such a law.
        source: Bar-Cohen & Rohsenow (1984)
  - case: plates.yaml
    table: elenbaas.csv
    set: {fluid.rayleigh: $(30 * El)}
    checks:
      quantity: Mean Nu beside measurements
      against: El
      computed: boundaries.plate.nusselt.total
      reference: measured
      tolerance: 0.15
      reason: The points are read from a figure to 8 %, and scatter by as much again.
      source: Elenbaas (1942)

title: Bodies of revolution
text: >
  Conduction and radiation between concentric spheres and between concentric cylinders, a cylinder and a sphere of glowing gas, and a hot
  sphere in open air. The optical thickness is that of the radius. In a thicker sphere, ordinates see the steps of the surface:
  at a thickness of 3 they are 1.4 % high on this mesh.
measurements: Churchill (1983)
runs:
  - case: cylinders.yaml
    checks:
      quantity: Conduction between cylinders
      computed: boundaries.rod.heat_flow.total
      reference: 2 * pi * 0.025 * 100 / log(2)
      tolerance: 1e-4
      reason: The scheme is of second order, on 64 cells.
      source: Exact
  - case: spheres.yaml
    checks:
      quantity: Conduction between spheres
      computed: solids.ball.heat_flow.total
      reference: 4 * pi * 0.025 * 100 / (1 / 0.05 - 1 / 0.1)
      tolerance: 0.001
      reason: The scheme is of second order, on 33 cells across the gap.
      source: Exact
  - case: cylinders.yaml
    over: {model: [surfaces, ordinates]}
    set: {radiation.model: $(model), radiation.absorption: 0}
    checks:
      quantity: Radiation between grey cylinders
      series: model
      computed: boundaries.rod.heat_flow.radiative
      reference: 2 * pi * 0.05 * 5.670374e-8 * (400^4 - 300^4) / (1 / 0.7 + (1 / 0.5 - 1) / 2)
      tolerance: 0.002
      reason: The view factors are sampled by 4096 rays from each element.
      source: Exact
  - case: spheres.yaml
    over: {model: [surfaces, ordinates]}
    set: {radiation.model: $(model), radiation.absorption: 0}
    checks:
      quantity: Radiation between grey spheres
      series: model
      computed: solids.ball.heat_flow.radiative
      reference: 4 * pi * 0.05^2 * 5.670374e-8 * (400^4 - 300^4) / (1 / 0.7 + (1 / 0.5 - 1) / 4)
      tolerance: 0.01
      reason: A curved surface radiates with its true area to within this.
      source: Exact
  - case: glowing-ball.yaml
    table: cylinder.csv
    set:
      mesh: {x: {from: 0, to: 1, cells: 40}, y: {from: 0, to: 1, cells: 1}, periodic: y, axisymmetric: true}
      solids: null
      boundaries: {tube: {face: x+, type: wall, temperature: 300, emissivity: 1}}
      radiation.absorption: $(thickness)
    checks:
      quantity: The emissivity of a cylinder of gas, by ordinates
      against: thickness
      computed: -boundaries.tube.heat_flux.radiative / (5.670374e-8 * (1000^4 - 300^4))
      reference: emissivity
      tolerance: 0.01
      reason: The radius is 40 cells, and there are 128 directions.
      source: Exact
  - case: glowing-ball.yaml
    over: {thickness: [0.3, 1]}
    set: {radiation.absorption: $(thickness)}
    let: {black: 4 * pi * 5.670374e-8 * (1000^4 - 300^4)}
    checks:
      quantity: The emissivity of a sphere of gas, by ordinates
      against: thickness
      computed: -solids.shell.heat_flow.radiative / black
      reference: 1 - (1 - (1 + 2 * thickness) * exp(-2 * thickness)) / (2 * thickness^2)
      tolerance: 0.01
      reason: The radius is 40 cells, and there are 128 directions.
      source: Exact
  - case: glowing-ball.yaml
    over: {thickness: [0.3, 1, 3]}
    set: {radiation.model: p1, radiation.absorption: $(thickness)}
    let:
      black: 4 * pi * 5.670374e-8 * (1000^4 - 300^4)
      slope: (sqrt(3) * thickness / tanh(sqrt(3) * thickness) - 1) / (3 * thickness)
    checks:
      quantity: The same by P1
      against: thickness
      computed: -solids.shell.heat_flow.radiative / black
      reference: 4 * slope / (1 + 2 * slope)
      tolerance: 0.01
      reason: The radius is 40 cells.
      source: Exact for the P1 equation
  - case: sphere-in-air.yaml
    over: {Ra: [1e3, 1e4, 1e5, 1e6]}
    set: {fluid.rayleigh: $(Ra)}
    checks:
      quantity: Mean Nu of a sphere in open air
      against: Ra
      computed: solids.ball.nusselt
      reference: churchill_sphere(Ra, 0.71)
      tolerance: 0.1
      reason: The measurements behind the law scatter by this much.
      source: Churchill (1983)

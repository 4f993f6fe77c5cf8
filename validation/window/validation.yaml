title: The gap of a window
text: >
  Argon between two isothermal panes, 60 cm tall and 15 K apart, on the mesh that radconv chooses. The gap runs from one
  that only conducts to one with a strong circulation.
measurements: ISO 15099
runs:
  - case: case.yaml
    over: {gap: [6, 9, 12, 14, 16]}
    set: {mesh.x.to: $(gap) mm}
    let: {Ra: 9.81 * fluid.expansion * 15 * (gap / 1000)^3 * fluid.density * fluid.specific_heat / (fluid.kinematic_viscosity * fluid.conductivity)}
    checks:
      quantity: Nu across the gap
      against: gap
      computed: boundaries.inner.nusselt.total
      reference: iso_15099(Ra, 600 / gap, 90)
      tolerance: 0.1
      reason: The law is a fit to measurements that leaves out the ends of a tall gap; 10 % is usual for such a law.
      source: ISO 15099
  - case: case.yaml
    over: {coating: [0.04, 0.2, 0.84]}
    set:
      mesh.y: {from: 0, to: 0.6, cells: 1}
      mesh.periodic: y
      boundaries.spacer: null
      gravity: [0, 0]
      radiation.model: surfaces
      boundaries.inner.emissivity: $(coating)
      boundaries.outer.emissivity: 0.84
    checks:
      quantity: The radiative flux between endless panes, in W/m²
      against: coating
      computed: boundaries.inner.heat_flux.radiative
      reference: 5.670374419e-8 * (290.65^4 - 275.65^4) / (1 / coating + 1 / 0.84 - 1)
      tolerance: 1e-5
      reason: Between endless planes the directions make no error.
      source: Exact, for grey and diffuse planes

title: The local flux across a cube
text: One black wall of a cold cube is hot. The flux along the diagonal of the opposite wall shows any ray effect. All settings are the defaults.
runs:
  - case: case.yaml
    over: {model: [ordinates, surfaces]}
    set: {radiation.model: $(model)}
    checks: &clear
      quantity: The view factor to the hot wall
      kind: verification
      table: clear.csv
      against: position
      series: model
      computed: -walls.opposite.radiative_flux(position, position)
      reference: view_factor
      tolerance: 0.01
      reason: The radiosity and the irradiation of distant parts of the walls are taken as linear.
      source: Siegel & Howell (1981), as in the verification suite of NIST's FDS
  - case: case.yaml
    set: {radiation.absorption: 1}
    checks:
      quantity: The flux through a cold gas of optical side 1, by ordinates
      kind: verification
      table: absorbing.csv
      against: position
      computed: -walls.opposite.radiative_flux(position, position)
      reference: flux
      tolerance: 0.03
      reason: The directions and the mesh leave an error in the heat that the gas takes, and the walls share it evenly.
      source: Exact, by quadrature

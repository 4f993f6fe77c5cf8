description: A layer at rest, heated through one wall, whose other wall loses the heat to the outside
mesh: {x: {from: 0, to: 0.1, cells: 8}, y: {from: 0, to: 0.1, cells: 1}, periodic: y}
fluid: {density: 1, specific_heat: 1000, conductivity: 2, kinematic_viscosity: 1e-3, expansion: 0, reference_temperature: 350}
gravity: [0, 0]
boundaries:
  heated: {face: x-, type: wall, heat_flux: 1000}
  cooled: {face: x+, type: wall, convection: {coefficient: 10, temperature: 300, emissivity: 0.9}}
solver: {mode: steady}
output: {fields: false}

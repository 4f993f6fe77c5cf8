description: Conduction through a liquid whose conductivity trebles
mesh: {x: {from: 0, to: 0.01, cells: 32}, y: {from: 0, to: 0.01, cells: 1}, periodic: y}
fluid: {model: liquid, density: 900, specific_heat: 2000, kinematic_viscosity: 1e-5, expansion: 0, conductivity: 0.1 + 0.002 * (T - 300)}
gravity: [0, 0]
boundaries:
  hot: {face: x-, type: wall, temperature: 400}
  cold: {face: x+, type: wall, temperature: 300}
output: {fields: false}

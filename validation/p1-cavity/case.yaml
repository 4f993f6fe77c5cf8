description: A side-heated square of P1 gas between black walls; floor and ceiling re-radiate
mesh: ../../meshes/square.yaml
fluid: {rayleigh: 1e5, prandtl: 0.71, temperature_ratio: 1.5}
gravity: [0, -1]
radiation: {model: p1, absorption: 1, planck: 0.02}
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5, emissivity: 1}
  cold: {face: x+, type: wall, temperature: -0.5, emissivity: 1}
  insulated: {face: [y-, y+], type: wall, emissivity: 1}

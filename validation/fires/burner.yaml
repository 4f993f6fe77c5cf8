description: A square burner of natural gas, 30 cm wide (McCaffrey 1979)
mesh:
  x: {from: -0.6, to: 0.6}
  y: {from: -0.6, to: 0.6}
  z: {from: 0, to: 2}
fluid: {name: air, model: ideal_gas, reference_temperature: 293}
gravity: [0, 0, -9.81]
turbulence: {model: les}
flame: {fuel: methane, radiative_fraction: 0.25}
boundaries:
  burner: {face: z-, within: {x: [-0.15, 0.15], y: [-0.15, 0.15]}, type: fuel, mass_flux: 0.007333}   # 33 kW
  floor: {face: z-, type: wall}
  air: {face: [x-, x+, y-, y+, z+], type: open}
initial: {noise: 0.1}
solver: {mode: transient, end_time: 10, precision: single}
statistics: {from: 2}
output:
  fields: false
  history_every: 0.02
  checkpoint_seconds: 120
  probes: {flame: [0, 0, 0.2], low: [0, 0, 1], middle: [0, 0, 1.35], high: [0, 0, 1.7]}

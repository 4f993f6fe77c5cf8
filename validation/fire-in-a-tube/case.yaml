description: A trickle of fuel into a tube of still air
mesh: {x: {from: 0, to: 0.1, cells: 1}, y: {from: 0, to: 0.8, cells: 8}, periodic: x}
fluid: {model: ideal_gas, density: 1.2, specific_heat: 1000, conductivity: 1e-6, kinematic_viscosity: 1e-9, reference_temperature: 293}
gravity: [0, -9.81]
flame: {heat_of_combustion: 2e7, oxygen_demand: 2, latent_heat: 1e6, radiative_fraction: 0.3}
radiation: {model: none}
boundaries:
  fuel: {face: y-, type: fuel, mass_flux: 1e-7}
  air: {face: y+, type: open}
solver: {mode: transient, end_time: 0.2, time_step: 0.002}
output: {fields: false}

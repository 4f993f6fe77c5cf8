description: A square pool of methanol, 12 cm wide, whose flame puffs
mesh:
  x: &across
    - {from: -0.18, to: -0.06, cells: 14, cluster: end, ratio: 12}
    - {from: -0.06, to: 0.06, cells: 36, cluster: both, ratio: 2}
    - {from: 0.06, to: 0.18, cells: 14, cluster: start, ratio: 12}
  y: *across
  z: {from: 0, to: 0.36, cells: 72, cluster: start, ratio: 20}

# Air at about 800 K, between the surroundings and the flame.
fluid:
  density: 0.44
  specific_heat: 1300
  conductivity: 0.066
  kinematic_viscosity: 8.4e-5
  expansion: 3.41e-3          # 1/T of the surroundings
  reference_temperature: 293
gravity: [0, 0, -9.81]
scales: {length: 0.12, temperature: 1800}

flame:
  heat_of_combustion: 19.9e6
  latent_heat: 1.2e6          # with the heat that brings the liquid to the boil
  oxygen_demand: 1.5
  surface_temperature: 338

boundaries:
  pool: {face: z-, within: {x: [-0.06, 0.06], y: [-0.06, 0.06]}, type: fuel}
  floor: {face: z-, type: wall}
  air: {face: [x-, x+, y-, y+, z+], type: open}

solver: {mode: transient, end_time: 1.5}
statistics: {from: 0.5}
output: {fields_every: 0.1, history_every: 0.005, probes: {plume: [0, 0, 0.06]}}

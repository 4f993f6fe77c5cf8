description: A gas fire of 63 kW in a room with an open door (Steckler, Quintiere & Rinkinen 1982, test 14)
mesh:
  x: {from: -1.4 m, to: 1.4 m}
  y: {from: -1.4 m, to: 1.4 m}
  z: {from: 0, to: 2.13 m}
fluid: {name: air, model: ideal_gas, reference_temperature: 29 degC}
gravity: [0, 0, -9.81]
turbulence: {model: les}
flame: {fuel: methane}

boundaries:
  burner: {face: z-, within: {x: [-15 cm, 15 cm], y: [-15 cm, 15 cm]}, type: fuel, round: true, power: 62.9 kW}
  door: {face: x+, within: {y: [-37 cm, 37 cm], z: [0, 1.83 m]}, type: open}
  # The test ran until its walls were warm. Light ones get there in seconds.
  lining:
    face: [x-, x+, y-, y+, z+]
    type: wall
    layers: [{thickness: 12.7 mm, conductivity: 0.1, heat_capacity: 2000}]
    convection: &outside {coefficient: 10, temperature: 29 degC}
  floor:
    face: z-
    type: wall
    layers: [{thickness: 38 mm, conductivity: 0.12, heat_capacity: 500}]
    convection: *outside

initial: {noise: 0.1}
solver: {mode: transient, end_time: 60, precision: single}
statistics: {from: 45}
output:
  fields_every: 10
  history_every: 0.5
  probes:
    upper: [1.1, 1.1, 1.66]
    lower: [1.1, 1.1, 0.29]
    door_top: [1.4, 0, 1.77]
    door_above: [1.4, 0, 1.09]
    door_below: [1.4, 0, 0.86]
    door_bottom: [1.4, 0, 0.06]

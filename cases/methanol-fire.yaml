description: A round pool of methanol, 30 cm across
mesh:
  x: {from: -55 cm, to: 55 cm}
  y: {from: -55 cm, to: 55 cm}
  z: {from: 0, to: 1.2 m}
fluid: {name: air, model: ideal_gas, reference_temperature: 20 degC}
gravity: [0, 0, -9.81]
turbulence: {model: les}
flame: {fuel: methanol}

boundaries:
  pool: {face: z-, within: {x: [-15 cm, 15 cm], y: [-15 cm, 15 cm]}, type: fuel, round: true}
  floor: {face: z-, type: wall}
  air: {face: [x-, x+, y-, y+, z+], type: open}

initial: {noise: 0.1}
solver: {mode: transient, end_time: 7, precision: single}
statistics: {from: 2.5}
output: {fields_every: 0.5, history_every: 0.02, probes: {flame: [0, 0, 21 cm], plume: [0, 0, 91 cm]}}

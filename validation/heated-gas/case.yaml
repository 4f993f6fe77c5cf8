description: A column of ideal gas that is heated evenly
mesh: {x: {from: 0, to: 1, cells: 64}, y: {from: 0, to: 1, cells: 1}, periodic: y}
fluid: {model: ideal_gas, rayleigh: 1, prandtl: 1, temperature_ratio: 1, heat_capacity_ratio: 1.4}
gravity: [0, 0]
heat_source: 1
boundaries:
  left: {face: x-, type: wall}
  right: {face: x+, type: wall}
solver: {mode: transient, end_time: 0.5, time_step: 0.005}
output: {fields: false}

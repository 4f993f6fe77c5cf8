description: A tall wall of evaporating fuel in still air, whose flame turns turbulent by itself
# The unit of length is the height at which Ra_x is 2e8, on the flame's temperature.
mesh:
  x: {from: 0, to: 2.4, cells: 40, cluster: start, ratio: 60}
  y:
    - {from: -0.8, to: 0, cells: 6, cluster: end, ratio: 6}
    - {from: 0, to: 6, cells: 110, cluster: start, ratio: 2}
  z: {from: 0, to: 1, cells: 20}
  periodic: [z]
fluid: {rayleigh: 2e8, prandtl: 0.73}
gravity: [0, -1, 0]
turbulence: {model: les}
flame: {transfer_number: 2, stoichiometric_ratio: 0.1, surface_temperature: 0.05}
boundaries:
  fuel: {face: x-, within: {y: [0, 6]}, type: fuel}
  mirror: {face: x-, type: symmetry}
  air: {face: [x+, y-, y+], type: open}
initial: {noise: 0.01}
solver: {mode: transient, precision: single, end_time: 26}
statistics: {from: 11}
output: {fields: false, history_every: 0.25, checkpoint_seconds: 120}

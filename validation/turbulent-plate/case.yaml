description: A tall, isothermal plate in still air, whose boundary layer turns turbulent by itself
# The unit of length is the height at which Ra_x is 2e8. This plate is 7.937 high, so that its own Ra is 1e11.
mesh:
  x: {from: 0, to: 2.4, cells: 32, cluster: start, ratio: 80}
  y:
    - {from: -0.8, to: 0, cells: 6, cluster: end, ratio: 6}
    - {from: 0, to: 7.937, cells: 163, cluster: start, ratio: 2}
  z: {from: 0, to: 1, cells: 24}
  periodic: [z]
fluid: {rayleigh: 2e8, prandtl: 0.71}
gravity: [0, -1, 0]
turbulence: {model: les}
boundaries:
  plate: {face: x-, within: {y: [0, 7.937]}, type: wall, temperature: 1}
  mirror: {face: x-, type: symmetry}
  surroundings: {face: [x+, y-, y+], type: open, temperature: 0}
initial: {noise: 0.01}
solver: {mode: transient, end_time: 34}
statistics: {from: 17}
output: {fields: false, history_every: 0.5, checkpoint_seconds: 120}

# Once the flow is stationary, the ball takes all that the source gives. It starts near that state, which is slow to come.
mesh: {x: {from: 0, to: 1, cells: 14}, y: {from: 0, to: 1, cells: 14}, z: {from: 0, to: 1, cells: 14}}
fluid: {rayleigh: 1e11, prandtl: 7}
gravity: [0, 0, -1]
heat_source: 1
turbulence: {model: les}
solids:
  ball: {sphere: {centre: [0.5, 0.5, 0.65], radius: 0.3}, temperature: 0}
boundaries:
  insulated: {face: [x-, x+, y-, y+, z-, z+], type: wall}
initial: {temperature: 0.0064, noise: 0.0001}
solver: {mode: transient, end_time: 8000}
statistics: {from: 5000}

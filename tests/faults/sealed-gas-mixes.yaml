# No heat passes, and the energy is P V/(gamma - 1), so the pressure stays as it is.
mesh: {x: {from: 0, to: 0.1, cells: 16}, y: {from: 0, to: 0.1, cells: 16}}
fluid: {name: air, model: ideal_gas, reference_temperature: 300}
gravity: [0, -9.81]
boundaries:
  box: {face: [x-, x+, y-, y+], type: wall}
initial: {temperature: 300 + 200*x}
solver: {mode: transient, end_time: 5}

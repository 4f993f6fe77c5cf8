description: A black cube at absolute zero, in which one wall emits 1
mesh: {x: {from: 0, to: 1, cells: 20}, y: {from: 0, to: 1, cells: 20}, z: {from: 0, to: 1, cells: 20}}
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1}
gravity: [0, 0, 0]
radiation: {model: ordinates, absorption: 0, planck: 0.25}
boundaries:
  hot: {face: x-, type: wall, temperature: 0, emissivity: 1}
  opposite: {face: x+, type: wall, temperature: -1, emissivity: 1}
  sides: {face: [y-, y+, z-, z+], type: wall, temperature: -1, emissivity: 1}
initial: {temperature: -1}
solver: {mode: transient, end_time: 0}
output: {fields: false, checkpoint: false}

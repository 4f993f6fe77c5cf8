description: A black square with a hot floor, and a cold bar that hides a part of its ceiling
mesh: {x: {from: 0, to: 1, cells: 40}, y: {from: 0, to: 1, cells: 40}}
fluid: {rayleigh: 1, prandtl: 1, temperature_ratio: 1}
gravity: [0, 0]
radiation: {model: surfaces, planck: 0.25}
solids:
  bar: {box: {x: [0, 0.4], y: [0.45, 0.55]}, temperature: -1, emissivity: 1}
boundaries:
  floor: {face: y-, type: wall, temperature: 0, emissivity: 1}
  ceiling: {face: y+, type: wall, temperature: -1, emissivity: 1}
  sides: {face: [x-, x+], type: wall, temperature: -1, emissivity: 1}
solver: {mode: transient, end_time: 0}
output: {fields: false}

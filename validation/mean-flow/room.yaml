description: The room of IEA Annex 20, with a slot under the ceiling
mesh: {x: {from: 0, to: 9, cells: 60}, y: [{from: 0, to: 0.48, cells: 12}, {from: 0.48, to: 2.832, cells: 36, cluster: both, ratio: 3}, {from: 2.832, to: 3, cells: 8}]}
fluid: {name: air, reference_temperature: 293}
gravity: [0, 0]
boundaries:
  slot: {face: x-, within: {y: [2.832, 3]}, type: inlet, velocity: [0.455, 0], temperature: 293}
  exit: {face: x+, within: {y: [0, 0.48]}, type: open, temperature: 293}
  walls: {face: [x-, x+, y-, y+], type: wall}
turbulence: {model: rans}
output: {fields: false}

description: A cavity of air that is heated from the side
mesh: {x: {from: 0, to: 1}, y: {from: 0, to: 40}}
fluid: {rayleigh: 1e6, prandtl: 0.71}
gravity: [0, -1]
boundaries:
  hot: {face: x-, type: wall, temperature: 0.5}
  cold: {face: x+, type: wall, temperature: -0.5}
  ends: {face: [y-, y+], type: wall}
turbulence: {model: rans}
output: {fields: false}

# A small periodic layer, whose beams take many sweeps to converge. Its radiation lags as that of a large one does.
mesh: {x: {from: 0, to: 2, cells: 32}, y: {from: 0, to: 0.25, cells: 4}, z: {from: 0, to: 1, cells: 48}, periodic: [x, y]}
fluid: {rayleigh: 1e6, prandtl: 0.71, temperature_ratio: 10}
gravity: [0, 0, -1]
radiation: {model: ordinates, absorption: 0.1, planck: 0.1, directions: 32}
boundaries:
  hot: {face: z-, type: wall, temperature: 0.5, emissivity: 0.5}
  cold: {face: z+, type: wall, temperature: -0.5, emissivity: 0.5}
initial: {temperature: 0.5 - z, noise: 0.01}
solver: {mode: transient, max_steps: 4}

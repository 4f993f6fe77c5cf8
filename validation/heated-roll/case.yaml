description: One steady roll between mirrors, in a radiating layer heated from within
mesh:
  x: {from: 0, to: 1, cells: 64}
  y: {from: 0, to: 1, cells: 64, cluster: both, ratio: 2}
fluid: {rayleigh: 3e4, prandtl: 0.7, temperature_ratio: 1}
gravity: [0, -1]
heat_source: 1
radiation: {model: thin_gas, axis: y, kernel: exact, absorption: 0.1, planck: 0.5}
boundaries:
  floor: {face: y-, type: wall, heat_flux: 0, emissivity: 0.1}
  lid: {face: y+, type: wall, temperature: 0, emissivity: 0.9}
  sides: {face: [x-, x+], type: symmetry}
initial: {temperature: "0.2 * (1 - y^2) + 0.02 * cos(pi * x) * sin(pi * y)"}
solver: {mode: steady, end_time: 300}   # the end time serves --set solver.mode=transient

description: A pair of straight rolls, and their disturbances of one wavenumber along the rolls
mesh:
  x: {from: 0, to: 2.016, cells: 48}   # the wavelength of onset
  # Two periodic cells of width h hold just one wave, and the scheme treats it exactly as one of wavenumber 2/h.
  y: {from: 0, to: 2, cells: 2}
  z: {from: 0, to: 1, cells: 32, cluster: both, ratio: 2}
  periodic: [x, y]
fluid: {rayleigh: 5000, prandtl: 0.71}
gravity: [0, 0, -1]
boundaries:
  floor: {face: z-, type: wall, temperature: 0.5}
  lid: {face: z+, type: wall, temperature: -0.5}
initial: {temperature: "0.5 - z + 0.2 * cos(2 * pi * x / 2.016) * sin(pi * z)"}
solver: {mode: steady, advection: central}
stability: {modes: 1, critical: fluid.rayleigh}
output: {fields: false, checkpoint: false}

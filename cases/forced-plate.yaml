description: A stream of thin gas over a hot, black plate (Selamet & Arpaci 1988)
mesh:
  x:   # a run-up, then the plate
    - {from: -0.2, to: 0, cells: 32, cluster: end, ratio: 150}
    - {from: 0, to: 1, cells: 128, cluster: start, ratio: 120}
  y: {from: 0, to: 0.25, cells: 96, cluster: start, ratio: 1000}

# Without gravity the velocity unit is the stream's, and Re = sqrt(rayleigh/prandtl) = 1e6.
fluid: {rayleigh: 0.7e12, prandtl: 0.7, temperature_ratio: 1.5}
gravity: [0, 0]

# The paper's Gamma = absorption x/sqrt(Re_x) reaches 0.12 at the plate's end, and p_inf = 1/(planck absorption) is 5.
# That is past the range of equation 20, as radconv warns; `slab` gives exact transfer.
radiation: {model: thin_gas, axis: y, absorption: 120, planck: 0.00166667}

boundaries:
  stream: {face: x-, type: inlet, velocity: [1, 0], temperature: 0}
  plate: {face: y-, within: {x: [0, 1]}, type: wall, temperature: 1, emissivity: 1}
  run-up: {face: y-, type: symmetry}
  # The stream slides along the top, far from the plate. An open top would let it slow down.
  top: {face: y+, type: inlet, velocity: [1, 0], temperature: 0}
  outlet: {face: x+, type: open, temperature: 0}

initial: {velocity: [1, 0]}
turbulence: {model: none}   # the paper's layer is laminar
solver: {mode: steady}

description: A hot, black, vertical plate in a still, thin, radiating gas (Wu, Wu & Arpaci 1994)
mesh: ../meshes/plate.yaml

fluid:
  rayleigh: 7.33e7        # Gr = 1e8 on the plate's height
  prandtl: 0.733
  temperature_ratio: 10   # T0/dT; the paper's lambda is its inverse
gravity: [0, -1]

radiation:
  model: thin_gas         # equation 20; `none` leaves Ostrach's plate
  axis: x                 # normal to the plate
  absorption: 10          # per plate height
  planck: 0.1             # the paper's p_inf = 1/(planck absorption) is 1

boundaries:
  # The plate is a patch on the left face. Below its leading edge, that face is a mirror.
  plate: {face: x-, within: {y: [0, 1]}, type: wall, temperature: 1, emissivity: 1}
  mirror: {face: x-, type: symmetry}
  surroundings: {face: [x+, y-, y+], type: open, temperature: 0}

solver: {mode: steady}

description: A laminar flame on a vertical wall of evaporating fuel (Arpaci 1995)
mesh:
  x: {from: 0, to: 0.6, cells: 96, cluster: start, ratio: 60}
  y:
    - {from: -0.5, to: 0, cells: 32, cluster: end, ratio: 60}
    - {from: 0, to: 1, cells: 96, cluster: start, ratio: 15}

fluid:
  rayleigh: 7.3e7   # Gr = 1e8 on the wall's height and the flame's temperature
  prandtl: 0.73     # and so the Schmidt number
gravity: [0, -1]

flame:
  transfer_number: 2          # B
  stoichiometric_ratio: 0.1   # r
  surface_temperature: 0.05   # the air is at 0, and the flame at 1

boundaries:
  fuel: {face: x-, within: {y: [0, 1]}, type: fuel}
  mirror: {face: x-, type: symmetry}
  air: {face: [x+, y-, y+], type: open}

solver: {mode: steady}

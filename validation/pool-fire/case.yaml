description: A square pool fire of unit width, flush with an insulated floor
mesh:
  # The burning rate is singular at the rim, and the flame is thinnest there.
  x: &across
    - {from: -1.5, to: -0.5, cells: 16, cluster: end, ratio: 20}
    - {from: -0.5, to: 0.5, cells: 40, cluster: both, ratio: 4}
    - {from: 0.5, to: 1.5, cells: 16, cluster: start, ratio: 20}
  y: *across
  z: {from: 0, to: 1.5, cells: 56, cluster: start, ratio: 126}
fluid: {rayleigh: 1e9, prandtl: 0.73}
gravity: [0, 0, -1]
turbulence: {model: les}
flame: {transfer_number: 2, stoichiometric_ratio: 0.1, surface_temperature: 0.05}
boundaries:
  pool: {face: z-, within: {x: [-0.5, 0.5], y: [-0.5, 0.5]}, type: fuel}
  floor: {face: z-, type: wall}
  air: {face: [x-, x+, y-, y+, z+], type: open}
initial: {noise: 0.01}
solver: {mode: transient, precision: single, end_time: 36}
statistics: {from: 8}
output: {history_every: 0.1}

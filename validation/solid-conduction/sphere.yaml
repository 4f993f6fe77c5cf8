description: An eighth of a warm sphere, whose surface is suddenly held at 0
mesh: {x: &axis {from: 0, to: 1.1, cells: 24}, y: *axis, z: *axis}
fluid: {rayleigh: 1, prandtl: 1}
gravity: [0, 0, 0]
solids:
  bath: {box: {}, temperature: 0}
  ball: {sphere: {centre: [0, 0, 0], radius: 1}, conductivity: 3, heat_capacity: 6}
boundaries:
  mirrors: {face: [x-, x+, y-, y+, z-, z+], type: symmetry}
initial: {temperature: 1}
solver: {mode: transient, end_time: 0.4}
output: {fields: false, checkpoint: false}

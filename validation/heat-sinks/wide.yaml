description: A quarter of a heat sink with 7 fins, whose base lies flush in an insulated floor
mesh: {x: {from: 0, to: 110 mm}, y: {from: 0, to: 110 mm}, z: {from: 0, to: 120 mm}, max_cells: 60000}
fluid: {name: air, reference_temperature: 318}
gravity: [0, 0, -9.81]
radiation: {model: surfaces}
solids:
  fin1: {box: {x: [0 mm, 1 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
  fin2: {box: {x: [15.35 mm, 17.35 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
  fin3: {box: {x: [31.7 mm, 33.7 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
  fin4: {box: {x: [48.05 mm, 50.05 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
boundaries:
  base: {face: z-, within: {x: [0, 50.05 mm], y: [0, 50 mm]}, type: wall, temperature: 343, emissivity: 0.1}
  floor: {face: z-, type: wall, emissivity: 0.9}
  mirrors: {face: [x-, y-], type: symmetry}
  room: {face: [x+, y+, z+], type: open, temperature: 293}
solver: {mode: transient, end_time: 8}
statistics: {from: 3}
initial: {temperature: 293}
output: {fields: false}

description: A quarter of a heat sink with 14 fins, whose base lies flush in an insulated floor
mesh: {x: {from: 0, to: 110 mm}, y: {from: 0, to: 110 mm}, z: {from: 0, to: 120 mm}, max_cells: 60000}
fluid: {name: air, reference_temperature: 318}
gravity: [0, 0, -9.81]
radiation: {model: surfaces}
solids:
  fin1: {box: {x: [2.775 mm, 4.775 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
  fin2: {box: {x: [10.325 mm, 12.325 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
  fin3: {box: {x: [17.875 mm, 19.875 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
  fin4: {box: {x: [25.425 mm, 27.425 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
  fin5: {box: {x: [32.975 mm, 34.975 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
  fin6: {box: {x: [40.525 mm, 42.525 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
  fin7: {box: {x: [48.075 mm, 50.075 mm], y: [0, 50 mm], z: [0, 14 mm]}, temperature: 343, emissivity: 0.1}
boundaries:
  base: {face: z-, within: {x: [0, 50.075 mm], y: [0, 50 mm]}, type: wall, temperature: 343, emissivity: 0.1}
  floor: {face: z-, type: wall, emissivity: 0.9}
  mirrors: {face: [x-, y-], type: symmetry}
  room: {face: [x+, y+, z+], type: open, temperature: 293}
solver: {mode: transient, end_time: 8}
statistics: {from: 3}
initial: {temperature: 293}
output: {fields: false}

description: A turbulent cube of humid air, 60 cm wide and heated from below, with exact radiation on half a million cells
mesh:
  x: {from: 0, to: 60 cm, cells: 80, cluster: both, ratio: 3}
  y: {from: 0, to: 60 cm, cells: 80, cluster: both, ratio: 3}
  z: {from: 0, to: 60 cm, cells: 80, cluster: both, ratio: 4}
fluid: {name: air}
gravity: [0, 0, -9.81]

# Water vapour absorbs in bands. `ordinates` carries them as four grey gases and a clear one.
radiation: {model: ordinates, directions: 32, gas: {relative_humidity: 80 %}}

boundaries:
  floor: {face: z-, type: wall, temperature: 32 degC, emissivity: 0.9}
  lid: {face: z+, type: wall, temperature: 30 degC, emissivity: 0.9}
  sides: {face: [x-, x+, y-, y+], type: wall, emissivity: 0.1}   # insulated, and lined with foil

# At Ra 4e7 the gas falls through the cube in about 3 s. The run warns that the widest cells are 4 times the smallest eddies,
# where π is the usual limit: --refine=1.35 meets it.
initial: {temperature: 31 degC, noise: 0.1}
solver: {mode: transient, end_time: 800}
statistics: {from: 150}
output: {history_every: 2}

description: A 30 cm electric heating panel on a wall in humid air, in SI units
mesh:                                # metres
  x: {from: 0, to: 0.25, cells: 64, cluster: start, ratio: 60}
  y:
    - {from: -0.15, to: 0, cells: 24, cluster: end, ratio: 20}
    - {from: 0, to: 0.3, cells: 64, cluster: both, ratio: 8}
    - {from: 0.3, to: 0.45, cells: 24, cluster: start, ratio: 12}

fluid:                               # air at 300 K
  density: 1.177                     # kg/m^3
  specific_heat: 1007                # J/(kg K)
  conductivity: 0.0263               # W/(m K)
  kinematic_viscosity: 1.57e-5       # m^2/s
  expansion: 3.333e-3                # 1/K
  reference_temperature: 300         # K; all temperatures are in kelvin
gravity: [0, -9.81]
scales: {length: 0.3, temperature: 20}   # L and dT in the reported Nu and Ra

radiation: {model: thin_gas, axis: x, absorption: 0.5}   # 1/m

boundaries:
  # The panel takes the temperature at which convection and radiation together carry off its 200 W/m^2.
  panel: {face: x-, within: {y: [0, 0.3]}, type: wall, heat_flux: 200, emissivity: 0.9}
  wall: {face: x-, type: wall, emissivity: 0.9}
  room: {face: [x+, y-, y+], type: open, temperature: 293.15}

initial: {temperature: 293.15}
solver: {mode: steady}

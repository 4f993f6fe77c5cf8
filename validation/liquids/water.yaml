description: Water between walls at 10 and 0 degC, which turns in two opposed cells
mesh:
  x: {from: 0, to: 38 mm, cells: 96, cluster: both, ratio: 2}
  y: {from: 0, to: 38 mm, cells: 96, cluster: both, ratio: 2}
fluid:
  model: liquid
  density: >
    999.840281167108 + 0.0673268037314653 * (T - 273.15) - 0.00894484552601798 * (T - 273.15)^2
    + 8.78462866500416e-5 * (T - 273.15)^3 - 6.62139792627547e-7 * (T - 273.15)^4
  specific_heat: 4212
  conductivity: 0.566
  kinematic_viscosity: 1.7892e-6
gravity: [0, -9.81]
boundaries:
  warm: {face: x-, type: wall, temperature: 10 degC}
  cold: {face: x+, type: wall, temperature: 0 degC}
  insulated: {face: [y-, y+], type: wall}
solver: {stability: skip}
output: {fields: false}

description: The first instant of the flow of Arnold, Beltrami and Childress, which only a closure can drain
mesh: {x: &axis {from: 0, to: 6.283185307179586, cells: 64}, y: *axis, z: *axis, periodic: [x, y, z]}
fluid: {rayleigh: 1e20, prandtl: 1}
gravity: [0, 0, 0]
heat_source: 1e8   # warms it evenly by 1e-5, against which its energy can be balanced
turbulence: {model: vreman}
initial: {temperature: sin(x + y), velocity: [sin(z) + cos(y), sin(x) + cos(z), sin(y) + cos(x)]}
solver: {mode: transient, end_time: 1e-3, time_step: 5e-4}
statistics: {from: 0}
output: {fields: false, checkpoint: false}

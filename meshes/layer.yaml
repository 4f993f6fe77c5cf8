# An endless horizontal layer of unit depth, repeating every 2 depths.
x: {from: 0, to: 2, cells: 64}
y: {from: 0, to: 2, cells: 64}
z: {from: 0, to: 1, cells: 48, cluster: both, ratio: 3}
periodic: [x, y]

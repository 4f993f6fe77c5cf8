# The unit cube, with small cells along all six walls.
x: {from: 0, to: 1, cells: 48, cluster: both, ratio: 8}
y: {from: 0, to: 1, cells: 48, cluster: both, ratio: 4}
z: {from: 0, to: 1, cells: 48, cluster: both, ratio: 8}

# The unit square, with small cells along all four walls.
x: {from: 0, to: 1, cells: 128, cluster: both, ratio: 8}
y: {from: 0, to: 1, cells: 128, cluster: both, ratio: 8}

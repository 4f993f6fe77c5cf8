# Beside a vertical plate that runs from y = 0 to 1 at x = 0.
# Wide enough for the wall's radiation to fade: 5/absorption or more.
x: {from: 0, to: 0.6, cells: 96, cluster: start, ratio: 150}
# The fluid below the plate feeds its leading edge, where the two segments meet with their smallest cells.
y:
  - {from: -0.5, to: 0, cells: 32, cluster: end, ratio: 60}
  - {from: 0, to: 1, cells: 96, cluster: start, ratio: 15}

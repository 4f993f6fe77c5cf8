title: A row of fins
text: Isothermal plates whose thickness is a tenth of the gap, on the mesh that radconv chooses.
measurements: Bar-Cohen & Rohsenow (1984)
runs:
  case: case.yaml
  over: {El: [10, 50, 300]}
  set: {fluid.rayleigh: $(20 * El)}
  checks:
    quantity: Mean Nu on the gap
    against: El
    computed: solids.fin.heat_flow.total / 40
    reference: bar_cohen_rohsenow(El)
    tolerance: 0.1
    reason: The law joins two limits, and knows neither the plates' thickness nor the losses at the entrance.
    source: Bar-Cohen & Rohsenow (1984)

description: A turbulent layer of radiating gas, heated from within, on an insulated floor under a cold lid (Arpaci 1995)
mesh: ../meshes/layer.yaml

# The temperature unit is u''' L^2/k. The source is then 1, the Rayleigh number is Arpaci's Ra_I,
# and the layer's Nusselt number is 1/(the floor's temperature).
fluid: {rayleigh: 1e7, prandtl: 0.7, temperature_ratio: 1}
gravity: [0, 0, -1]
heat_source: 1

radiation: {model: thin_gas, axis: z, kernel: exact, absorption: 0.1, planck: 0.5}

boundaries:
  floor: {face: z-, type: wall, heat_flux: 0, emissivity: 0.1}   # re-radiates what it absorbs
  lid: {face: z+, type: wall, temperature: 0, emissivity: 0.9}

# Close to the final mean profile, which shortens the start; the noise sets off the convection.
initial: {temperature: "0.06 * tanh((1 - z) / 0.06)", noise: 0.001, seed: 1}

solver: {mode: transient, end_time: 600}   # in free-fall times
statistics: {from: 250}                     # results are means from then on
output: {fields_every: 50, history_every: 1}

title: A fire in a tube
text: >
  The fuel is so scarce that it all burns in the time τ = √(2 Δ/g), and the gas hardly moves. A pool under hot gas
  evaporates what its film passes. These check the equations of the model, and not the model against a real fire.
runs:
  - case: case.yaml
    let: &mixing
      tau: sqrt(2 * 0.1 / 9.81)
      supplied: 1e-7 * 0.1 * 2e7
    checks:
      - &release
        quantity: The heat release
        computed: flame.heat_release
        reference: supplied * (1 - exp(-0.2 / tau))
        tolerance: 0.002
        reason: There are 100 steps, and the gas expands by less than 0.1 %.
        source: Exact
      - <<: *release
        quantity: The heat that the gas keeps
        computed: (temperature.mean - 293) * 1.2 * 1000 * 0.1 * 0.8
        reference: (1 - 0.3) * supplied * (0.2 - tau * (1 - exp(-0.2 / tau)))
  - case: case.yaml
    set:
      fluid.reference_temperature: 1000
      flame: {fuel: methane, surface_temperature: 293, radiative_fraction: 0}   # which leaves out the soot
      radiation: {model: ordinates, directions: 8, tolerance: 0.001}
      boundaries.fuel.mass_flux: 1e-6
      boundaries.air.temperature: 293
    let:
      <<: *mixing
      burnt: 1e-6 * 0.1 * (0.2 - tau * (1 - exp(-0.2 / tau))) / 1.2   # its volume, had it the gas's density
      absorption: 28.96 / 16.04 * (27.374 + 2 * 5.5755)   # the Planck means of CO2 and H2O at 1000 K, for each mole of methane
    checks:
      <<: *release
      quantity: What the products radiate at 1000 K
      computed: -boundaries.fuel.heat_flow.radiative - boundaries.air.heat_flow.radiative
      reference: 4 * 5.670374419e-8 * (1000^4 - 293^4) * absorption * burnt
  - &pool
    case: case.yaml
    set: &film
      fluid.conductivity: 0.024
      fluid.kinematic_viscosity: 2e-5
      flame.surface_temperature: 293
      turbulence.model: les
      boundaries.fuel.mass_flux: null
      initial.temperature: 1000
      solver: {mode: transient, end_time: 0}
    let:
      warmth: (flame.temperature + 293) / (2 * 293)
      h: 0.15 * 0.024 * (9.81 * (flame.temperature - 293) / (293 * warmth) / (2e-5 * warmth)^2)^(1/3)
      blown: 0.01 / (exp(0.01 * 1000 / h) - 1)   # what is left of h/c under the vapour that lights the pool
    checks:
      <<: *release
      quantity: The heat that crosses a pool's film, and that the oxygen releases in it
      computed: -boundaries.fuel.heat_flux.conductive
      reference: blown * (1000 * (1000 - 293) + (1 - 0.3) * 2e7 * 0.232 / 2)
  - <<: *pool
    set: {<<: *film, flame.radiative_fraction: 0.9, solver: {mode: transient, end_time: 1e-4, time_step: 1e-5}}
    let:
      lag: 2 * sqrt(0.1 / 9.81) * (history.burning_rate_fuel - history.burning_rate_fuel(9e-5)) / 1e-5
    checks:
      <<: *release
      quantity: The heat that evaporates the pool, which gets a quarter of the radiation
      computed: 1e6 * boundaries.fuel.mass_flux * (1 + lag / boundaries.fuel.burning_rate)
      reference: 0.93 * 0.9 * flame.heat_release / (4 * 0.1) - boundaries.fuel.heat_flux.conductive

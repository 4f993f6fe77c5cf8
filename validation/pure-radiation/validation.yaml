title: Radiative heating beyond the conductive layer
text: >
  The plate in a stream at Pr 1000, where conduction reaches to about eta = 0.6, and the velocity is linear to about eta = 2.
  In between, Selamet and Arpaci let radiation alone heat the gas.
laws:
  - Selamet & Arpaci (1988), eq. 33
  - The same, with its right-hand side times 3/5
runs:
  case: ../../cases/forced-plate.yaml
  set:
    fluid: {rayleigh: 1e15, prandtl: 1000, temperature_ratio: 1.5}
    radiation: {model: thin_gas, axis: y, kernel: exact, absorption: 10, planck: 7.5e-7}
    solver.stability: skip
  checks:
    - &printed
      quantity: The rise of temperature
      over: {x: [0.2, 0.8], eta: [1, 1.25, 1.5, 2]}
      let:
        y: eta * sqrt(x) / 1000
        tau: 10 * y
        E2: 1 + tau * (ln(tau) - 0.42278)   # the start of its series
        Te: 1.5 * (1 + ((5/3)^4 - 1) * E2 / 2)^0.25
        s: 16 * (Te / 1.5)^3 / (7.5e-7 * 1e9) * 10 * x / eta
      against: eta
      series: x
      computed: profiles.temperature(x, y)
      reference: Te * pure_radiation(s, 1.5 / Te) - 1.5
      tolerance: 0.1
      reason: The velocity is linear to 6 % there, and conduction is negligible.
      source: Selamet & Arpaci (1988), eq. 33
    - <<: *printed
      reference: Te * pure_radiation(0.6 * s, 1.5 / Te) - 1.5
      source: The same, with its right-hand side times 3/5

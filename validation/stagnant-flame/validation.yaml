title: A flat flame sheet
text: >
  This is Stefan's problem of evaporation. The fuel blows at λ √(D/t), where B = √π λ exp(λ²) (1 + erf λ), and the scalar is
  erfc(η - λ)/erfc(-λ), with η = y/(2 √(D t)). Temperature is linear in it on either side of the sheet.
runs:
  case: case.yaml
  let:
    lambda: 0.5
    B: sqrt(pi) * lambda * exp(lambda^2) * (1 + erf(lambda))
    on_sheet: 0.1 * (1 + B) / (B * 1.1)
    Z: (1 - erf(y / 2 - lambda)) / (1 + erf(lambda))
  set: {flame.transfer_number: $(B)}
  checks:
    - &rate
      quantity: The burning rate
      computed: boundaries.fuel.burning_rate
      reference: lambda
      tolerance: 0.003
      reason: The layer is about 100 cells thick, but starts from none.
      source: Exact
    - <<: *rate
      quantity: The temperature on the fuel's side of the sheet
      let: {y: 1.5}
      computed: probes.rich.temperature
      reference: 0.05 + 0.95 * (1 - Z) / (1 - on_sheet)
    - {<<: *rate, quantity: The temperature on the air's side, let: {y: 3.5}, computed: probes.lean.temperature, reference: Z / on_sheet}

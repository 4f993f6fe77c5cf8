title: A cube whose absorption varies
text: The net loss of an isothermal gas along a centre line. Its absorption coefficient falls from 1 in the middle to 0.1 on the walls.
runs:
  case: case.yaml
  table: reference.csv
  set: {output.probes.line: ["$(x)", 0, 0]}
  checks:
    quantity: div qR
    against: x
    computed: -history.line_temperature / 1e-9
    reference: div_q
    tolerance: 0.01
    reason: 128 directions leave an error of this order.
    source: Burns & Christon (1997), as transcribed

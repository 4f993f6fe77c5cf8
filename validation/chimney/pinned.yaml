# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Mean Nu": [0.00057443, -0.0113469, -0.0673019, -0.0607464, 0.0304967, 0.03961]
"Mean Nu beside measurements": [0.0125823, 0.00450827, 0.00230114, -0.0265853, -0.0348817, -0.126373, -0.0282864, -0.0358352, 0.0674465, -0.0587161, -0.0801831, -0.0381789, -0.0166123]

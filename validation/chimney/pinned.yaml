# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Mean Nu": [0.00057443, -0.0113469, -0.0673019, -0.0607464, 0.0304967, 0.03961]

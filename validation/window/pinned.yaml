# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Nu across the gap": [0.000997188, 0.00984096, 0.0245449, 0.0195334, -0.0231934]

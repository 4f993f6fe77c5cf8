# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Mean Nu": [0.143234, 0.0928019, 0.0174074]

# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Nu": [-0.0997864, -0.0727951, -0.0420776, -0.0410151, -0.078511, -0.133393]

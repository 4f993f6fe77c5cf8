# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Mean Nu on the gap": [-0.0779387, -0.0635216, 0.0336717]

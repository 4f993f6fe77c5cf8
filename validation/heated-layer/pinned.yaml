# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Nu in water": [0.138]

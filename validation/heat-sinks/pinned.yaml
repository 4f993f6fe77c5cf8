# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"h with fourteen fins": [-0.275476, -0.121475, -0.150339]
"h with seven fins": [-0.190252, 0.00684571, -0.225764]

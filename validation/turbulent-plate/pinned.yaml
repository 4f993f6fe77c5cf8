# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Mean Nu": [-0.113, -0.1, -0.1]
"The first of them with no trip": [-0.349]

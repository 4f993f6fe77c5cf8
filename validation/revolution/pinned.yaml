# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Mean Nu of a sphere in open air": [-0.0731747, -0.0460119, -0.0320713, -0.0200654]

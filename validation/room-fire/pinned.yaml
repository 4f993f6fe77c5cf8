# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"The flow out of the door, in kg/s": [-0.0862904, -0.0572077, -0.0722932, -0.053791, -0.0593853]
"The height of the neutral plane, in m": [-0.0366645, -0.0411216, 0.0517071, -0.0371327, -0.0204475]
"The upper layer's rise of temperature, in K": [-0.117755, -0.129809, -0.124491, -0.108789, -0.084441]

# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Mean Nu": [-0.0578178, 0.0269637, 0.00527463]
"The first of them with a tenth of a cell in the sublayer": [-0.0799237]
"The second with a quarter of a cell in the sublayer": [-0.0763288]

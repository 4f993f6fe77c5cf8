# The gaps of the validations, which may not grow: one for each point, or the largest for all.
"Its mean temperature": [-0.041]
"Its mean velocity": [-0.21]
"Mean Nu in the square cavity": [-0.094]
"Nu in the tall cavity": [-0.01, -0.125]
"The temperature across its hot wall's layer": [0.042]
"The velocity across that layer": [-0.048]

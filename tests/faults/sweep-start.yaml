case: sweep-start-case.yaml
vary: {initial.temperature: [1, 2, 4]}
quantities: {mean: temperature.mean}

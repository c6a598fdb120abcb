problems:
  - {name: own, label: throws, data: {A: [[2, 1], [1, 2]]}, start: 1, operator: "A * x + 0 * x[1 + max(x[1] - 5, 0)]"}
  - {name: own, label: sound, data: {A: [[2, 1], [1, 2]]}, start: 1, operator: "A * x + 0 * x[dim]"}
methods: {name: projected-gradient, lambda: [5, 0.1]}
stop: {max_iterations: 2}

problems:
  - name: own
    label: least squares
    dim: 3
    params: {m: 6}
    data: {A: "randn(m, dim)", b: "randn(m, 1)"}
    components: m
    component: (v, i) -> (dot(A[i, :], v) - b[i]) * A[i, :] + v
    operator: A' * (A * x - b) / m + x
    L: norm(A)^2 / m + 1
    metrics: {size: norm(x)}
methods:
  - {name: pc, label: Searched, gamma: "between(0.5, 1.9)"}
  - extragradient
  - name: one-term
    iterate: x_next = x - 0.1 / n * F(x, randi(components))
seeds: 1..3
search: {trials: 3}
stop: {tolerance: 1e-3, max_iterations: 30}
record: {trace: 10, watch: {E: x - x_next}}

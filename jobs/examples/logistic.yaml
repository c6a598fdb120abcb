# Sparse logistic regression, one sample at a time
problems:
  - name: classifier
    dim: 20
    params: {m: 1000, w: 0.01}
    data:
      A: randn(m, dim) + randn(m, 1)    # features with a common part
      truth: spikes(dim, 4)
      b: where(rand(m) < 1 / (1 + exp(-A * truth)), 1, -1)
    operator: -A' * (b / (1 + exp(b * (A * x)))) / m
    components: m
    component: (v, i) -> -b[i] / (1 + exp(b[i] * dot(A[i, :], v))) * A[i, :]
    L: norm(A)^2 / (4 * m)
    L_mean: sqrt(norm(A' * diag(sum(A .^ 2, 2)) * A) / m) / 4    # bounds the components' L in mean
    penalty: {name: l1, weight: w}
    start: 0
    metrics:
      objective: mean(log1p(exp(-b * (A * x)))) + w * norm(x, 1)
methods:
  - extragradient
  - fista
  - variance-reduced-extragradient
seeds: 1..6
stop: {rule: none, max_evaluations: 200}    # in epochs: m components count as one F
tables:
  - {rows: [label], values: [residual, objective, epochs]}
figures:
  - {kind: convergence, x: epochs}
  - {kind: solution, against: truth, only: {label: variance-reduced-extragradient}}

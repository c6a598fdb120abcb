problems:
  - {name: affine, label: numbers, M: [[1, 0], [0, 1]], q: -4 -3, start: [[0], [1]]}
  - name: own
    label: blur
    dim: 4
    params: {n: 4}
    data: {K: "ones(2, 2) / 4", R: randn(dim)}
    operator: "conv2(reshape(x, 2, 2), K)[:] + x - R * 2^1^2"
    L: 2
    start: [1 -2, 3, 4, 5]
    metrics: {relative_residual: "norm(F(x)) % of F"}
methods:
  - name: pc
    label: !mine Algorithm 1
    gamma: [0.5, 1.5]
    lambda: 0.2 / sqrt(n)
    where: ! gamma > 1
stop: {max_iterations: 20}
record: {trace: 10}
tables:
  - {name: cost, rows: [problem_label], values: [evaluations, seconds]}

title: Monotone and Lipschitz, with a penalty
problems:
  - name: lasso
    dim: 60
    data:
      A: randn(30, dim) / sqrt(30)
      b: A * spikes(dim, 6) + 0.05 * randn(30)
    operator: &least-squares A' * (A * x - b)
    L: norm(A)^2
    penalty: {name: l1, weight: 0.05}
  - name: correlated-lasso-box
    dim: 30
    data:
      A: randn(40, dim) * toeplitz(0.7^(0:dim - 1)) / 10
      b: A * (2 * spikes(dim, 8)) + 0.05 * randn(40)
    operator: *least-squares
    L: norm(A)^2
    penalty: {name: l1, weight: 0.03}
    set: {name: box, lower: -1, upper: 1}
  - name: group-lasso-orthant
    dim: 40
    data:
      A: randn(30, dim) / sqrt(30)
      b: A * [randn(12); zeros(28)] + 0.1 * randn(30)
    operator: *least-squares
    L: norm(A)^2
    penalty: {name: group, size: 4, weight: 0.2}
    set: orthant
  - name: total-variation-box
    dim: 40
    data:
      A: toeplitz([0.5; 0.25; zeros(dim - 2)])
      b: A * kron(1.5 * randn(8), ones(5)) + 0.1 * randn(dim)
    operator: *least-squares
    L: 1
    penalty: {name: tv, weight: 0.05}
    set: {name: box, lower: -1, upper: 1}
  - name: matrix-completion
    dim: 25
    data:
      seen: rand(dim, 1) < 0.7
      b: reshape(randn(5, 2) * randn(2, 5), dim, 1)
    operator: seen * (x - b) + 0.01 * x
    L: 1.01
    penalty: {name: nuclear, rows: 5, weight: 0.3}
  - name: sparse-logistic-ball
    dim: 20
    data:
      X: randn(60, dim)
      A: diag(sign(X * spikes(dim, 5) + randn(60) / 2)) * X
    operator: -A' * (1 / (1 + exp(A * x))) / 60
    L: norm(A)^2 / 240
    penalty: {name: l1, weight: 0.02}
    set: {name: ball, radius: 2}
  - name: affine
    label: sparse-skew-box
    dim: 20
    data: &skew
      G: randn(dim, dim)
      K: (G - G') / norm(G - G')
    M: 0.01 * eye(dim) + K
    q: randn(dim) / 2
    penalty: {name: l1, weight: 0.2}
    set: {name: box, lower: -2, upper: 2}
  - name: affine
    label: shrunk-mixed-orthant
    dim: 30
    data: *skew
    M: diag(10^linspace(-2, 0, dim)) + K
    q: randn(dim)
    penalty: {name: l2, weight: 1}
    set: orthant

# A monotone operator times a positive function is pseudo-monotone, and has the same solutions.
title: Pseudo-monotone and Lipschitz, but not monotone
problems:
  - name: damped-symmetric-box
    dim: 20
    data:
      U: orth(randn(dim, dim))
      M: U * diag(10^linspace(-1.5, 0, dim)) * U'
      q: randn(dim) / 2
    operator: &damped (M * x + q) / (1 + norm(M * x + q)^2)
    L: norm(M)
    set: {name: box, lower: -4, upper: 4}
  - name: damped-mixed-simplex
    dim: 20
    data:
      B: randn(dim, dim)
      G: randn(dim, dim)
      M: B * B' / norm(B)^2 + (G - G') / norm(G - G')
      q: randn(dim) / 4
    operator: *damped
    L: norm(M)
    set: {name: simplex, total: 10}
  - name: unit-skew-ball
    dim: 20
    data: &nearly-skew
      G: randn(dim, dim)
      M: 0.02 * eye(dim) + (G - G') / norm(G - G')
      q: randn(dim, 1) / 2
    operator: &unit (M * x + q) / sqrt(1 + norm(M * x + q)^2)
    L: norm(M)
    set: {name: ball, radius: 4}
  - name: unit-skew-space
    dim: 10
    data: *nearly-skew
    operator: *unit
    L: norm(M)
  - name: unit-mixed-orthant
    dim: 20
    data:
      U: orth(randn(dim, dim))
      G: randn(dim, dim)
      M: U * diag(10^linspace(-2, 0, dim)) * U' + 0.5 * (G - G') / norm(G - G')
      q: randn(dim) / 2
    operator: *unit
    L: norm(M)
    set: orthant
  - name: bump-symmetric-polyhedron
    dim: 12
    data:
      B: randn(dim, dim)
      M: B * B' / norm(B)^2 + 0.05 * eye(dim)
      q: randn(dim, 1) / 2 - 0.3
    operator: &bump (0.2 + exp(-norm(x)^2 / 8)) * (M * x + q)
    # With r = norm(x), the bump's slope is at most 0.31, and r times that slope at most 0.74.
    L: &bump-constant 1.94 * norm(M) + 0.31 * norm(q)
    set: {name: polyhedron, constraints: 6}
  - name: bump-skew-box
    dim: 12
    data: *nearly-skew
    operator: *bump
    L: *bump-constant
    set: {name: box, lower: -1, upper: 1}
  - name: logarithm-box
    dim: 20
    data:
      A: randn(30, dim) / sqrt(30)
      b: 3 * A * randn(dim) + randn(30) / 4
    # The gradient of log(4 + norm(A x - b)^2) / 2.
    operator: A' * (A * x - b) / (4 + norm(A * x - b)^2)
    L: norm(A)^2 / 4
    set: {name: box, lower: -4, upper: 4}

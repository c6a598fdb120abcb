# The first player minimises and the second maximises; x holds the strategies of both.
title: Zero-sum games and saddle problems
problems:
  - name: matrix-game
    label: uniform-game
    dim: 16
  - name: matrix-game
    label: gaussian-wide-game
    dim: 24
    A: randn(6, 18)
  - name: matrix-game
    label: patrol-game
    dim: 16
    data:
      wealth: abs(randn(8, 1)) + 0.2
    A: (1 - toeplitz(exp(-0.8 * (0:7)))) * diag(wealth)
  - name: affine
    label: bilinear-balls
    dim: 30
    data:
      A: randn(15, 15) / sqrt(15)
    M: "[zeros(15, 15), A; -A', zeros(15, 15)]"
    q: randn(dim)
    set: {name: product, parts: [{name: ball, radius: 3, dim: 15}, {name: ball, radius: 3, dim: 15}]}
  - name: affine
    label: bilinear-space
    dim: 20
    data:
      A: orth(randn(10, 10)) * diag(linspace(0.15, 1, 10)) * orth(randn(10, 10))
    M: "[zeros(10, 10), A; -A', zeros(10, 10)]"
    q: randn(dim)
  - name: affine
    label: quadratic-boxes
    dim: 30
    data:
      A: randn(15, 15) / sqrt(15)
      B: randn(15, 5) / 8
      D: randn(15, 5) / 8
    M: "[B * B', A; -A', D * D']"
    q: randn(dim)
    set: {name: box, lower: -1, upper: 1}
  - name: affine
    label: constrained-quadratic
    dim: 30
    data:
      B: randn(20, 30) / sqrt(30)
      A: randn(10, 20) / sqrt(20)
    M: "[B * B', A'; -A, zeros(10, 10)]"
    q: "[randn(20); rand(10)]"
    set: {name: product, parts: [{name: space, dim: 20}, {name: orthant, dim: 10}]}
  - name: worst-case-classifier
    dim: 26
    data:
      A: randn(20, 6) / 2 + 0.2
    # The first player's weights lie in a ball, and the second weighs the samples.
    operator: |
      margin = A * x[1:6]
      weight = x[7:end]
      [0.1 * x[1:6] - A' * (weight / (1 + exp(margin))); 2 * weight - log1p(exp(-margin))]
    L: norm(A) + norm(A)^2 / 4 + 2
    set: {name: product, parts: [{name: ball, radius: 2, dim: 6}, {name: simplex, dim: 20}]}

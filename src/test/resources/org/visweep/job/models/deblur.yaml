problems:
  - name: blurred-disc
    dim: 256
    data:
      i: (1:16) * ones(16)'
      X: where((i - 8) .^ 2 + (i' - 8) .^ 2 <= 20, 1, 0)
      k: exp(-(-2:2)^2 / 2)
      K: k * k' / sum(k)^2
      B: conv2(X, K, 'same')
    operator: |
      U = conv2(conv2(reshape(x, 16, 16), K, 'same') - B, K, 'same')
      U[:]
    L: 1
    set: {name: box, lower: 0, upper: 1}
    start: B[:]
    metrics:
      psnr: -10 * log10(mean((x - X[:])^2))
methods: [extragradient]
stop: {rule: none, max_iterations: 200}

# Sharpen a blurred and noisy picture
problems:
  - name: shapes
    params: {side: 64, w: 0.0005, delta: 0.01}
    dim: side^2
    data:
      down: linspace(0, 1, side) * ones(side)'
      across: down'
      disc: where((down - 0.3) .^ 2 + (across - 0.3) .^ 2 < 0.04, 1, 0)
      square: where(max(abs(down - 0.3), abs(across - 0.75)) < 0.13, 0.6, 0)
      bars: where(abs(down - 0.75) < 0.13, 0.8, 0) .* where(sin(50 * across) > 0, 1, 0)
      original: disc + square + bars
      bell: exp(-(-6:6)^2 / 10)
      K: bell * bell' / sum(bell)^2  # symmetric, so the blur is its own adjoint
      blurred: conv2(original, K, 'same') + 0.01 * randn(side, side)
      D: speye(side)[2:end, :] - speye(side - 1, side)
    # Least squares, plus w times the total variation, whose kink is rounded off within delta.
    operator: |
      U = reshape(x, side, side)
      edges = D' * clip(D * U / delta, -1, 1) + clip(U * D' / delta, -1, 1) * D
      G = conv2(conv2(U, K, 'same') - blurred, K, 'same') + w * edges
      G[:]
    L: 1 + 8 * w / delta
    set: {name: box, lower: 0, upper: 1}
    start: clip(blurred[:], 0, 1)
    metrics:
      psnr: -10 * log10(mean((x - original[:])^2))
methods:
  - {name: projected-gradient, lambda: 1 / L}
  - fista
  - golden-ratio-adaptive
stop: {rule: none, max_evaluations: 300}
tables:
  - {rows: [label], values: [psnr, residual]}
figures:
  - {kind: image, beside: [original, blurred], only: {label: [projected-gradient, fista]}}
  - {kind: convergence, x: evaluations, y: psnr, yscale: linear}

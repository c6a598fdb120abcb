problems:
  - {name: own, label: sound, dim: 2, operator: x - 1, start: 0, solution: 1}
  - {name: own, label: far, dim: 1, operator: x / sqrt(1 + x^2), start: 1e17}
methods:
  - {name: extragradient, lambda: 0.5}
  - name: late
    setup: gap = 0
    iterate: |
      x_next = x - 0.5 * F(x)
      if n > 1
        gap = norm(x_next - x)
      end
stop: {rule: gap, max_iterations: 100}
record: {x: none, trace: none}

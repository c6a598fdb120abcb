problems:
  - {name: own, label: short, dim: 2, operator: x - 1, start: 2, L: 1}
  - {name: own, label: solved, dim: 70, operator: x - 1, start: 1, L: 1}
  - {name: own, label: sound, dim: 70, operator: x - 1, start: 2, L: 1}
methods:
  - name: adaptive
    setup: step = 0.1
    iterate: |
      y = P(x - step * F(x))
      x_next = y - step * (F(y) - F(x))
      step = min(0.9 * norm(x - y) / norm(F(x) - F(y)), step)
  - name: rising
    params: {a: [1 - 0.5^n, n / 50]}
    theory: [a < 1]
    iterate: x_next = x - 0.1 * a * F(x)
stop: {rule: none, max_iterations: 60}
record: {trace: 30, watch: {entry: "x[n]"}}

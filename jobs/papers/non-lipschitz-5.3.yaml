# Shehu and Iyiola, non-Lipschitz operators, Example 5.3 (Table 3, Figures 21 and 22).
# Nothing here is random. The solution is the constant 4; the paper's 0 is not in the set.
problems:
  - {name: volterra, label: first start, start: 37 / 5 * t * exp(t)}
  - {name: volterra, label: second start, start: 97 / 12 * (t^2 + 7 * t)}
methods:
  - {name: inertial-armijo, label: Algorithm 1, alpha: 0.3}
  - {name: inertial-armijo, label: No inertia, alpha: 0}
  - {name: seg, label: SEM, lambda: 1 / (2 * L)}
  # The paper's alpha is outside this method's theory.
  - {name: inertial-seg, label: Thong and Hieu, alpha: 0.3, lambda: 0.01 / (2 * L)}
  # Not in the paper: Algorithm 1 kept inside the set, where its search ends.
  - {name: inertial-armijo-feasible, label: Repaired, alpha: 0.3}
grid: {gamma: 0.2, sigma: 0.05}
stop: {rule: change, tolerance: 1e-3, max_iterations: 20000}
tables:
  - name: table-3
    title: Example 5.3
    rows: [problem_label]
    columns: [label]
    values: [iterations, seconds]
figures:
  - {kind: convergence, y: change, name: figure-21, title: "From 37/5 t exp(t)", only: {problem_label: first start}}
  - {kind: convergence, y: change, name: figure-22, title: "From 97/12 (t² + 7t)", only: {problem_label: second start}}
  - {kind: convergence, name: residual, title: Example 5.3}

# Shehu and Iyiola, non-Lipschitz operators, Example 5.1 (Table 1, Figures 1 to 8).
# The paper gives no price; this is the default, 200. Its table has gamma 0.8, its figures 0.7.
problems:
  - {name: electricity, dim: [10, 20]}
methods:
  - {name: inertial-armijo, label: Algorithm 1}
  - {name: halpern-armijo, label: SI}
  # Not in the paper: Algorithm 1 kept inside the set, where it does not stall.
  - {name: inertial-armijo-feasible, label: Repaired}
grid:
  gamma: [0.01, 0.1, 0.5, 0.7, 0.8]
  sigma: 0.5
seeds: 1..20
stop: {rule: change, tolerance: 1e-2, max_iterations: 5000}
tables:
  - name: table-1
    title: "Example 5.1: σ = 0.5"
    rows: [gamma]
    columns: [dim, label]
    values: [iterations, seconds]
    only: {gamma: [0.01, 0.1, 0.5, 0.8]}
figures:
  - {kind: convergence, y: change, name: figure-1, title: "γ = 0.01, dim = 10", only: {gamma: 0.01, dim: 10}}
  - {kind: convergence, y: change, name: figure-2, title: "γ = 0.1, dim = 10", only: {gamma: 0.1, dim: 10}}
  - {kind: convergence, y: change, name: figure-3, title: "γ = 0.5, dim = 10", only: {gamma: 0.5, dim: 10}}
  - {kind: convergence, y: change, name: figure-4, title: "γ = 0.7, dim = 10", only: {gamma: 0.7, dim: 10}}
  - {kind: convergence, y: change, name: figure-5, title: "γ = 0.01, dim = 20", only: {gamma: 0.01, dim: 20}}
  - {kind: convergence, y: change, name: figure-6, title: "γ = 0.1, dim = 20", only: {gamma: 0.1, dim: 20}}
  - {kind: convergence, y: change, name: figure-7, title: "γ = 0.5, dim = 20", only: {gamma: 0.5, dim: 20}}
  - {kind: convergence, y: change, name: figure-8, title: "γ = 0.7, dim = 20", only: {gamma: 0.7, dim: 20}}

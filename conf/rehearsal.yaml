# The launcher runs this once, to learn which classes a command loads and archive them.
problems:
  - {name: harker-pang, dim: [4, 6], set: {name: polyhedron, constraints: 3}}
  - {name: harker-pang, dim: 4, q: "uniform(-1, 0)", set: {name: box, lower: -1, upper: 1}}
  - {name: disc, noise: 0.1 * randn(dim)}
  - name: typed
    dim: 6
    params: {m: 4}
    data:
      A: randn(m, dim) / sqrt(m)
      b: A * spikes(dim, 2) + rand(m)
    functions: {miss: v -> A * v - b}
    operator: "[A' * miss(x)][1:end] + [x[2:end]; 0] / 9"
    L: norm(A)^2 + 1
    metrics: {mse: mean(miss(x)^2)}
methods: [extragradient, alternated-pc, nonmonotone-seg]
grid:
  gamma: linspace(1, 1.5, 2)
seeds: 1..2
stop: {max_iterations: 20}

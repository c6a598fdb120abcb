problems:
  - {name: affine, label: no solution, M: [[1, 0], [0, 0]], q: [-1, -0.1], set: orthant}
  - {name: own, label: tiny, dim: 2, operator: x, start: 1e-200, L: 1}
  - {name: own, label: steep, dim: 1, operator: 1e160 * (x - 1), start: 7, L: 1e160}
  - {name: own, label: large, dim: 1, operator: x - 1e12, start: 1e12, L: 1}
  - {name: affine, label: blanks, M: [[1, 0], [0, 1]], q: [-4 -3]}
  - {name: own, label: dim, dim: 2, operator: x - 3, L: 1, set: {name: polyhedron, A: [[1, 1]], b: dim}}
  - {name: harker-pang, label: sound, dim: 3, set: orthant}
methods: [anderson, extragradient]
stop: {max_iterations: 100}
record: {trace: 50}

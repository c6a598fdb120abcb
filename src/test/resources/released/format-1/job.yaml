problems:
  name: harker-pang
  dim: 4
  set: {name: polyhedron, constraints: 3}
methods:
  - {name: alternated-pc, label: Algorithm 1, gamma: [0.5, 1]}
  - extragradient
  - tseng-adaptive
seeds: 1..2
stop: {rule: none, max_iterations: 5}
record:
  x: trace
  watch: {E: x - y}
figures: profile

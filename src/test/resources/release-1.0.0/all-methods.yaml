# Every method of the release on a box, a ball and a polyhedron, with short vectors and with long ones.
problems:
  name: harker-pang
  dim: [4, 20]
  q: uniform(-50, 10)
  set:
    - {name: box, lower: -0.2, upper: 1}
    - {name: ball, radius: 0.5}
    - {name: polyhedron, constraints: 5}
methods:
  [alternated-pc, alternated-pc-adaptive, alternated-gradient, inertial-hybrid, viscosity-seg,
   nonmonotone-seg, inertial-armijo, inertial-armijo-feasible, projected-gradient, extragradient,
   seg, inertial-seg, halpern-seg, halpern-seg-adaptive, averaged-seg-adaptive, hybrid-seg,
   hybrid-extragradient, hybrid-popov, proximal-extragradient, reflected-gradient, pc, inertial-pc,
   mann-inertial-pc, viscosity-inertial-pc, halpern-pc, halpern-armijo, tseng, tseng-adaptive,
   khobotov, popov, forward-reflected, golden-ratio, golden-ratio-adaptive, anchored-extragradient,
   anchored-reflected, fast-optimistic, solodov-svaiter, anderson-extragradient, anderson]
seeds: 1..3
stop: {max_iterations: 150}

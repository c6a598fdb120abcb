title: Monotone and continuous, with no Lipschitz constant on the whole space
problems:
  - name: cubic-orthant
    dim: 30
    data: &monotone-part
      B: randn(dim, dim / 2)
      G: randn(dim, dim)
      M: B * B' / norm(B)^2 + (G - G') / norm(G - G')
      q: 3 * randn(dim)
    operator: M * x + x^3 + q
    set: orthant
  - name: exponential-halfspace
    dim: 20
    data: *monotone-part
    operator: M * x + exp(x) + 0.05 * x + q - 4
    set: {name: halfspace, normal: 1, offset: 0}
  - name: growing-norm-cones
    dim: 24
    data: *monotone-part
    operator: 10 * M * x + norm(x) * x + 5 * q
    set: {name: cone, size: 6}
  - name: square-root-box
    dim: 16
    data: *monotone-part
    # Its slope is infinite wherever an entry is 0.
    operator: M * x + sign(x) * sqrt(abs(x)) + q
    set: {name: box, lower: -3, upper: 3}
  - name: hyperbolic-space
    dim: 20
    data: *monotone-part
    operator: 5 * M * x + exp(x) - exp(-x) + 10 * q
  - name: quartic-fit-orthant
    dim: 20
    data:
      A: randn(40, dim) / sqrt(dim)
      b: 2 * randn(40)
    operator: A' * (A * x - b)^3
    set: orthant
  - name: congested-routes
    dim: 20
    data:
      uses: rand(15, dim) < 0.3
      N: 1 * uses
      free: 1 + rand(15, 1)
      capacity: 2 + 3 * rand(15, 1)
    operator: N' * (free * (1 + 0.15 * (max(N * x, 0) / capacity)^4)) + 0.1 * x + 1
    set: {name: simplex, total: 20}
  - name: stiff-springs-box
    dim: 20
    data:
      load: randn(dim) / 2 + 0.3
    operator: |
      stretch = [x; 0] - [0; x]
      force = stretch + stretch^3
      force[1:end - 1] - force[2:end] - load
    set: {name: box, lower: -3, upper: 3}

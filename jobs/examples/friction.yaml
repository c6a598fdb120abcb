# Press and drag an elastic pad: forces in friction cones
problems:
  # Each contact has three entries of x: the normal force, and two along the floor. F(x) is how it
  # gives way. This is the convex model of Coulomb friction, in which a contact lifts as it slides.
  - name: pad
    params: {contacts: 40, friction: [0.2, 0.5, 1]}
    dim: 3 * contacts
    data:
      s: linspace(-1, 1, contacts)
      W: kron(exp(-5 * abs(s - s')), eye(3))    # a force moves its neighbours too
      # Without forces the round pad would sink 0.5 into the floor, and slip by (0.12, 0.09).
      q: kron(s .^ 2 - 0.5, [1, 0, 0]) + repmat([0, 0.12, 0.09], 1, contacts)
    functions:
      pressure: v -> v[1:3:end]
      along: v -> sqrt(v[2:3:end]^2 + v[3:3:end]^2)
    operator: W * x + q
    L: norm(W)
    set: {name: cone, slope: friction, size: 3}
    start: 0
    metrics:
      loaded: sum(where(pressure(x) > 1e-6, 1, 0))
      stuck: sum(where(along(x) < friction * pressure(x) - 1e-6, 1, 0))
methods: [extragradient, golden-ratio-adaptive, fista, anderson]
stop: {tolerance: 1e-9}
tables:
  - {rows: [label], columns: [friction], values: [evaluations, loaded, stuck]}
figures:
  - {kind: convergence, x: evaluations, only: {friction: 0.5}}

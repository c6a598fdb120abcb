title: Loopless extragradient with variance reduction
source: Alacaoglu and Malitsky (2022), Algorithm 1
assumes: monotone, with components that are Lipschitz in mean
params:
  p: min(1, 2 / components)
  beta: p
  lambda: 0.99 * sqrt(beta) / L_mean
ranges:
  p: min(1, logbetween(0.5, 20) / components)
  lambda: logbetween(0.01, 2) * sqrt(beta) / L
theory: [0 < p <= 1, 0 < beta <= 1, 0 < lambda * L_mean < sqrt(beta)]
setup: |
  snapshot = x
iterate: |
  w = (1 - beta) * x + beta * snapshot
  y = prox(w - lambda * F(snapshot), lambda)
  i = randi(components)
  x_next = prox(w - lambda * (F(snapshot) + F(y, i) - F(snapshot, i)), lambda)
  gap = norm(x - y) + norm(snapshot - y)
  if rand() < p
    snapshot = x_next
  end

title: A banded nonlinear complementarity problem
source: Sun (1994)
defaults:
  dim: 1000
  set: orthant
fixed:
  operator: shift(x, -1, 'zeros')^2 + x^2 + shift(x, -1, 'zeros') * x + x * shift(x, 1, 'zeros') + 4 * x + shift(x, -1, 'zeros') - 2 * shift(x, 1, 'zeros') - 1
on_its_set:
  solutions:  # for dim 5
    - [0.3189551509, 0.2245942408, 0.2484742224, 0.2206527743, 0.1665436221]

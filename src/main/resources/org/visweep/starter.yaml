# A visweep job. 'visweep check' validates it, 'visweep solve' tries it, 'visweep run' sweeps it.
# A list is an axis, and the job is the product of its axes.

problems:                        # 'visweep list problems' shows them all
  - name: harker-pang
    dim: [10, 20]
    set: {name: box, lower: 0, upper: 10}
    planted: uniform(0, 10)      # a known solution away from the origin
  # - name: affine               # your own M x + q, from CSV, .mtx, .npy or .mat files
  #   M: m.csv
  #   q: q.csv
  #   set: orthant

methods:                         # 'visweep list methods'; 'visweep show NAME' prints one
  - extragradient
  - pc                           # {name: pc, tune: true} would search its parameters
  - name: my-method              # your own, as it stands in the paper
    params:
      lambda: 0.9 / L
    iterate: |
      y = P(x - lambda * F(x))
      x_next = y - lambda * (F(y) - F(x))

grid:                            # for each method that has the parameter
  lambda: [0.5 / L, 0.9 / L]
  gamma: [1, 1.5]

seeds: 1..14                     # repetitions; a table's cell is their median

stop: {rule: relative_residual, tolerance: 1e-6, max_iterations: 100000}

tables:
  - {name: all, rows: [label, gamma, lambda], columns: [dim], values: [evaluations]}
  # Each method is tuned on half of the seeds and reported on the other half.
  - {name: tuned, rows: [label], columns: [dim], values: [evaluations], best: true}

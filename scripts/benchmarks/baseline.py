"""Projection and contraction with alternated inertia, as a careful user would write it in NumPy."""

import numpy as np
from scipy.linalg import cholesky, solve_triangular
from scipy.optimize import nnls


def box(lower, upper):
    # Twice as fast as np.clip on short vectors.
    return lambda z: np.minimum(np.maximum(z, lower), upper)


def polyhedron(A, b):
    """The projection onto A x <= b, from its dual: non-negative least squares in the multipliers."""
    R = cholesky(A @ A.T)
    whiten = solve_triangular(R, np.eye(len(b)), trans="T")

    def project(z):
        excess = A.dot(z) - b
        if excess.max() <= 0:
            return z
        return z - nnls(R, whiten.dot(excess))[0].dot(A)

    return project


def inertia(gamma):
    return (2 - gamma) / (1.01 * gamma)


def solve(M, q, project, start, step, gamma, iterations):
    """One run: two products with M and one projection an iteration."""
    alpha = inertia(gamma)
    x = previous = start
    for n in range(1, iterations + 1):
        w = x + alpha * (x - previous) if n % 2 else x
        Mw = M.dot(w)
        y = project(w - step * (Mw + q))
        move = w - y
        d = move - step * (Mw - M.dot(y))
        squares = d.dot(d)
        previous, x = x, w - (gamma * move.dot(d) / squares if squares > 0 else 0) * d
    return x

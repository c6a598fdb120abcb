"""`extragradient` in Numba, as a process of its own: python peer_numba_extragradient.py FORM ITERATIONS IN.npz OUT.npy

It reads the instance from IN.npz, and writes the last iterates, one in each row, to OUT.npy. As in
peer_numba.py, the compiled functions use plain loops and leave allocating to NumPy.
"""

# mypy: allow-untyped-decorators, disable-error-code="import"

import math
import sys
from typing import Any

import numpy as np
from peer_numba import WIDTH, compiled, multiply, multiply_lanes

Array = Any
Data = dict[str, Array]


@compiled
def step_on_simplex(x: Array, step: float, value: Array, result: Array) -> None:
    """Projects x - step * value by Michelot's iteration, which needs no sorting. The `value` is overwritten."""
    dim = len(x)
    total = 0.0
    for i in range(dim):
        value[i] = x[i] - step * value[i]
        total += value[i]
    count, before = dim, dim + 1
    while count < before:
        threshold = (total - 1) / count
        total, count, before = 0.0, 0, count
        for i in range(dim):
            if value[i] > threshold:
                total += value[i]
                count += 1
    for i in range(dim):
        result[i] = max(value[i] - threshold, 0.0)


@compiled
def solve_game(At: Array, minus_A: Array, x: Array, step: float, iterations: int, work: Array) -> None:
    """One run in place. A player has a row of x, and `multiply` takes a matrix by its columns."""
    u, v, u_trial, v_trial, u_value, v_value = x[0], x[1], work[0], work[1], work[2], work[3]
    for _ in range(iterations):
        multiply(At, v, u_value)
        multiply(minus_A, u, v_value)
        step_on_simplex(u, step, u_value, u_trial)
        step_on_simplex(v, step, v_value, v_trial)
        multiply(At, v_trial, u_value)
        multiply(minus_A, u_trial, v_value)
        step_on_simplex(u, step, u_value, u)
        step_on_simplex(v, step, v_value, v)


def game_loop(data: Data, iterations: int) -> Array:
    """One run after another. The matrix must be square."""
    A = data["A"]
    At, minus_A, work = np.ascontiguousarray(A.T), -A, np.empty((4, len(A)))
    ends = np.tile(data["x_start"], (len(data["lambdas"]), 1))
    for x, step in zip(ends, data["lambdas"]):
        solve_game(At, minus_A, x.reshape(2, -1), step, iterations, work)
    return ends


@compiled
def step_on_simplices(x: Array, steps: Array, value: Array, result: Array, sums: Array) -> None:
    """The same for WIDTH runs, each in a column. It goes on while any of them drops an entry."""
    dim = len(x)
    for k in range(WIDTH):
        sums[0, k] = -1e300
    for i in range(dim):
        for k in range(WIDTH):
            value[i, k] = x[i, k] - steps[k] * value[i, k]
    count, before = dim * WIDTH + 1.0, dim * WIDTH + 2.0
    while count < before:
        for k in range(WIDTH):
            sums[1, k] = sums[2, k] = 0
        for i in range(dim):
            for k in range(WIDTH):
                entry = value[i, k]
                is_kept = 1.0 if entry > sums[0, k] else 0.0
                sums[1, k] += is_kept * entry
                sums[2, k] += is_kept
        count, before = 0.0, count
        for k in range(WIDTH):
            sums[0, k] = max(sums[0, k], (sums[1, k] - 1) / sums[2, k])
            count += sums[2, k]
    for i in range(dim):
        for k in range(WIDTH):
            result[i, k] = max(value[i, k] - sums[0, k], 0.0)


@compiled
def solve_games(A: Array, minus_At: Array, x: Array, steps: Array, iterations: int, work: Array) -> None:
    """WIDTH runs in place."""
    u, v, u_trial, v_trial, u_value, v_value, sums = x[0], x[1], work[0], work[1], work[2], work[3], work[4]
    for _ in range(iterations):
        multiply_lanes(A, v, u_value)
        multiply_lanes(minus_At, u, v_value)
        step_on_simplices(u, steps, u_value, u_trial, sums)
        step_on_simplices(v, steps, v_value, v_trial, sums)
        multiply_lanes(A, v_trial, u_value)
        multiply_lanes(minus_At, u_trial, v_value)
        step_on_simplices(u, steps, u_value, u, sums)
        step_on_simplices(v, steps, v_value, v, sums)


def game_lanes(data: Data, iterations: int) -> Array:
    """Many runs at once, each in a column. The matrix must be square, with a multiple of 10 rows."""
    A, steps = data["A"], data["lambdas"]
    minus_At, work = np.ascontiguousarray(-A.T), np.empty((5, len(A), WIDTH))
    ends = []
    for block in np.resize(steps, (-(-len(steps) // WIDTH), WIDTH)):
        x = np.repeat(data["x_start"][:, None], WIDTH, axis=1)
        solve_games(A, minus_At, x.reshape(2, -1, WIDTH), block, iterations, work)
        ends.append(x.T)
    return np.vstack(ends)[: len(steps)]


@compiled
def solve_nonlinear(
    columns: Array, q: Array, x: Array, step: float, lower: float, upper: float, iterations: int, work: Array
) -> None:
    """One run in place."""
    y, product = work[0], work[1]
    for _ in range(iterations):
        multiply(columns, x, product)
        for i in range(len(x)):
            y[i] = min(max(x[i] - step * (product[i] + q[i] + x[i] ** 3 + math.tanh(x[i])), lower), upper)
        multiply(columns, y, product)
        for i in range(len(x)):
            x[i] = min(max(x[i] - step * (product[i] + q[i] + y[i] ** 3 + math.tanh(y[i])), lower), upper)


def nonlinear_loop(data: Data, iterations: int) -> Array:
    """One run after another."""
    columns, q = np.ascontiguousarray(data["M"].T), data["q"]
    lower, upper, work = float(data["lower"]), float(data["upper"]), np.empty((2, len(q)))
    ends = np.tile(data["x_start"], (len(data["lambdas"]), 1))
    for x, step in zip(ends, data["lambdas"]):
        solve_nonlinear(columns, q, x, step, lower, upper, iterations, work)
    return ends


if __name__ == "__main__":
    form = {form.__name__: form for form in (game_loop, game_lanes, nonlinear_loop)}[sys.argv[1]]
    np.save(sys.argv[4], form(dict(np.load(sys.argv[3])), int(sys.argv[2])))

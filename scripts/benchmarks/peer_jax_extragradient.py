"""`extragradient` in JAX, as a process of its own: python peer_jax_extragradient.py FORM ITERATIONS IN.npz OUT.npy

It reads the instance from IN.npz, and writes the last iterates, one in each row, to OUT.npy.
"""

# mypy: disable-error-code="import"

import sys
from collections.abc import Callable
from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

jax.config.update("jax_enable_x64", True)

Array = Any
Data = dict[str, Array]
# One step from x, along the operator's value at another point.
Advance = Callable[[Data, Array, Array, Array], Array]

# Runs at once in the forms that are batched by hand: all their vectors then stay in the cache.
BLOCK = 200


def simplex_by_sorting(v: Array) -> Array:
    thresholds = (jnp.cumsum(jnp.sort(v, descending=True)) - 1) / jnp.arange(1, len(v) + 1)
    return jnp.maximum(v - thresholds.max(), 0)


def simplex_by_pairs(v: Array) -> Array:
    """Projects each column. Comparing all pairs of entries vectorises along the runs, and XLA's sort does not."""
    sums = sum(jnp.where(row >= v, row, 0) for row in v)
    counts = sum(jnp.where(row >= v, 1.0, 0) for row in v)
    return jnp.maximum(v - ((sums - 1) / counts).max(axis=0), 0)


def game(simplex: Callable[[Array], Array], data: Data, x: Array, at: Array, step: Array) -> Array:
    A = data["A"]
    rows = len(A)
    return jnp.concatenate([simplex(x[:rows] - step * (A @ at[rows:])), simplex(x[rows:] + step * (A.T @ at[:rows]))])


def nonlinear(data: Data, x: Array, at: Array, step: Array) -> Array:
    value = data["M"] @ at + data["q"] + at**3 + jnp.tanh(at)
    return jnp.clip(x - step * value, data["lower"], data["upper"])


def solve(advance: Advance, data: Data, start: Array, step: Array, iterations: int) -> Array:
    return jax.lax.fori_loop(0, iterations, lambda _, x: advance(data, x, advance(data, x, x, step), step), start)


def vmap(advance: Advance, data: Data, iterations: int) -> Array:
    """All runs at once."""
    runs = jax.vmap(lambda given, step: solve(advance, given, given["x_start"], step, iterations), (None, 0))
    return jax.jit(runs)(data, data["lambdas"])


def columns(advance: Advance, data: Data, iterations: int) -> Array:
    """Batched by hand, with a run in each column, one block of runs after another."""
    steps = data["lambdas"]
    blocks = np.resize(steps, (-(-len(steps) // BLOCK), BLOCK))
    shared = {key: value[:, None] if value.ndim == 1 else value for key, value in data.items()}

    def everything(given: Data, blocks: Array) -> Array:
        start = jnp.tile(given["x_start"], BLOCK)
        return jax.lax.map(lambda some: solve(advance, given, start, some, iterations).T, blocks)

    return np.asarray(jax.jit(everything)(shared, blocks)).reshape(blocks.size, -1)[: len(steps)]


FORMS = {
    "game_vmap": partial(vmap, partial(game, simplex_by_sorting)),
    "game_columns": partial(columns, partial(game, simplex_by_pairs)),
    "nonlinear_vmap": partial(vmap, nonlinear),
    "nonlinear_columns": partial(columns, nonlinear),
}

if __name__ == "__main__":
    np.save(sys.argv[4], FORMS[sys.argv[1]](dict(np.load(sys.argv[3])), int(sys.argv[2])))

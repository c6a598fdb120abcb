"""`alternated-pc` on a box in JAX, as a process of its own: python peer_jax.py FORM ITERATIONS IN.npz OUT.npy

It reads the instance from IN.npz, and writes the last iterates, one in each row, to OUT.npy.
"""

import sys

import jax
import jax.numpy as jnp
import numpy as np

jax.config.update("jax_enable_x64", True)

# Runs at once in the form `columns`, times their dimension: all their vectors then stay in the cache.
BLOCK_ENTRIES = 4096


def solve(M, q, start, step, lower, upper, gamma, iterations):
    """One run, or one in each column. A turn of the loop is an odd and an even iteration, so that it has no branch."""
    alpha = (2 - gamma) / (1.01 * gamma)

    def contract(w):
        Mw = M @ w
        y = jnp.clip(w - step * (Mw + q), lower, upper)
        move = w - y
        d = move - step * (Mw - M @ y)
        squares = jnp.sum(d * d, axis=0)
        return w - gamma * jnp.where(squares > 0, jnp.sum(move * d, axis=0) / squares, 0) * d

    def turn(_, pair):
        previous, x = pair
        odd = contract(x + alpha * (x - previous))
        return odd, contract(odd)

    return jax.lax.fori_loop(0, iterations // 2, turn, (start, start))[1]


def solve_all(data, iterations, block, many):
    """One block of runs after another."""
    gammas = data["gammas"]
    padded = np.resize(gammas, (-(-len(gammas) // block), block))
    problem = [data[key] for key in ("M", "q", "x_start", "step", "lower", "upper")]
    everything = jax.jit(lambda given, blocks: jax.lax.map(lambda some: many(given, some, iterations), blocks))
    return np.asarray(everything(problem, padded)).reshape(padded.size, -1)[: len(gammas)]


def in_rows(problem, gammas, iterations):
    return jax.vmap(lambda gamma: solve(*problem, gamma, iterations))(gammas)


def in_columns(problem, gammas, iterations):
    M, q, start, *numbers = problem
    return solve(M, q[:, None], jnp.tile(start[:, None], len(gammas)), *numbers, gammas, iterations).T


def vmap(data, iterations):
    """All runs at once."""
    return solve_all(data, iterations, len(data["gammas"]), in_rows)


def columns(data, iterations):
    """Batched by hand, with a run in each column."""
    return solve_all(data, iterations, max(64, BLOCK_ENTRIES // len(data["q"])), in_columns)


if __name__ == "__main__":
    np.save(sys.argv[4], globals()[sys.argv[1]](dict(np.load(sys.argv[3])), int(sys.argv[2])))

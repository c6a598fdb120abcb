"""`alternated-pc` on a box in JAX, as a process of its own: python peer_jax.py FORM ITERATIONS

It reads instance.npz, and writes the last iterates, one in each row, to ends.npy.
"""

import sys

import jax
import jax.numpy as jnp
import numpy as np

jax.config.update("jax_enable_x64", True)

# Runs at once in the form `blocks`, times their dimension: all their vectors then stay in the cache.
BLOCK_ENTRIES = 4096


def solve(M, q, start, step, lower, upper, gamma, iterations):
    """One run. A turn of the loop is an odd and an even iteration, so that it has no branch."""
    alpha = (2 - gamma) / (1.01 * gamma)

    def contract(w):
        Mw = M @ w
        y = jnp.clip(w - step * (Mw + q), lower, upper)
        move = w - y
        d = move - step * (Mw - M @ y)
        squares = jnp.sum(d * d)
        return w - gamma * jnp.where(squares > 0, jnp.sum(move * d) / squares, 0) * d

    def turn(_, pair):
        previous, x = pair
        odd = contract(x + alpha * (x - previous))
        return odd, contract(odd)

    return jax.lax.fori_loop(0, iterations // 2, turn, (start, start))[1]


def solve_all(data, iterations, axis, block):
    """Each block of runs under vmap, with the runs along `axis`."""
    gammas = data["gammas"]
    padded = np.resize(gammas, (-(-len(gammas) // block), block))

    @jax.jit
    def everything(problem, blocks):
        many = jax.vmap(lambda gamma: solve(*problem, gamma, iterations), out_axes=axis)
        return jax.lax.map(many, blocks)

    ends = np.asarray(everything([data[key] for key in ("M", "q", "x_start", "step", "lower", "upper")], padded))
    return np.moveaxis(ends, 1 + axis, 1).reshape(padded.size, -1)[: len(gammas)]


def whole(data, iterations):
    return solve_all(data, iterations, 0, len(data["gammas"]))


def blocks(data, iterations):
    return solve_all(data, iterations, 0, max(64, BLOCK_ENTRIES // len(data["q"])))


if __name__ == "__main__":
    np.save("ends.npy", globals()[sys.argv[1]](dict(np.load("instance.npz")), int(sys.argv[2])))

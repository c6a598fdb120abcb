"""`alternated-pc` on a box in Numba, as a process of its own: python peer_numba.py FORM ITERATIONS IN.npz OUT.npy

It reads the instance from IN.npz, and writes the last iterates, one in each row, to OUT.npy. Compiling is a good
part of its time, so the compiled functions use plain loops and leave allocating to NumPy.
"""

import sys
import time

import numba
import numpy as np

compiled = numba.njit(fastmath=True, error_model="numpy")

# Runs at once in the forms `lanes` and `blas`.
WIDTH = 64


@compiled
def multiply(columns, x, result):
    """The product with one vector, four columns a pass."""
    dim = len(x)
    for i in range(dim):
        result[i] = 0
    for j in range(0, dim - 3, 4):
        a, b, c, d = x[j], x[j + 1], x[j + 2], x[j + 3]
        for i in range(dim):
            result[i] += columns[j, i] * a + columns[j + 1, i] * b + columns[j + 2, i] * c + columns[j + 3, i] * d
    for j in range(dim - dim % 4, dim):
        a = x[j]
        for i in range(dim):
            result[i] += columns[j, i] * a


@compiled
def solve_one(columns, q, x, step, lower, upper, gamma, iterations, tolerance, work):
    """One run in place, until the residual is within the tolerance, if there is one."""
    previous, w, y, d, Mw, My = work[0], work[1], work[2], work[3], work[4], work[5]
    dim = len(x)
    alpha = (2 - gamma) / (1.01 * gamma)
    for i in range(dim):
        previous[i] = x[i]
    for n in range(1, iterations + 1):
        is_odd = n % 2 == 1
        if tolerance > 0 or not is_odd:
            multiply(columns, x, Mw)
        if tolerance > 0:
            squares = 0.0
            for i in range(dim):
                miss = x[i] - min(max(x[i] - Mw[i] - q[i], lower), upper)
                squares += miss * miss
            if squares <= tolerance * tolerance:
                return
        inertia = alpha if is_odd else 0.0
        for i in range(dim):
            w[i] = x[i] + inertia * (x[i] - previous[i])
        if is_odd:
            multiply(columns, w, Mw)
        for i in range(dim):
            y[i] = min(max(w[i] - step * (Mw[i] + q[i]), lower), upper)
        multiply(columns, y, My)
        along = squares = 0.0
        for i in range(dim):
            move = w[i] - y[i]
            d[i] = move - step * (Mw[i] - My[i])
            along += move * d[i]
            squares += d[i] * d[i]
        length = gamma * along / squares if squares > 0 else 0.0
        for i in range(dim):
            previous[i] = x[i]
            x[i] = w[i] - length * d[i]


def solve_each(M, q, start, step, data, iterations, tolerance):
    columns, work = np.ascontiguousarray(M.T), np.empty((6, len(q)))
    ends = np.tile(start, (len(data["gammas"]), 1))
    box = float(data["lower"]), float(data["upper"])
    for x, gamma in zip(ends, data["gammas"]):
        solve_one(columns, q, x, step, *box, gamma, iterations, tolerance, work)
    return ends


def loop(data, iterations):
    """One run after another."""
    return solve_each(data["M"], data["q"], data["x_start"], float(data["step"]), data, iterations, 0.0)


def timed_loop(data, iterations):
    """The same, and prints its seconds without those of compiling, so that a sample of the runs can be scaled up."""
    loop(data, 0)
    start = time.perf_counter()
    ends = loop(data, iterations)
    print(time.perf_counter() - start)
    return ends


@compiled
def multiply_lanes(M, x, result):
    """The product with WIDTH vectors, each in a column, two rows and five columns of M a pass."""
    dim = len(M)
    for i in range(0, dim, 2):
        for k in range(WIDTH):
            result[i, k] = result[i + 1, k] = 0
        for j in range(0, dim, 5):
            a0, a1, a2, a3, a4 = M[i, j], M[i, j + 1], M[i, j + 2], M[i, j + 3], M[i, j + 4]
            b0, b1, b2, b3, b4 = M[i + 1, j], M[i + 1, j + 1], M[i + 1, j + 2], M[i + 1, j + 3], M[i + 1, j + 4]
            for k in range(WIDTH):
                x0, x1, x2, x3, x4 = x[j, k], x[j + 1, k], x[j + 2, k], x[j + 3, k], x[j + 4, k]
                result[i, k] += a0 * x0 + a1 * x1 + a2 * x2 + a3 * x3 + a4 * x4
                result[i + 1, k] += b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3 + b4 * x4


def together(product):
    """WIDTH runs in place, each in a column, so that every inner loop goes along the runs."""

    @compiled
    def solve(M, q, x, step, lower, upper, gamma, iterations, work):
        previous, w, y, Mw, My, sums = work[0], work[1], work[2], work[3], work[4], work[5]
        dim = len(q)
        for k in range(WIDTH):
            sums[2, k] = (2 - gamma[k]) / (1.01 * gamma[k])
        for n in range(1, iterations + 1):
            for i in range(dim):
                for k in range(WIDTH):
                    now = x[i, k]
                    w[i, k] = now + n % 2 * sums[2, k] * (now - previous[i, k])
                    previous[i, k] = now
            product(M, w, Mw)
            for i in range(dim):
                offset = q[i]
                for k in range(WIDTH):
                    y[i, k] = min(max(w[i, k] - step * (Mw[i, k] + offset), lower), upper)
            product(M, y, My)
            for k in range(WIDTH):
                sums[0, k] = sums[1, k] = 0
            for i in range(dim):
                for k in range(WIDTH):
                    move = w[i, k] - y[i, k]
                    d = y[i, k] = move - step * (Mw[i, k] - My[i, k])
                    sums[0, k] += move * d
                    sums[1, k] += d * d
            for k in range(WIDTH):
                sums[0, k] = gamma[k] * sums[0, k] / sums[1, k] if sums[1, k] > 0 else 0.0
            for i in range(dim):
                for k in range(WIDTH):
                    x[i, k] = w[i, k] - sums[0, k] * y[i, k]

    return solve


def solve_blocks(product, data, iterations):
    solve, gammas = together(product), data["gammas"]
    numbers = [float(data[key]) for key in ("step", "lower", "upper")]
    ends = []
    for block in np.resize(gammas, (-(-len(gammas) // WIDTH), WIDTH)):
        x = np.repeat(data["x_start"][:, None], WIDTH, axis=1)
        solve(data["M"], data["q"], x, *numbers, block, iterations, np.tile(x, (6, 1, 1)))
        ends.append(x.T)
    return np.vstack(ends)[: len(gammas)]


def lanes(data, iterations):
    """Many runs at once, with a product written for them. The dimension must be a multiple of 10."""
    return solve_blocks(multiply_lanes, data, iterations)


def blas(data, iterations):
    """Many runs at once, with OpenBLAS's product."""
    return solve_blocks(np.dot, data, iterations)


def draws(seed, part, count):
    """Numbers from U(0, 1), as visweep's RandomStream draws them for a part of an instance."""
    name = 0xCBF29CE484222325
    for letter in part.encode():
        name = (name ^ letter) * 0x100000001B3 % 2**64
    start = mix(np.uint64(seed)[:, None]) ^ np.uint64(name)
    return (mix(start + np.uint64(0x9E3779B97F4A7C15) * np.arange(1, count + 1, dtype=np.uint64)) >> 11) * 2.0**-53


def mix(z):
    z = (z ^ (z >> 30)) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> 27)) * np.uint64(0x94D049BB133111EB)
    return z ^ (z >> 31)


def seeds(data, iterations):
    """Draws the Harker-Pang instance of each seed, and solves one run after another to the tolerance."""
    seed, dim = data["seeds"], int(data["dim"])
    Bt = (10 * draws(seed, "B", dim * dim) - 5).reshape(-1, dim, dim)
    M = Bt.transpose(0, 2, 1) @ Bt
    columns, rows = np.tril_indices(dim, -1)
    skew = 10 * draws(seed, "S", len(rows)) - 5
    M[:, rows, columns] += skew
    M[:, columns, rows] -= skew
    M[:, range(dim), range(dim)] += 0.3 * draws(seed, "D", dim)
    steps = 1 / (1.05 * np.sqrt(np.linalg.eigvalsh(M.transpose(0, 2, 1) @ M)[:, -1]))
    instances = zip(M, 500 * draws(seed, "q", dim) - 500, draws(seed, "start", dim), steps)
    return np.vstack([solve_each(*instance, data, iterations, float(data["tolerance"])) for instance in instances])


if __name__ == "__main__":
    np.save(sys.argv[4], globals()[sys.argv[1]](dict(np.load(sys.argv[3])), int(sys.argv[2])))

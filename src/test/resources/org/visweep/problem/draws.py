"""Writes draws.csv: small random instances, from a second implementation of the generator.

A row has a problem, a seed, a name that `export` writes, and its entries column by column.
Run `python3 draws.py > draws.csv`; it needs NumPy.
"""
import math

import numpy as np

WORD = 2**64


def mix(z):
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % WORD
    z = (z ^ z >> 27) * 0x94D049BB133111EB % WORD
    return z ^ z >> 31


def fractions(seed, part):
    name = 0xCBF29CE484222325
    for byte in part.encode():
        name = (name ^ byte) * 0x100000001B3 % WORD
    state = mix(seed % WORD) ^ name
    while True:
        state = (state + 0x9E3779B97F4A7C15) % WORD
        yield (mix(state) >> 11) / 2**53


def uniform(seed, part, low, high, *shape):
    stream = fractions(seed, part)
    entries = [low + (high - low) * next(stream) for _ in range(math.prod(shape))]
    return np.reshape(entries, shape, order="F")


def normal(seed, part, mean, sd, count):
    stream, entries = fractions(seed, part), []
    while len(entries) < count:
        u, v = 2 * next(stream) - 1, 2 * next(stream) - 1
        if 0 < (s := u * u + v * v) < 1:
            entries += [mean + sd * (w * math.sqrt(-2 * math.log(s) / s)) for w in (u, v)]
    return np.array(entries[:count])


def harker_pang(seed, spread, diagonal):
    B, S = uniform(seed, "B", -spread, spread, 3, 3), np.zeros((3, 3))
    S[0, 1], S[0, 2], S[1, 2] = uniform(seed, "S", -spread, spread, 3)
    return B @ B.T + S - S.T + np.diag(uniform(seed, "D", 0, diagonal, 3))


def rows(problem, seed, **data):
    for name, value in data.items():
        entries = " ".join(repr(float(entry)) for entry in np.ravel(value, order="F"))
        print(problem, seed, name, entries, sep=" | ")


# The test vectors of SplitMix64 from state 0, and of FNV-1a for "a".
assert mix(0x9E3779B97F4A7C15) == 0xE220A8397B1DCDAF
assert (0xCBF29CE484222325 ^ 97) * 0x100000001B3 % WORD == 0xAF63DC4C8601EC8C

rows(
    "harker-pang, dim: 3, set: {name: polyhedron, constraints: 2}",
    1,
    M=harker_pang(1, 5, 0.3),
    set_A=uniform(1, "set.A", 0, 1, 2, 3),
    set_b=uniform(1, "set.b", 0, 1, 2),
    x_start=uniform(1, "start", 0, 1, 3),
    x_previous=uniform(1, "start", 0, 1, 3),
)
rows(
    "harker-pang, dim: 3, spread: 10, diagonal: 2, q: uniform(-500, 0), previous: normal(1, 2)",
    7,
    M=harker_pang(7, 10, 2),
    q=uniform(7, "q", -500, 0, 3),
    x_previous=normal(7, "previous", 1, 2, 3),
)
planted = np.maximum(uniform(2, "planted", -1, 1, 3), 0)
rows(
    "harker-pang, dim: 3, set: orthant, planted: uniform(-1, 1)",
    2,
    x_known=planted,
    q=-harker_pang(2, 5, 0.3) @ planted,
)
G, H = uniform(3, "G", -1, 1, 2, 2), uniform(3, "H", -1, 1, 2, 2)
rows("exp-affine, dim: 2", 3, Q=G @ G.T / 2 + np.eye(2), M=H @ H.T + np.eye(2), q=uniform(3, "q", -1, 1, 2))
beta = uniform(4, "beta", 0, 1, 3)
rows(
    "electricity, dim: 3",
    4,
    M=np.outer(beta, np.ones(3)) + np.diag(beta + uniform(4, "D", 1, 40, 3)),
    q=uniform(4, "d", 1, 40, 3) - 200,
    x_start=uniform(4, "start", 1, 40, 3),
)
rows("matrix-game, dim: 4", 5, A=uniform(5, "A", -1, 1, 2, 2))
rows("fractional", 1000000, x_start=uniform(1000000, "start", 1, 10, 4))
rows(
    "own, dim: 3, data: {c: normal(0, 1)}, operator: x - c, "
    "set: {name: product, parts: [{name: space, dim: 1}, {name: box, dim: 2, upper: uniform(1, 2)}]}",
    6,
    c=normal(6, "data.c", 0, 1, 3),
    set_part2_upper=uniform(6, "set.part2.upper", 1, 2, 2),
)

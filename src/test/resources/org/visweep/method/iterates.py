"""Writes iterates.csv: the sum of each method's first eight iterates, from a second implementation.

Those under PRINTED follow the text of the five papers. For the others, the papers have no text, so
they can show only that the catalogue's files keep their meaning.
Run `python3 iterates.py > iterates.csv`; it needs NumPy.
"""
from itertools import combinations

import numpy as np
from numpy.linalg import norm

M = np.array([[2, 1, -1], [-1, 1, 2], [1, -2, 0.5]])
Q = np.array([-4, 1, 4])
L = 4
START, PREVIOUS = np.array([0.25, 0.75, -0.5]), np.array([0.5, -0.25, 0.0])
BOX = [(sign * e, 1) for e in np.eye(3) for sign in (1, -1)]
MAPS = [lambda v: np.minimum(v, 0.9), lambda v: np.maximum(v, -0.2)]


def A(x):
    return M @ x + Q


def P(x):
    return np.clip(x, -1, 1)


def onto(v, rows):
    """Projects onto the rows a.w <= b by trying every active set for the KKT conditions."""
    rows = [(a / norm(a), b / norm(a)) for a, b in rows if norm(a) > 0]
    for size in range(4):
        for active in combinations(rows, size):
            a = np.array([row[0] for row in active]).reshape(size, 3)
            b = np.array([row[1] for row in active])
            if size and np.linalg.matrix_rank(a) < size:
                continue
            t = np.linalg.solve(a @ a.T, a @ v - b)
            w = v - a.T @ t
            if all(t >= -1e-13) and all(c @ w <= d + 1e-13 for c, d in rows):
                return w
    raise ValueError("empty")


def behind(a, point):
    return a, a @ point


def nearer(z, x, slack=0):
    """|z - w|^2 <= |x - w|^2 + slack"""
    return 2 * (x - z), x @ x - z @ z + slack


def subgradient(w, step):
    y = P(w - step * A(w))
    return y, onto(w - step * A(y), [behind(w - step * A(w) - y, y)])


def contraction(w, step, gamma):
    y = P(w - step * A(w))
    d = w - y - step * (A(w) - A(y))
    return y, w - gamma * ((w - y) @ d) / (d @ d) * d


def adapted(most, mu, w, y, z):
    product = (A(w) - A(y)) @ (z - y)
    squares = norm(w - y) ** 2 + norm(z - y) ** 2
    return min(most, mu * squares / (2 * product)) if product > 0 else most


def hybrid(x, cut, *more):
    return onto(START, [cut, behind(START - x, x), *more])


def alternated(n, x, old, alpha):
    return x + alpha * (x - old) if n % 2 else x


def alternated_adaptive(n, x, old, s):
    w, step = alternated(n, x, old, 0.3), s.get("step", 0.6)
    y, new = contraction(w, step, 1.2)
    s["step"] = min(step, 0.7 * norm(w - y) / norm(A(w) - A(y)))
    return new


def inertial_hybrid(n, x, old, s):
    y = x + 0.8 * (x - old)
    z = P(x - 0.03 * A(y))
    return hybrid(x, behind(x - z - 0.03 * A(y) + 0.03 * A(z), z))


def viscosity(n, x, old, s):
    beta, step, T = 1 / (n + 1), s.get("step", 1), MAPS[(n - 1) % 2]
    w = T(x) + min(0.1, beta**2 / norm(x - old)) * (T(x) - T(old))
    y, z = subgradient(w, step)
    s["step"] = adapted(step, 0.3, w, y, z)
    return beta * x / 4 + x / 3 + (2 / 3) * z - beta * 1.5 * z / 2


def nonmonotone(n, x, old, s):
    step = s.get("step", 0.25)
    w = (1 - 1 / (n + 2)) * (x + min(0.6, 0.5 / n**2 / norm(x - old)) * (x - old))
    y, z = subgradient(w, step)
    s["step"] = adapted(step + 0.2 / n**2, 0.8, w, y, z)
    return z


def armijo(w, gamma, decrease, *more):
    r = w - P(w - A(w))
    m = next(m for m in range(200) if A(w - gamma**m * r) @ r >= decrease * (r @ r))
    y = w - gamma**m * r
    return onto(w, [behind(A(y), y), *more])


def hybrid_popov(n, x, old, s):
    before, y = s.get("y", (START, P(START - 0.1 * A(START))))
    z = P(x - 0.1 * A(y))
    slack = 6 * norm(x - old) ** 2 + 0.1 * L * norm(y - before) ** 2
    slack -= (1 - 1 / 6 - 0.1 * L) * norm(z - y) ** 2
    s["y"] = y, z
    return hybrid(x, nearer(z, x, slack))


def extragradient(x):
    return P(x - 0.2 * A(P(x - 0.2 * A(x))))


def proximal(n, x, old, s):
    rows, u = [nearer(extragradient(x), x), *BOX], x
    for _ in range(60):
        u = onto(x - 0.1 * A(u), rows)
    return u


PRINTED = {
    "alternated-pc, lambda: 0.2, gamma: 1.2, alpha: 0.3": lambda n, x, old, s: contraction(
        alternated(n, x, old, 0.3), 0.2, 1.2
    )[1],
    "alternated-pc-adaptive, lambda: 0.6, mu: 0.7, gamma: 1.2, alpha: 0.3": alternated_adaptive,
    "alternated-gradient, lambda: 0.05, alpha: 0.3": lambda n, x, old, s: P(
        (w := alternated(n, x, old, 0.3)) - 0.05 * A(w)
    ),
    "inertial-hybrid, lambda: 0.03, alpha: 0.8": inertial_hybrid,
    "viscosity-seg, rho: 1.5, f: v -> v / 4": viscosity,
    "nonmonotone-seg, beta: 1 / (n + 2), epsilon: 0.5 / n^2, phi: 0.2 / n^2": nonmonotone,
    "inertial-armijo": lambda n, x, old, s: armijo(x + 0.2 * (x - old), 0.8, 0.5 / 2),
    "projected-gradient, lambda: 0.05": lambda n, x, old, s: P(x - 0.05 * A(x)),
    "extragradient, lambda: 0.2": lambda n, x, old, s: extragradient(x),
    "seg, lambda: 0.2": lambda n, x, old, s: subgradient(x, 0.2)[1],
    "inertial-seg, lambda: 0.15": lambda n, x, old, s: subgradient(x + 0.1 * (x - old), 0.15)[1],
    "halpern-seg, lambda: 0.2": lambda n, x, old, s: (START + n * subgradient(x, 0.2)[1]) / (n + 1),
    "hybrid-seg, lambda: 0.2, gamma: 0.25": lambda n, x, old, s: hybrid(
        x, nearer(0.75 * subgradient(x, 0.2)[1] + 0.25 * x, x), *BOX
    ),
    "hybrid-extragradient, lambda: 0.2": lambda n, x, old, s: hybrid(x, nearer(extragradient(x), x)),
    "hybrid-popov, lambda: 0.1, kappa: 6": hybrid_popov,
    "proximal-extragradient, lambda: 0.2, sigma: 0.1, epsilon: 1e-13": proximal,
    "reflected-gradient, lambda: 0.05, delta: 0.5": lambda n, x, old, s: P(x - 0.05 * A(x + (x - old) / 0.5)),
    "pc, lambda: 0.2": lambda n, x, old, s: contraction(x, 0.2, 1.5)[1],
    "inertial-pc, lambda: 0.2": lambda n, x, old, s: contraction(x + 0.2 * (x - old), 0.2, 1)[1],
}


def capped_contraction(n, x, old):
    return contraction(x + min(0.4, 0.3 / n**2 / norm(x - old)) * (x - old), 0.2, 1.5)[1]


def adaptive_seg(n, x, toward, s):
    step = s.get("step", 0.5)
    y, z = subgradient(x, step)
    s["step"] = adapted(step, 0.8, x, y, z)
    return z + (toward - z) / (100 * (n + 1))


def tseng(n, x, s, first, growth):
    step = s.get("step", first)
    y = P(x - step * A(x))
    s["step"] = min(step + growth / (n + 1) ** 1.1, 0.9 * norm(x - y) / norm(A(x) - A(y)))
    return y + step * (A(x) - A(y))


def khobotov(n, x, old, s):
    step = s.get("step", 1)
    while step * (slope := norm(A(x) - A(y := P(x - step * A(x)))) / norm(x - y)) > 0.8:
        step = min(step / 2, 1 / (2**0.5 * slope))
    s["step"] = step
    return P(x - step * A(y))


def popov(n, x, old, s):
    s["y"] = P(x - 0.1 * A(s.get("y", x)))
    return P(x - 0.1 * A(s["y"]))


def golden(x, s, phi, step):
    s["mean"] = x + (s.get("mean", x) - x) / phi
    return P(s["mean"] - step * A(x))


def golden_adaptive(n, x, old, s):
    old = old if n > 1 else P(x - 0.01 * A(x))
    slope = norm(A(x) - A(old)) / norm(x - old)
    last, theta = s.get("step", (1.5 / (2 * slope), 1))
    step = min(10 / 9 * last, 1.5 * theta / (4 * last * slope**2))
    s["step"] = step, 1.5 * step / last
    return golden(x, s, 1.5, step)


def anchored(n, x, old, s):
    pull = (START - x) / n
    return P(x + pull - 0.1 * A(P(x + pull - 0.1 * A(x))))


def anchored_reflected(n, x, old, s):
    now, before = x + (START - x) / (n + 1), old + (START - old) / n
    return P(now - 0.02 * A(x + now - before))


def fast_optimistic(n, x, old, s):
    force = s.get("force", A(x))
    y = x + (n * (x - old) - 0.05 * 10 * force) / (n + 10)
    step = 0.05 * (1 + n / (n + 10))
    new = P(y - step * (A(y) - force))
    s["force"] = force + (y - new) / step
    return new


def anderson_step(n, x, old, s):
    first, second = P(x - 0.2 * A(x)) - x, extragradient(x) - x
    if norm(second) >= min(norm(first), 0.2 / s.get("taken", 1) ** 0.6):
        return x + second
    s["taken"] = s.get("taken", 1) + 1
    return x + (1 - second @ (second - first) / norm(second - first) ** 2) * second


OTHERS = {
    "inertial-armijo-feasible": lambda n, x, old, s: armijo(P(x + 0.2 * (x - old)), 0.8, 0.25, *BOX),
    "halpern-armijo": lambda n, x, old, s: (START + n * armijo(x, 0.8, 0.25, *BOX)) / (n + 1),
    "solodov-svaiter": lambda n, x, old, s: armijo(x, 0.5, 0.3, *BOX),
    "halpern-seg-adaptive, lambda: 0.5": lambda n, x, old, s: adaptive_seg(n, x, START, s),
    "averaged-seg-adaptive, lambda: 0.5": lambda n, x, old, s: adaptive_seg(n, x, x, s),
    "mann-inertial-pc, lambda: 0.2, epsilon: 0.3 / n^2": lambda n, x, old, s: n
    / (n + 1)
    * (x + capped_contraction(n, x, old))
    / 2,
    "viscosity-inertial-pc, lambda: 0.2, epsilon: 0.3 / n^2": lambda n, x, old, s: (
        x / 10 + n * capped_contraction(n, x, old)
    )
    / (n + 1),
    "halpern-pc, lambda: 0.2": lambda n, x, old, s: (START + n * contraction(x, 0.2, 1.5)[1]) / (n + 1),
    "tseng, lambda: 0.2": lambda n, x, old, s: tseng(n, x, s, 0.2, 0),
    "tseng-adaptive": lambda n, x, old, s: tseng(n, x, s, 1, 1),
    "khobotov": khobotov,
    "popov, lambda: 0.1": popov,
    "forward-reflected, lambda: 0.1": lambda n, x, old, s: P(x - 0.2 * A(x) + 0.1 * A(old)),
    "golden-ratio, lambda: 0.2": lambda n, x, old, s: golden(x, s, (1 + 5**0.5) / 2, 0.2),
    "golden-ratio-adaptive, lambda: 0.01": golden_adaptive,
    "anchored-extragradient, lambda: 0.1": anchored,
    "anchored-reflected, lambda: 0.02": anchored_reflected,
    "fast-optimistic, lambda: 0.05": fast_optimistic,
    "anderson-extragradient, lambda: 0.2, omega: 0.2": anderson_step,
}

for entry, iterate in (PRINTED | OTHERS).items():
    old, x, state, total = PREVIOUS, START, {}, 0
    for n in range(1, 9):
        old, x = x, iterate(n, x, old, state)
        total += x
    print(entry, *(f"{value:.13f}" for value in total), sep=" | ")

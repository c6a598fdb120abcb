"""The whole `solve` process beside NumPy, JAX and Numba, on the same instance and the same core."""

import json
import statistics
import sys
import time
from pathlib import Path

import numpy as np
from scipy.io import loadmat

from . import baseline
from .processes import CORES, VISWEEP, finish, in_turns, job, pinned, prepare

LOWER, UPPER = -3.0, 6.0
BOX = f"{{name: box, lower: {LOWER:g}, upper: {UPPER:g}}}"
AGREEMENT = 1e-8

# The compiled peers, by their script and its form: first as users write them, then batched by hand.
PEERS = {
    "JAX, vmap": ("peer_jax.py", "vmap"),
    "Numba, loop": ("peer_numba.py", "loop"),
    "Numba, seeds": ("peer_numba.py", "seeds"),
    "JAX, columns": ("peer_jax.py", "columns"),
    "Numba, lanes": ("peer_numba.py", "lanes"),
    "Numba, BLAS": ("peer_numba.py", "blas"),
}


def grid_of_gamma(dim, convex_set, runs, iterations, rule="none", seeds="1"):
    return job(
        f"""
problems: {{name: harker-pang, dim: {dim}, q: "uniform(-500, 0)", set: {convex_set}}}
methods: {{name: alternated-pc, gamma: "linspace(0.5, 1.9, {runs})"}}
seeds: {seeds}
stop: {{rule: {rule}, tolerance: 1e-6, max_iterations: {iterations}}}
record: {{trace: none}}
"""
    )


def solving(path):
    prepare("solve")
    return VISWEEP, "solve", path, "--format", "json"


def ends_of(solved):
    return np.array([json.loads(line)["x"] for line in solved.out.splitlines()])


def exported(path):
    """The instance of the job's first seed."""
    finish(VISWEEP, "export", path, "--to", "exported")
    matrices = loadmat("exported/instance.mat")
    data = {key: np.ascontiguousarray(np.squeeze(matrices[key])) for key in matrices if key[0] != "_"}
    return data | {"step": 1 / (1.05 * data["L"].item())}


def compare(name, seconds, ends, ours, our_ends):
    difference = np.abs(ends - our_ends).max() / np.abs(ends).max()
    if not difference <= AGREEMENT:
        sys.exit(f"{name} ends {difference:.1e} away from visweep")
    print(
        f"  {name:<14}{seconds:8.2f} s; iterates agree to {difference:.0e}; visweep is {seconds / ours:.2f} times as fast",
        flush=True,
    )


def race(path, iterations, data, names):
    """Times visweep and the peers of these `names`, and returns visweep's process."""
    np.savez("instance.npz", lower=LOWER, upper=UPPER, **data)
    here = Path(__file__).parent
    commands = [(sys.executable, here / PEERS[name][0], PEERS[name][1], iterations, f"{name}.npy") for name in names]
    ours, *theirs = in_turns(solving(path), *commands)
    print(f"  {'visweep':<14}{ours.seconds:8.2f} s, {ours.peak_mb:.0f} MB at most")
    for name, peer in zip(names, theirs):
        compare(name, peer.seconds, np.load(f"{name}.npy"), ours.seconds, ends_of(ours))
    return ours


def numpy_loop(data, project, gammas, iterations):
    """The seconds of these runs, one after another, and their ends."""
    shared = data["M"], data["q"], project, data["x_start"], data["step"]
    with pinned(CORES[:1]):
        start = time.perf_counter()
        ends = np.array([baseline.solve(*shared, gamma, iterations) for gamma in gammas.tolist()])
        return time.perf_counter() - start, ends


def on_box(dim, runs, iterations, every, names):
    """The NumPy loop gets one run in `every`, and its time counts so many times."""
    path = grid_of_gamma(dim, BOX, runs, iterations)
    data = exported(path) | {"gammas": np.linspace(0.5, 1.9, runs)}
    ours = race(path, iterations, data, names)
    some = slice(every // 2, None, every)
    seconds, ends = numpy_loop(data, baseline.box(LOWER, UPPER), data["gammas"][some], iterations)
    compare("NumPy loop", seconds * every, ends, ours.seconds, ends_of(ours)[some])
    print(
        f"  visweep's products come to {4e-9 * dim * dim * runs * iterations / ours.seconds:.1f} GFLOP/s of the whole"
    )


def small():
    """dim 10 in a box, 20,000 runs of 5,000 iterations"""
    on_box(10, 20_000, 5000, 200, ["JAX, vmap", "Numba, loop", "JAX, columns", "Numba, lanes"])


def medium():
    """dim 50 in a box, 4,000 runs of 4,000 iterations"""
    on_box(50, 4000, 4000, 40, ["JAX, vmap", "Numba, loop", "JAX, columns", "Numba, BLAS"])


def large():
    """dim 200 in a box, 2,560 runs of 800 iterations"""
    on_box(200, 2560, 800, 16, ["JAX, vmap", "JAX, columns", "Numba, BLAS"])


def dense():
    """dim 2000 in a box, 64 runs of 1,500 iterations"""
    on_box(2000, 64, 1500, 32, ["JAX, vmap", "JAX, columns", "Numba, BLAS"])


def seeds():
    """dim 30 in a box, 2,000 seeds with 4 runs each, to a residual of 1e-6"""
    path = grid_of_gamma(30, BOX, 4, 100_000, "residual", "1..2000")
    data = {"dim": 30, "seeds": np.arange(1, 2001), "gammas": np.linspace(0.5, 1.9, 4), "tolerance": 1e-6}
    race(path, 100_000, data, ["Numba, seeds"])


def polyhedron():
    """dim 50 under 30 constraints, 1,000 runs of 2,000 iterations"""
    runs, iterations, every = 1000, 2000, 20
    path = grid_of_gamma(50, "{name: polyhedron, constraints: 30}", runs, iterations)
    data = exported(path)
    project = baseline.polyhedron(data["set_A"], data["set_b"])
    some = slice(every // 2, None, every)
    command, gammas, ours, theirs = solving(path), np.linspace(0.5, 1.9, runs)[some], [], []
    for _ in range(3):
        with pinned(CORES[:1]):
            ours.append(finish(*command))
        seconds, ends = numpy_loop(data, project, gammas, iterations)
        theirs.append(seconds * every)
    solved = statistics.median_low(ours)
    print(f"  {'visweep':<14}{solved.seconds:8.2f} s, {solved.peak_mb:.0f} MB at most")
    compare("NumPy loop", statistics.median(theirs), ends, solved.seconds, ends_of(solved)[some])

"""The whole `solve` process beside NumPy and Numba, on the same instance and the same core."""

import json
import statistics
import sys
import time
from pathlib import Path

import numpy as np
from scipy.io import loadmat

from . import baseline
from .jobs import BOX, LOWER, UPPER
from .options import OPTIONS
from .processes import CORES, VISWEEP, finish, in_turns, job, pinned, prepare

AGREEMENT = 1e-8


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
    return data | {"step": 1 / (1.05 * data["L"].item())} if "L" in data else data


def compare(name, seconds, ends, ours, our_ends):
    difference = np.abs(ends - our_ends).max() / np.abs(ends).max()
    if not difference <= AGREEMENT:
        sys.exit(f"{name} ends {difference:.1e} away from visweep")
    print(
        f"  {name:<14}{seconds:8.2f} s; iterates agree to {difference:.0e}; visweep is {seconds / ours:.2f} times as fast",
        flush=True,
    )


def numpy_loop(data, project, gammas, iterations):
    """The seconds of these runs, one after another, and their ends."""
    shared = data["M"], data["q"], project, data["x_start"], data["step"]
    with pinned(CORES[:1]):
        start = time.perf_counter()
        ends = np.array([baseline.solve(*shared, gamma, iterations) for gamma in gammas.tolist()])
        return time.perf_counter() - start, ends


def seeds():
    """dim 30 in a box, 2,000 seeds with 4 runs each, to a residual of 1e-6"""
    path = grid_of_gamma(30, BOX, 4, 100_000, "residual", "1..2000")
    data = {"dim": 30, "seeds": np.arange(1, 2001), "gammas": np.linspace(0.5, 1.9, 4), "tolerance": 1e-6}
    np.savez("instance.npz", lower=LOWER, upper=UPPER, **data)
    script = Path(__file__).with_name("peer_numba.py")
    ours, theirs = in_turns(solving(path), (sys.executable, script, "seeds", 100_000, "instance.npz", "ends.npy"))
    print(f"  {'visweep':<14}{ours.seconds:8.2f} s, {ours.peak_mb:.0f} MB at most")
    compare("Numba, seeds", theirs.seconds, np.load("ends.npy"), ours.seconds, ends_of(ours))


def polyhedron():
    """dim 50 under 30 constraints, 1,000 runs of 2,000 iterations"""
    runs, iterations, every = 1000, 2000, 20
    path = grid_of_gamma(50, "{name: polyhedron, constraints: 30}", runs, iterations)
    data = exported(path)
    project = baseline.polyhedron(data["set_A"], data["set_b"])
    some = slice(every // 2, None, every)
    command, gammas, ours, theirs = solving(path), np.linspace(0.5, 1.9, runs)[some], [], []
    for _ in range(OPTIONS.rounds):
        with pinned(CORES[:1]):
            ours.append(finish(*command))
        seconds, ends = numpy_loop(data, project, gammas, iterations)
        theirs.append(seconds * every)
    solved = statistics.median_low(ours)
    print(f"  {'visweep':<14}{solved.seconds:8.2f} s, {solved.peak_mb:.0f} MB at most")
    compare("NumPy loop", statistics.median(theirs), ends, solved.seconds, ends_of(solved)[some])

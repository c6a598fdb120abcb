"""The whole `solve` process beside NumPy loops, on the same instance and the same core."""

import json
import sys
import time

import numpy as np
from scipy.io import loadmat

from . import baseline
from .processes import CORES, VISWEEP, finish, job, median_of, pinned, prepare

BOX = "{name: box, lower: -3, upper: 6}"
AGREEMENT = 1e-8

# What solves one run after another gets every eighth, and its time counts eightfold.
SAMPLE = 8


def grid_of_gamma(dim, convex_set, runs, iterations):
    return job(
        f"""
problems: {{name: harker-pang, dim: {dim}, q: "uniform(-500, 0)", set: {convex_set}}}
methods: {{name: alternated-pc, gamma: "linspace(0.5, 1.9, {runs})"}}
stop: {{rule: none, max_iterations: {iterations}}}
record: {{trace: none}}
"""
    )


class Workload:
    """Solves a grid with visweep; other solvers are then held against its time and its iterates."""

    def __init__(self, dim, convex_set, runs, iterations):
        prepare("solve")
        self.job = grid_of_gamma(dim, convex_set, runs, iterations)
        self.iterations = iterations
        self.steps = runs * iterations
        with pinned(CORES[:1]):
            self.seconds = median_of(3, lambda _: finish(VISWEEP, "solve", self.job)).seconds
        rows = [json.loads(line) for line in finish(VISWEEP, "solve", self.job, "--format", "json").out.splitlines()]
        self.gammas = np.array([row["gamma"] for row in rows])
        self.ends = np.array([row["x"] for row in rows])
        finish(VISWEEP, "export", self.job, "--to", "exported")
        self.data = {
            key: np.ascontiguousarray(np.squeeze(value)) for key, value in loadmat("exported/instance.mat").items()
        }
        self.step = 1 / (1.05 * self.data["L"].item())
        print(f"  {'visweep':<22}{self.seconds:8.2f} s", flush=True)

    def against(self, name, solve, every=1):
        with pinned(CORES[:1]):
            start = time.perf_counter()
            ends = np.array(solve(self.gammas[every // 2 :: every]))
            seconds = (time.perf_counter() - start) * every
        difference = np.abs(ends - self.ends[every // 2 :: every]).max() / np.abs(ends).max()
        if not difference <= AGREEMENT:
            sys.exit(f"{name} ends {difference:.1e} away from visweep")
        print(
            f"  {name:<22}{seconds:8.2f} s, {seconds / self.steps * 1e6:.1f} µs an iteration;"
            f" iterates agree to {difference:.0e}; visweep is {seconds / self.seconds:.2f} times as fast",
            flush=True,
        )

    def arguments(self, project):
        return self.data["M"], self.data["q"], project, self.data["x_start"], self.step

    def against_loop(self, project):
        shared = self.arguments(project)
        self.against(
            "NumPy loop",
            lambda gammas: [baseline.solve(*shared, gamma, self.iterations) for gamma in gammas.tolist()],
            SAMPLE,
        )

    def against_one_lane(self):
        """visweep's own runs one after another; building the instance counts once."""
        gammas = self.gammas[SAMPLE // 2 :: SAMPLE].tolist()
        with pinned(CORES[:1]):
            alone = finish(
                VISWEEP, "solve", self.job, "--format", "json", "--lanes", 1, "--set", f"methods.gamma={gammas}"
            )
        rows = [json.loads(line) for line in alone.out.splitlines()]
        if not np.array_equal([row["x"] for row in rows], self.ends[SAMPLE // 2 :: SAMPLE]):
            sys.exit("runs alone and together end differently")
        seconds = alone.seconds + (SAMPLE - 1) * sum(row["seconds"] for row in rows)
        print(
            f"  {'visweep --lanes 1':<22}{seconds:8.2f} s; the same bits; together is {seconds / self.seconds:.2f} times as fast"
        )


def small():
    """dim 10 in a box, 20,000 runs of 1,000 iterations"""
    Workload(10, BOX, 20_000, 1000).against_loop(baseline.box(-3.0, 6.0))


def dense():
    """dim 2000 in a box, 64 runs of 1,500 iterations"""
    work = Workload(2000, BOX, 64, 1500)
    project = baseline.box(-3.0, 6.0)
    work.against(
        "NumPy, batched", lambda gammas: baseline.solve_together(*work.arguments(project), gammas, work.iterations)
    )
    work.against_one_lane()
    work.against_loop(project)


def polyhedron():
    """dim 50 under 30 constraints, 1,000 runs of 2,000 iterations"""
    work = Workload(50, "{name: polyhedron, constraints: 30}", 1000, 2000)
    work.against_loop(baseline.polyhedron(work.data["set_A"], work.data["set_b"]))

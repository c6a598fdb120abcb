"""What the Python package and an operator in Python cost."""

import importlib
import statistics
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np

from .options import OPTIONS
from .processes import HOME

CALLS = 100_000


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def calls() -> None:
    """a small call of the package, and the time of a call of a Python operator beyond that of the function"""
    sys.path.insert(0, str(HOME / "src/main/python"))
    visweep = importlib.import_module("visweep")

    def small() -> object:
        problem = {"name": "affine", "M": np.eye(3) + 1, "q": np.array([-4, 3, -8]), "set": "orthant"}
        methods = ["extragradient", "alternated-pc"]
        result = visweep.solve(problems=problem, methods=methods, grid={"gamma": np.linspace(0.5, 1.9, 8)})
        return result.runs, result.traces, result.x

    small()
    print(f"  a small call, with its tables read: {statistics.median(seconds(small) for _ in range(5)):.2f} s")
    for dim in [10, 1000]:
        for runs, batched in [(1, False), (2, False), (128, True)]:
            rounds = [overhead(visweep, dim, runs, batched) for _ in range(OPTIONS.rounds)]
            ours, bare = statistics.median_low(rounds)
            kind = f"{runs} runs, batched" if batched else f"{runs} at a time"
            print(f"  dim {dim}, {kind}: {1e6 * ours:.1f} µs more than the function's {1e6 * bare:.1f} µs", flush=True)


def overhead(visweep: Any, dim: int, runs: int, batched: bool) -> tuple[float, float]:
    """For one point. It takes the runs' whole time, so the method's own arithmetic counts against visweep."""

    def operator(x: Any) -> Any:
        return 0.001 * x + 1

    x = np.ones((dim, 64) if batched else dim)
    repeats = CALLS // 64 if batched else CALLS
    bare = seconds(lambda: [None for _ in range(repeats) if operator(x) is None]) / CALLS
    result = visweep.solve(
        problems={"name": "mine", "dim": dim, "operator": {"python": operator, "batched": batched}},
        methods={"name": "projected-gradient", "lambda": np.linspace(0.1, 0.2, runs)},
        stop={"rule": "none", "max_iterations": CALLS // 20 if batched else CALLS},
        record={"trace": "none"},
    )
    return result.runs["seconds"].sum() / result.runs["evaluations"].sum() - bare, bare

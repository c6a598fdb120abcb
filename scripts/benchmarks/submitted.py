"""Sweeps through scripts/submit on two cores: beside JAX and Numba, with traces, and with searches.

A sweep's time is that of the whole process, less that of a job of ten short runs. A peer's is that of two
whole processes, each with one core and half of the runs. The peers are given the instance and the parameters.
"""

# mypy: disable-error-code="import"

import json
import shutil
import statistics
import sys
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from . import baseline, jobs
from .options import OPTIONS
from .processes import CORES, HOME, VISWEEP, finish, pinned, prepare
from .workloads import compare, exported, numpy_loop

Timer = Callable[[], float]


class Peer(NamedTuple):
    name: str
    script: str
    form: str
    is_plain: bool = False
    # It gets one run in so many. It then prints the seconds of its solving, and those alone are scaled up.
    every: int = 1


JAX_VMAP = Peer("JAX, vmap", "peer_jax.py", "vmap", is_plain=True)
JAX_COLUMNS = Peer("JAX, columns", "peer_jax.py", "columns")
NUMBA_LOOP = Peer("Numba, loop", "peer_numba.py", "loop", is_plain=True)
NUMBA_LANES = Peer("Numba, columns", "peer_numba.py", "lanes")
NUMBA_BLAS = Peer("Numba, BLAS", "peer_numba.py", "blas")


def written(name: str, text: str) -> Path:
    path = Path(f"{name}.yaml")
    path.write_text(text)
    return path


def sweep(path: Path) -> float:
    """Leaves the results in a folder of the job's name."""
    shutil.rmtree(path.stem, ignore_errors=True)
    with pinned(CORES):
        return float(finish(HOME / "scripts/submit", "--master", "local[2]", "run", path, "--out", path.stem).seconds)


def solve(path: Path) -> float:
    with pinned(CORES[:1]):
        return float(finish(VISWEEP, "solve", path).seconds)


def less_start(timed: Callable[[Path], float], name: str, text: str, start: jobs.Grid) -> Timer:
    whole, short = written(name, text), written(f"{name}-start", start.text())
    return lambda: timed(whole) - timed(short)


def query(folder: str, statement: str) -> list[Any]:
    return [json.loads(line) for line in finish(VISWEEP, "sql", folder, statement, "--format", "json").out.splitlines()]


def in_rounds(timers: Mapping[str, Timer]) -> dict[str, float]:
    """The median seconds of each. They take turns, as the speed of a shared host drifts."""
    rounds = []
    for index in range(OPTIONS.rounds):
        rounds.append({name: timer() for name, timer in timers.items()})
        print(f"  round {index + 1}: " + "; ".join(f"{name} {s:.1f} s" for name, s in rounds[-1].items()), flush=True)
    return {name: statistics.median(one[name] for one in rounds) for name in timers}


def sample(runs: int, every: int) -> Any:
    """The positions of one run in `every`, and of two at least."""
    step = min(every, runs // 2)
    return np.arange(step // 2, runs, step)


def in_two_processes(peer: Peer, data: Mapping[str, Any], key: str, iterations: int) -> float:
    """Shares out the runs, which `data[key]` has a number for, and leaves their ends in a file of the peer's name."""
    runs = len(data[key])
    chosen = data[key][sample(runs, peer.every)]
    for half, values in enumerate(np.array_split(chosen, 2)):
        np.savez(f"half{half}.npz", **{**data, key: values})

    def solve_half(half: int) -> float:
        script = Path(__file__).with_name(peer.script)
        # Linux pins only the calling thread, and what it starts.
        with pinned([CORES[half % len(CORES)]]):
            done = finish(sys.executable, script, peer.form, iterations, f"half{half}.npz", f"half{half}.npy")
        return float(done.seconds + (float(done.out) * (runs / len(chosen) - 1) if peer.every > 1 else 0))

    with ThreadPoolExecutor(2) as pool:
        seconds = max(pool.map(solve_half, range(2)))
    np.save(f"{peer.name}.npy", np.vstack([np.load(f"half{half}.npy") for half in range(2)]))
    return seconds


def race(name: str, peers: list[Peer], numpy_every: int | None = None) -> None:
    """Times the grid of this `name` beside peers, and beside a NumPy loop that gets one run in `numpy_every`."""
    grid = jobs.GRIDS[name].sized()
    data = exported(written("instance", grid.start().text())) | {"lower": jobs.LOWER, "upper": jobs.UPPER}
    key = f"{grid.parameter}s"
    data[key] = np.linspace(grid.first, grid.last, grid.runs) / (data["L"] if grid.is_over_lipschitz else 1)
    if OPTIONS.is_quick:
        peers = [peer for peer in peers if peer.is_plain and peer.every == 1]
    timers = {"visweep": less_start(sweep, name, grid.text(), grid.start())}
    timers |= {peer.name: partial(in_two_processes, peer, data, key, grid.iterations) for peer in peers}
    seconds = in_rounds(timers)

    ours = seconds["visweep"]
    rows = query(name, f"SELECT iterations, x FROM runs ORDER BY {grid.parameter}")
    if [row["iterations"] for row in rows] != [grid.iterations] * grid.runs:
        sys.exit(f"visweep did not take {grid.runs} runs through {grid.iterations} iterations")
    ends = np.array([row["x"] for row in rows])
    print(f"  {'visweep':<14}{ours:8.2f} s for {grid.runs:,} runs of {grid.iterations:,} iterations")
    for peer in peers:
        some = sample(grid.runs, peer.every)
        compare(peer.name, seconds[peer.name], np.load(f"{peer.name}.npy"), ours, ends[some])
        if peer.every > 1:
            print(f"  {'':<14}scaled up from {len(some)} runs")
    if numpy_every and not OPTIONS.is_quick:
        some = sample(grid.runs, numpy_every)
        taken, theirs = numpy_loop(data, baseline.box(jobs.LOWER, jobs.UPPER), data[key][some], grid.iterations)
        compare("NumPy loop", taken * grid.runs / len(some) / 2, theirs, ours, ends[some])
        print(f"  {'':<14}scaled up from {len(some)} runs on one core, and halved")
    if grid.method == "alternated-pc":
        flops = 4 * data["M"].size * grid.runs * grid.iterations
        print(f"  visweep's products come to {flops / ours / 2e9:.1f} GFLOP/s a core")
    fastest = min((peer.name for peer in peers if peer.is_plain), key=lambda plain: seconds[plain])
    print(f"  the faster plain peer ({fastest}) over visweep: {seconds[fastest] / ours:.2f}", flush=True)


def small() -> None:
    """alternated-pc in a box of dim 10"""
    race("small", [JAX_VMAP, NUMBA_LOOP, JAX_COLUMNS, NUMBA_LANES], numpy_every=1000)


def medium() -> None:
    """alternated-pc in a box of dim 50"""
    race("medium", [JAX_VMAP, NUMBA_LOOP, JAX_COLUMNS, NUMBA_BLAS], numpy_every=200)


def sampled_loop(every: int) -> Peer:
    return NUMBA_LOOP._replace(form="timed_loop", every=every)


def large() -> None:
    """alternated-pc in a box of dim 200"""
    race("large", [JAX_VMAP, sampled_loop(8), JAX_COLUMNS, NUMBA_BLAS], numpy_every=64)


def dense() -> None:
    """alternated-pc in a box of dim 2000"""
    race("dense", [JAX_VMAP, sampled_loop(32), JAX_COLUMNS, NUMBA_BLAS], numpy_every=64)


def extragradient_peers(problem: str) -> list[Peer]:
    return [
        JAX_VMAP._replace(script="peer_jax_extragradient.py", form=f"{problem}_vmap"),
        NUMBA_LOOP._replace(script="peer_numba_extragradient.py", form=f"{problem}_loop"),
        JAX_COLUMNS._replace(script="peer_jax_extragradient.py", form=f"{problem}_columns"),
    ]


def game() -> None:
    """extragradient on a matrix game of dim 20, on two simplices"""
    lanes = NUMBA_LANES._replace(script="peer_numba_extragradient.py", form="game_lanes")
    race("game", [*extragradient_peers("game"), lanes])


def nonlinear() -> None:
    """extragradient on M * x + q + x^3 + tanh(x), in a box of dim 20"""
    # Numba calls the C library's tanh for one number at a time, so batching by hand has little to gain.
    race("nonlinear", extragradient_peers("nonlinear"))


def trace() -> None:
    """the speed of `medium` with the default trace, over that with none"""
    prepare("solve")
    grids = {name: jobs.GRIDS[name].sized() for name in ("medium", "trace")}
    seconds = in_rounds({name: less_start(sweep, name, grid.text(), grid.start()) for name, grid in grids.items()})
    [counted] = query("trace", "SELECT count(*) AS traced FROM traces")
    print(f"  {seconds['trace']:.2f} s with {counted['traced']:,} rows of traces, {seconds['medium']:.2f} s with none")
    print(f"  the speed with the trace over that with none: {seconds['medium'] / seconds['trace']:.2f}")


def searches() -> None:
    """8 searches of alternated-pc, beside `solve` on one core, and beside a grid on the same problems and seeds"""
    prepare("solve")
    start = jobs.on_box(16, 10, 10)
    seconds = in_rounds(
        {
            "searches": less_start(sweep, "searches", jobs.searches(), start),
            "solve": less_start(solve, "solve", jobs.searches(), start),
            "grid": less_start(sweep, "grid", jobs.grid_beside_searches(), start),
        }
    )
    speeds = {}
    for name in ("searches", "grid"):
        [total] = query(name, "SELECT count(*) AS runs, sum(evaluations) AS evaluations FROM runs")
        speeds[name] = total["evaluations"] / seconds[name]
        print(f"  {name:<9}{seconds[name]:8.2f} s for {total['runs']:,} runs and {total['evaluations']:,} evaluations")
    print(f"  Spark's speed on two cores over that of solve on one: {seconds['solve'] / seconds['searches']:.2f}")
    print(f"  evaluations a second, the searches' over the grid's: {speeds['searches'] / speeds['grid']:.2f}")

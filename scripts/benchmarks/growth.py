"""How time and memory grow with the work."""

import json
from pathlib import Path

from .processes import CORES, VISWEEP, finish, job, pinned, prepare
from .workloads import BOX, grid_of_gamma


def tenfold():
    """`solve` on one core, with ten times the runs, the iterations or the dimension"""
    prepare("solve")
    cases = {
        "the base": (200, 256, 800, 1),
        "runs": (200, 2560, 800, 10),
        "iterations": (200, 256, 8000, 10),
        "dim": (2000, 256, 800, 100),
    }
    base = None
    for name, (dim, runs, iterations, work) in cases.items():
        with pinned(CORES[:1]):
            solved = finish(VISWEEP, "solve", grid_of_gamma(dim, BOX, runs, iterations))
        base = base or solved
        print(
            f"  {name:<11}dim {dim:4}, {runs:4} x {iterations:5}: {work:3} times the work,"
            f" {solved.seconds:6.1f} s ({solved.seconds / base.seconds:.1f} times), {solved.peak_mb:.0f} MB at most",
            flush=True,
        )


def million():
    """`run` of short traced runs with a heap of 2 GB, the report included"""
    prepare("run")
    path = job(
        f"""
problems: {{name: harker-pang, dim: 10, q: "uniform(-500, 0)", set: {BOX}}}
methods: [pc, inertial-pc, alternated-pc, mann-inertial-pc]
grid: {{gamma: "linspace(0.5, 1.5, 50)"}}
stop: {{tolerance: 1e-3, max_iterations: 30}}
"""
    )
    times = []
    for seeds in (500, 5000):
        out = Path(f"out{seeds}")
        with pinned(CORES):
            swept = finish(VISWEEP, "run", path, "--set", f"seeds=1..{seeds}", "--out", out, VISWEEP_MEMORY="2g")
        summary = json.loads((out / "summary.json").read_text())
        files = [file.stat().st_size for file in out.rglob("*") if file.is_file()]
        times.append(swept.seconds)
        print(
            f"  {summary['runs']:9,} runs: {swept.seconds:.0f} s, of which {summary['seconds']:.0f} s sweeping;"
            f" {len(files)} files of {sum(files) / 1e6:.0f} MB; report.html {(out / 'report.html').stat().st_size / 1e6:.2f} MB",
            flush=True,
        )
    print(f"  ten times the runs take {times[1] / times[0]:.1f} times as long")

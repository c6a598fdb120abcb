"""How time and memory grow with the work."""

import json
from pathlib import Path

from .processes import CORES, HOME, JAVA, VISWEEP, finish, job, pinned, prepare, test_class_path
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
    """`run` of one and ten million tiny runs with a heap of 2 GB, the report included, and the same command again"""
    prepare("run")
    path = job(
        f"""
problems: {{name: harker-pang, dim: 4, q: "uniform(-500, 0)", set: {BOX}}}
methods: [pc, inertial-pc, alternated-pc, mann-inertial-pc]
grid: {{gamma: "linspace(0.5, 1.5, 50)"}}
stop: {{rule: none, max_iterations: 3}}
record: {{trace: none}}
"""
    )
    times = []
    for seeds in (5000, 50_000):
        out = Path(f"out{seeds}")
        times.append(sweep_tiny_runs("first", path, seeds, out))
        sweep_tiny_runs("again", path, seeds, out)
        files = [file.stat().st_size for file in out.rglob("*") if file.is_file()]
        report = (out / "report.html").stat().st_size
        print(f"  {len(files)} files of {sum(files) / 1e6:.0f} MB; report.html {report / 1e6:.2f} MB", flush=True)
    print(f"  ten times the runs take {times[1] / times[0]:.1f} times as long")


def sweep_tiny_runs(name, path, seeds, out):
    """Prints how the sweep went, and returns its seconds."""
    with pinned(CORES):
        swept = finish(VISWEEP, "run", path, "--set", f"seeds=1..{seeds}", "--out", out, VISWEEP_MEMORY="2g")
    summary = json.loads((out / "summary.json").read_text())
    print(
        f"  {summary['runs']:10,} runs, {name}: {swept.seconds:.0f} s, of which {summary['seconds']:.0f} s sweeping;"
        f" {1e6 * swept.seconds / summary['runs']:.1f} microseconds a run; {swept.peak_mb:.0f} MB at most",
        flush=True,
    )
    return swept.seconds


def commits():
    """2,000 tasks of one run each, after a warm-up, on the local disk"""
    options = f"@{HOME}/conf/jvm.options", f"-Dlog4j2.configurationFile={HOME}/conf/log4j2.properties"
    command = JAVA, *options, "-Dvisweep.log=spark.log", "-cp", test_class_path(), "org.visweep.sweep.CommitRate", "out"
    with pinned(CORES):
        whole, driver, renames = map(float, finish(*command).out.split())
    print(f"  {1 / whole:.0f} tasks a second, with the executors' work on the same cores")
    print(f"  a task takes {1e3 * driver:.1f} ms of the driver's processor, and {1e3 * renames:.2f} ms for its renames")
    print(f"  one core of the driver commits {1 / driver:.0f} tasks a second")

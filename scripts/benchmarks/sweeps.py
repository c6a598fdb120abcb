"""What Spark adds: to a long sweep, and to the shortest one."""

import json
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .processes import CORES, HOME, JAVA, VISWEEP, finish, job, median_of, pinned, prepare, test_class_path

MIXED = """
problems:
  - {name: harker-pang, dim: [30, 100], q: "uniform(-500, 0)", set: orthant}
  - {name: harker-pang, dim: 50, set: {name: polyhedron, constraints: 20}}
methods: [extragradient, tseng, seg, pc, inertial-pc, alternated-pc, golden-ratio-adaptive]
grid: {gamma: [0.5, 1, 1.5]}
stop: {tolerance: 1e-6}
"""
INTERLEAVED = """
problems: {name: harker-pang, dim: 50, q: "uniform(-500, 0)", set: {name: box, lower: -3, upper: 6}}
methods: [pc, inertial-pc, alternated-pc]
grid: {gamma: "linspace(0.5, 1.9, 100)"}
stop: {rule: none, max_iterations: 4000}
"""


def throughput():
    """`run` on two cores beside two `solve` processes that have half of the seeds each"""
    prepare("solve")
    prepare("run")
    beside_solve("mixed", MIXED, 1100)
    beside_solve("interleaved", INTERLEAVED, 380)


def beside_solve(name, text, count):
    path = job(f"{text}seeds: 1..{count}")
    halves = [f"seeds=1..{count // 2}", f"seeds={count // 2 + 1}..{count}"]
    with pinned(CORES), ThreadPoolExecutor() as pool:
        solved = list(pool.map(lambda seeds: finish(VISWEEP, "solve", path, "--set", seeds, "--threads", 1), halves))
        begun = time.time()
        swept = finish(VISWEEP, "run", path, "--out", name)
    summary = Path(name, "summary.json")
    stored = summary.stat().st_mtime - begun
    solving = sum(half.seconds for half in solved) / 2
    print(f"  {name}: {json.loads(summary.read_text())['runs']} runs; solve {solving:.1f} s (the mean of the two)")
    print(f"  run, until all is stored {stored:.1f} s: {solving / stored:.0%} of that throughput")
    print(f"  run, with its report     {swept.seconds:.1f} s: {solving / swept.seconds:.0%}")


def start():
    """seconds for a tiny job, the median of five"""
    test_class_path()
    prepare("solve")
    prepare("run")
    path = job("problems: {name: harker-pang, dim: 10}\nmethods: [extragradient, pc]\nseeds: 1..5\n")
    bare = [
        JAVA,
        f"@{HOME}/conf/jvm.options",
        "-XX:+UseParallelGC",
        f"-Dlog4j2.configurationFile={HOME}/conf/log4j2.properties",
        "-Dvisweep.log=spark.log",
        "-cp",
        f"{HOME}/target/test-classes:{HOME}/target/spark/jars/*",
        "org.visweep.sweep.BareSpark",
    ]
    commands = {
        "check": lambda _: finish(VISWEEP, "check", path),
        "solve": lambda _: finish(VISWEEP, "solve", path),
        "run": lambda index: finish(VISWEEP, "run", path, "--out", f"out{index}"),
        "sql": lambda _: finish(VISWEEP, "sql", "out0", "SELECT method, count(*) FROM runs GROUP BY 1"),
        "bare Spark": lambda index: finish(*bare, f"bare{index}", SPARK_LOCAL_IP="127.0.0.1"),
    }
    with pinned(CORES):
        seconds = {name: median_of(5, command).seconds for name, command in commands.items()}
    for name, taken in seconds.items():
        print(f"  {name:<11}{taken:6.2f} s, {taken / seconds['bare Spark']:.2f} of bare Spark")

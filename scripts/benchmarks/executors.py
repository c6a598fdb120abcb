"""The speed of iterations under Spark's own launcher, beside that of `solve`."""

import csv
import json
import os
import statistics
from collections.abc import Iterable, Mapping
from pathlib import Path

from .processes import CORES, HOME, JAVA, VISWEEP, finish, pinned, prepare

CLUSTER = HOME / "scripts/local-cluster"
TURNS = 3
ON_A_BOX = """
problems: {name: harker-pang, dim: %d, q: "uniform(-500, 0)", set: {name: box, lower: -3, upper: 6}}
methods: {name: alternated-pc, gamma: "linspace(0.5, 1.9, %d)"}
stop: {rule: none, max_iterations: %d}
"""
JOBS = {
    "quickstart": (HOME / "jobs/quickstart.yaml").read_text().replace("seeds: 1..20", "seeds: 1..200"),
    "dense": ON_A_BOX % (2000, 128, 300),
    "interleaved": ON_A_BOX % (50, 8000, 4000),
}


def spark_submit(*arguments: str | Path) -> None:
    """Runs the spark-submit of $SPARK_HOME, or else does what that script does with the build's jars."""
    script = Path(os.environ.get("SPARK_HOME", "/nonexistent"), "bin/spark-submit")
    if script.exists():
        finish(script, *arguments, SPARK_LOCAL_IP="127.0.0.1")
        return
    spark = {"SPARK_HOME": str(HOME / "target/spark"), "SPARK_SCALA_VERSION": "2.13", "SPARK_LOCAL_IP": "127.0.0.1"}
    launcher = [JAVA, "-cp", HOME / "target/spark/jars/*", "org.apache.spark.launcher.Main"]
    words = finish(*launcher, "org.apache.spark.deploy.SparkSubmit", *arguments, **spark).out.split("\0")
    finish(*filter(None, map(str.strip, words)), **spark)


def speed(runs: Iterable[Mapping[str, str]]) -> float:
    runs = list(runs)
    return sum(float(run["iterations"]) for run in runs) / sum(float(run["seconds"]) for run in runs)


def speed_of_solve(path: Path) -> float:
    return speed(map(json.loads, finish(VISWEEP, "solve", path, "--format", "json", "--threads", 1).out.splitlines()))


def speed_of_sweep(path: Path, master: str, name: str) -> float:
    out = Path(name).resolve().as_uri()
    jar = HOME / "target/visweep.jar"
    spark_submit("--master", master, jar, "run", path, "--set", "record.trace=none", "--out", out)
    totals = "SELECT sum(iterations) AS iterations, sum(seconds) AS seconds FROM runs"
    return speed(csv.DictReader(finish(VISWEEP, "sql", out, totals, "--format", "csv").out.splitlines()))


def compare(master: str) -> None:
    prepare("solve")
    for name, text in JOBS.items():
        path = Path(f"{name}.yaml")
        path.write_text(text)
        pairs = [(speed_of_solve(path), speed_of_sweep(path, master, f"{name}{turn}")) for turn in range(TURNS)]
        ratios = sorted(swept / solved for solved, swept in pairs)
        print(
            f"  {name:<11}{statistics.median(ratios):.2f} ({ratios[0]:.2f} to {ratios[-1]:.2f}) of solve's"
            f" {statistics.median(solved for solved, _ in pairs):,.0f} iterations a second",
            flush=True,
        )


def on_cluster() -> None:
    """the speed of iterations on a standalone executor under plain spark-submit, in turns with `solve`"""
    cluster = {"VISWEEP_CLUSTER": str(Path("cluster").resolve()), "VISWEEP_WORKERS": "1"}
    with pinned(CORES):
        try:
            compare(finish(CLUSTER, "start", **cluster).out.split()[-1])
        finally:
            finish(CLUSTER, "stop", **cluster)


def in_driver() -> None:
    """the same for `spark-submit --master local[1]`, whose Java has started before visweep can give it options"""
    with pinned(CORES):
        compare("local[1]")

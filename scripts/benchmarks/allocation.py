"""How soon a sweep has the whole of scripts/local-cluster at work."""

import re
import statistics
import subprocess
import sys
import time
from pathlib import Path

from .processes import CORES, HOME, finish, pinned

CLUSTER = HOME / "scripts/local-cluster"
SETTINGS = {
    "fixed": [],
    "dynamic": [
        "--conf=spark.dynamicAllocation.enabled=true",
        "--conf=spark.dynamicAllocation.executorAllocationRatio=0.3",
    ],
}
# Stage 0 only probes the folder.
SOLVING = re.compile(r"Running task \S+ in stage [1-9]")


def is_solving(worker):
    return any(SOLVING.search(log.read_text()) for log in worker.glob("*/*/stderr"))


def seconds_to_occupy(name, options):
    state = Path(f"cluster-{name}").resolve()
    master = finish(CLUSTER, "start", VISWEEP_CLUSTER=str(state)).out.split()[-1]
    workers = [file.with_suffix("") for file in state.glob("worker*.pid")]
    command = [HOME / "scripts/submit", "--master", master, "--executor-cores=1", *options]
    command += ["run", HOME / "jobs/quickstart.yaml", "--set=seeds=1..750", "--out", Path(name).resolve().as_uri()]
    start = time.perf_counter()
    sweep = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        while not all(map(is_solving, workers)):
            if sweep.poll() is not None:
                sys.exit(f"the sweep ended with status {sweep.returncode} before all workers were at work")
            time.sleep(0.2)
        return time.perf_counter() - start
    finally:
        sweep.terminate()
        sweep.wait()
        finish(CLUSTER, "stop", VISWEEP_CLUSTER=str(state))


def occupation():
    """seconds from typing `submit` until every worker solves, the median of three"""
    times = {name: [] for name in SETTINGS}
    with pinned(CORES):
        for index in range(3):
            for name, options in SETTINGS.items():
                times[name].append(seconds_to_occupy(f"{name}{index}", options))
    fixed = statistics.median(times["fixed"])
    for name, taken in times.items():
        median = statistics.median(taken)
        print(f"  {name:<8}{median:5.1f} s ({min(taken):.1f} to {max(taken):.1f}), {median / fixed:.2f} of fixed")

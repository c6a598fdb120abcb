import importlib
import json
import os
import signal
import subprocess
import sys
import threading
import time
import zipfile
from pathlib import Path

import numpy as np
import pytest
from conftest import CHECKOUT

import visweep

METHODS = ["extragradient", "alternated-pc", "khobotov", "golden-ratio-adaptive"]
COMMON = {"dim": 5, "L": 30, "set": {"name": "box", "lower": -2, "upper": 2}}
FORMULA = "x * x * x + [x[2:end]; x[1]] - [x[end]; x[1:end-1]] + x - 0.5"
MODEL = """
import numpy as np

def F(x):
    return x * x * x + np.roll(x, -1, axis=0) - np.roll(x, 1, axis=0) + x - 0.5
"""


def cubic(x):
    """The arithmetic of FORMULA, for a vector or for columns."""
    return x * x * x + np.roll(x, -1, axis=0) - np.roll(x, 1, axis=0) + x - 0.5


def iterates(result, label):
    traces = result.only(problem_label=label).traces
    return [np.stack(traces["x"]).tolist(), list(traces["evaluations"])]


def test_a_function_gives_the_iterates_of_its_formula_whatever_it_prints():
    def noisy(x):
        print("\0" * 10, file=sys.stdout)
        os.write(1, b"from C\n")
        image = cubic(x)
        x[:] = np.nan
        return list(image)

    def batched(columns):
        Path(f"width-{columns.shape[1]}").touch()
        return cubic(columns)

    operators = {"formula": FORMULA, "plain": noisy, "batched": {"python": batched, "batched": True}}
    result = visweep.solve(
        problems=[{"name": name, "operator": operator, **COMMON} for name, operator in operators.items()],
        methods=METHODS,
        seeds=range(1, 9),
        stop={"rule": "none", "max_iterations": 12},
        record={"x": "trace"},
    )

    assert set(result.runs["status"]) == {"max_iterations"}
    assert iterates(result, "plain") == iterates(result, "formula")
    assert iterates(result, "batched") == iterates(result, "formula")
    assert max(int(file.name[6:]) for file in Path().glob("width-*")) > 1


FAULTS = {
    "raises": ("error", "ZeroDivisionError: division by zero"),
    "exits": ("error", "SystemExit: 4"),
    "shape": ("error", "returned the shape (2,"),
    "nothing": ("error", "is 'return' missing?"),
    "crashes": ("error", "Fatal Python error: Aborted"),
    "killed": ("error", "Python's process has ended with status 137"),
    "hangs": ("timeout", "the time limit was reached"),
}


def faulty(fault):
    """The identity, but for a fault at -99, which only the step 100 reaches from the start 1."""

    def operator(x):
        if (x != -99).all():
            return x
        if fault == "hangs":
            time.sleep(1000)
        if fault == "crashes":
            os.abort()
        if fault == "killed":
            os.kill(os.getpid(), signal.SIGKILL)
        if fault == "exits":
            sys.exit(4)
        return {"shape": x[:2], "nothing": None}[fault] if fault != "raises" else 1 / 0

    return operator


@pytest.mark.parametrize("batched", [False, True])
def test_a_worker_that_fails_loses_no_other_run(batched):
    result = visweep.solve(
        problems=[
            {"name": name, "dim": 3, "start": 1, "operator": {"python": faulty(name), "batched": batched}}
            for name in FAULTS
        ],
        methods={"name": "projected-gradient", "lambda": [0.4, 0.5, 100, 0.6, 0.7]},
        stop={"tolerance": 1e-6, "max_seconds": 1},
    )

    for name, (status, message) in FAULTS.items():
        runs = result.only(problem_label=name).runs
        assert list(runs["status"]) == ["converged", "converged", status, "converged", "converged"]
        assert message in runs["message"][2]
    assert result.runs["seconds"].max() < 3


def test_a_function_that_hangs_where_no_run_goes_does_not_hold_up_the_test_of_its_claims():
    problem = {"name": "mine", "dim": 1, "start": 1, "operator": lambda x: x if x[0] >= 0 else time.sleep(1000)}
    result = visweep.solve(
        problems=problem, methods={"name": "projected-gradient", "lambda": 0.5}, stop={"tolerance": 1e-3}
    )
    assert list(result.runs["status"]) == ["converged"]


def test_a_function_that_hangs_at_the_start_ends_in_time():
    problem = {"name": "stuck", "dim": 2, "operator": lambda x: time.sleep(1000)}
    result = visweep.solve(problems=problem, methods="golden-ratio-adaptive", stop={"max_seconds": 0.2})
    assert list(result.runs["status"]) == ["timeout"]


@pytest.mark.parametrize(
    "function, files, cause",
    [
        ("model.F", [], "a job file alone runs no code; if you trust it, add --py-files model.py"),
        ("os.getcwd", ["model.py"], "unknown module 'os'"),
        ("model.G", ["model.py"], "module 'model' has no attribute 'G'"),
        ("model.F", ["modle.py"], "modle.py does not exist"),
    ],
)
def test_a_job_calls_only_the_files_that_come_with_it(function, files, cause):
    Path("model.py").write_text(MODEL + "open('ran', 'w')")
    Path("job.yaml").write_text(f"problems: {{name: mine, dim: 5, operator: {{python: {function}}}}}")

    with pytest.raises(visweep.InputError, match=cause):
        visweep.solve("job.yaml", py_files=files)

    assert Path("ran").exists() == (function == "model.G")


def reused(result):
    return json.loads(Path(result.folder, "summary.json").read_text())["reused"]


def test_the_content_of_a_package_is_part_of_a_runs_id():
    problem = {"name": "mine", "operator": {"python": "package.model.F"}, **COMMON}
    counts = []
    for text in [MODEL, MODEL, MODEL.replace("0.5", "0.25")]:
        with zipfile.ZipFile("code.zip", "w") as archive:
            archive.writestr(zipfile.ZipInfo("package/__init__.py"), "")
            archive.writestr(zipfile.ZipInfo("package/model.py"), text)
        counts.append(reused(visweep.solve(problems=problem, methods="pc", py_files="code.zip", out="out")))
    assert counts == [0, 1, 0]


def test_an_edit_of_the_users_own_module_is_not_taken_for_the_stored_run(monkeypatch):
    monkeypatch.syspath_prepend(Path.cwd())
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    for target in [1, 22]:
        Path("market.py").write_text(f"def gradient(x):\n    return x - {target}\n")
        market = importlib.reload(importlib.import_module("market"))
        problem = {"name": "mine", "dim": 1, "operator": market.gradient}
        assert visweep.solve(problems=problem, out="out").x == pytest.approx([target], rel=1e-5)


def test_a_function_that_cannot_be_pickled_is_refused():
    lock = threading.Lock()
    with pytest.raises(visweep.InputError, match="cannot be pickled") as raised:
        visweep.solve(problems={"name": "mine", "dim": 1, "operator": lambda x: lock and x})
    assert raised.value.key == "problems.operator"


STUCK = """
import os, time, visweep

def operator(x):
    if x[0] == -99:
        with open("pids", "a") as file:
            print(os.getpid(), os.getppid(), file=file)
        time.sleep(1000)
    return x

methods = {"name": "projected-gradient", "lambda": [0.5, 100], "label": "stuck"}
visweep.solve(problems={"name": "mine", "dim": 1, "start": 1, "operator": operator}, methods=methods, out="out")
"""


def lives(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True).stdout.strip()
    return state != "" and not state.startswith("Z")


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.05)
    return condition()


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL])
def test_no_process_is_left_when_python_is_interrupted_or_killed(ending):
    environment = {**os.environ, "PYTHONPATH": str(CHECKOUT / "src/main/python")}
    script = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)" + STUCK
    with subprocess.Popen([sys.executable, "-c", script], env=environment, stderr=subprocess.DEVNULL) as python:
        try:
            assert eventually(lambda: Path("pids").exists() and Path("pids").read_text().endswith("\n"))
            assert eventually(lambda: any(Path("out/pending").glob("*/*")) or Path("out/runs").exists())
        finally:
            python.send_signal(ending)

    pids = Path("pids").read_text().split()
    assert eventually(lambda: not any(map(lives, pids)))
    with pytest.warns(UserWarning, match="not complete"):
        assert list(visweep.read("out").runs["status"]) == ["converged"]

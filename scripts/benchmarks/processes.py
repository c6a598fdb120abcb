"""Starts visweep and Java as a user would, and times whole processes."""

import contextlib
import functools
import os
import re
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from .options import OPTIONS

HOME = Path(__file__).resolve().parents[2]
VISWEEP = HOME / "scripts/visweep"
JAVA = Path(os.environ["JAVA_HOME"]) / "bin/java" if "JAVA_HOME" in os.environ else "java"
CORES = sorted(os.sched_getaffinity(0))[:2]


class Finished(NamedTuple):
    seconds: float
    peak_mb: float
    out: str


def machine():
    info = Path("/proc/cpuinfo").read_text()
    model = re.search(r"model name\s*: (.*)", info)
    vectors = next((name for name in ("avx512f", "avx2", "asimd") if name in info), "no known SIMD")
    java = subprocess.run([JAVA, "--version"], capture_output=True, text=True, check=True).stdout
    return f"{model[1] if model else 'unknown processor'}, {vectors}, {len(CORES)} cores in use, {java.splitlines()[0]}"


@contextlib.contextmanager
def scratch_folder():
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        try:
            yield
        finally:
            os.chdir(HOME)


@contextlib.contextmanager
def pinned(cores):
    """Holds this process, and those that it starts, to some cores."""
    before = os.sched_getaffinity(0)
    os.sched_setaffinity(0, cores)
    try:
        yield
    finally:
        os.sched_setaffinity(0, before)


def finish(*command, **variables):
    """Runs a command to its end, which must be a success."""
    with tempfile.TemporaryDirectory() as folder:
        out, figures = Path(folder, "out"), Path(folder, "figures")
        words = [sys.executable, Path(__file__).with_name("measure.py"), figures, *map(str, command)]
        with out.open("w") as file:
            process = subprocess.run(words, stdout=file, stderr=subprocess.PIPE, text=True, env=os.environ | variables)
        if process.returncode != 0:
            sys.exit(f"{command[:3]} failed:\n{out.read_text()[-2000:]}{process.stderr}")
        return Finished(*map(float, figures.read_text().split()), out.read_text())


def median_of(times, action):
    """The call of median duration, of so many calls of action(index)."""
    calls = [action(index) for index in range(times)]
    return statistics.median_low(calls)


def in_turns(*commands):
    """The median call of each, on one core. They take turns, as the speed of a shared host drifts."""
    with pinned(CORES[:1]):
        rounds = [[finish(*command) for command in commands] for _ in range(OPTIONS.rounds)]
    return [statistics.median_low(calls) for calls in zip(*rounds)]


@functools.cache
def prepare(command):
    """Gets the build and the class archive, which are made once, out of the way."""
    for options in [["--out", "prepared"]] if command == "run" else [[], ["--format", "json"]]:
        finish(VISWEEP, command, HOME / "conf/rehearsal.yaml", *options)


@functools.cache
def test_class_path():
    listing = HOME / "target/benchmark.classpath"
    goals = ["test-compile", "dependency:build-classpath", f"-Dmdep.outputFile={listing}"]
    finish("mvn", "-B", "-q", "-f", HOME / "pom.xml", *goals)
    return f"{HOME}/target/classes:{HOME}/target/test-classes:{listing.read_text()}"


def job(text):
    """Writes job.yaml in the scratch folder."""
    Path("job.yaml").write_text(text)
    return "job.yaml"

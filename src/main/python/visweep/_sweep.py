"""solve and run: from a job to its results."""

import os
import re
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from visweep._command import BAD_INPUT, FAILED, call
from visweep._errors import CommandError, InputError
from visweep._folder import Folder
from visweep._job import JobWriter
from visweep._result import Result

File = str | os.PathLike[str]
Job = File | Mapping[str, object] | None
Files = File | Iterable[File]

# What `run` says when a sweep is complete, but for runs that ended in an error.
RUNS_HAVE_ERRORS = "The column 'message' of runs says why"


def solve(
    job: Job = None,
    *,
    out: File | None = None,
    py_files: Files = (),
    jars: Files = (),
    retry: bool = False,
    **keys: object,
) -> Result:
    """Solves a job on all cores of this machine, without Spark.

    The job is a file, a dict, or the keywords `problems`, `methods`, `grid`, `search`, `seeds`, `stop`, `record`,
    `tables` and `figures`. A keyword replaces that key of the file or dict. Without `out`, the runs lie in a
    temporary folder for as long as the result is in use. The other arguments are the command's flags.
    """
    scratch = None if out else tempfile.TemporaryDirectory(prefix="visweep-results-")
    folder = scratch.name if scratch else os.fspath(out or "")
    sweep(["solve"], job, keys, folder, py_files, jars, retry)
    return Result(Folder(folder, scratch))


def run(
    job: Job = None,
    *,
    out: File | None = None,
    master: str | None = None,
    py_files: Files = (),
    jars: Files = (),
    retry: bool = False,
    **keys: object,
) -> Result:
    """Solves on Spark what the folder `out` lacks of a job, and writes the report there.

    It takes a job as `solve` does. For a job file, `out` is by default results/NAME. `master` is Spark's, and by
    default all cores of this machine.
    """
    if out is None and not isinstance(job, str | os.PathLike):
        raise InputError("give the folder for the results, such as out='results/mine'", "out")
    folder = os.fspath(out or Path("results", Path(str(job)).stem))
    command = ["run"] if master is None else ["run", "--master", master]
    if master is not None and not re.match(r"local|spark://", master):
        command = ["--master", master, "run"]
    print(sweep(command, job, keys, folder, py_files, jars, retry), end="")
    return Result(Folder(folder))


def sweep(
    command: list[str], job: Job, keys: Mapping[str, object], out: str, py_files: Files, jars: Files, retry: bool
) -> str:
    """Returns what the command has printed. One that begins with Spark's options goes through spark-submit."""
    with tempfile.TemporaryDirectory(prefix="visweep-job-") as scratch:
        if isinstance(job, str | os.PathLike):
            writer = JobWriter(Path(scratch), Path(job).parent)
            arguments = [os.fspath(job)]
            for name, value in keys.items():
                if value is not None:
                    arguments += ["--set", f"{name}=" + writer.yaml(f"--set {name}", value, (name,))]
        else:
            writer = JobWriter(Path(scratch))
            file = Path(scratch, "python.yaml")
            file.write_text(writer.yaml(file.name, {**(job or {}), **keys}), encoding="utf-8")
            arguments = [file.name, "--attach", str(file)]
        for flag, files in [("--attach", writer.data), ("--py-files", [*listed(py_files), *writer.code])]:
            arguments += [word for file in files for word in (flag, os.fspath(file))]
        arguments += [word for jar in listed(jars) for word in ("--jars", os.fspath(jar))]
        arguments += ["--out", out, *(["--retry"] if retry else [])]
        ending = call([*command, *arguments], "submit" if command[0].startswith("--") else None)
    if ending.status == BAD_INPUT:
        raise writer.error(ending.messages)
    if ending.status != 0 and not (ending.status == FAILED and RUNS_HAVE_ERRORS in ending.messages):
        raise CommandError.of(ending.status, ending.messages)
    return ending.output


def listed(files: Files) -> list[File]:
    return [files] if isinstance(files, str | os.PathLike) else list(files)

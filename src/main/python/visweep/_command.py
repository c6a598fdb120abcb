"""Calls the visweep command, shows its progress, and leaves no process behind."""

import codecs
import contextlib
import os
import re
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from typing import IO

from visweep._home import launcher

FAILED, BAD_INPUT = 1, 2

# A sweep that is stopped first stores its finished runs.
STOPPING_SECONDS = 20

# Stops the command also if Python is killed, which closes the pipe that this reads.
WATCHED = f"""
exec 3<&0 </dev/null
{{ read -r _ <&3; kill -TERM $$; for _ in {{1..{STOPPING_SECONDS}}}; do kill -0 $$ && sleep 1; done; kill -KILL 0; }} &>/dev/null &
exec "$@" 3<&-
"""

WORK_HAS_BEGUN = re.compile(r" stored already, |^Searching: ", re.MULTILINE)
KEPT_CHARACTERS = 20_000


@dataclass(frozen=True)
class Ending:
    status: int
    output: str
    messages: str


def call(arguments: Sequence[str], script: str | None = None) -> Ending:
    """Runs the command, or another `script` from its folder, to its end."""
    command = launcher() if script is None else launcher().with_name(script)
    environment = {"PYSPARK_PYTHON": sys.executable, "VISWEEP_PROGRESS": "bar" if is_watched() else "", **os.environ}
    with tempfile.TemporaryFile() as output:
        # In a session of its own it gets one signal for each Ctrl-C; a second would end it before it has stored.
        with subprocess.Popen(
            ["bash", "-c", WATCHED, "bash", command, *arguments],
            stdin=subprocess.PIPE,
            stdout=output,
            stderr=subprocess.PIPE,
            bufsize=0,
            env=environment,
            start_new_session=True,
        ) as process:
            assert process.stderr
            try:
                messages, unshown = relay(process.stderr)
                process.wait()
            finally:
                stop(process)
        if process.returncode != BAD_INPUT:
            show(unshown)
        output.seek(0)
        return Ending(process.returncode, output.read().decode(), messages)


def is_watched() -> bool:
    return "ipykernel" in sys.modules or sys.stderr.isatty()


def relay(stream: IO[bytes]) -> tuple[str, str]:
    """Shows the messages as they come, but holds back what may become an exception. Returns all, and that part."""
    messages = unshown = ""
    has_begun = False
    for text in codecs.iterdecode(iter(lambda: stream.read(65536), b""), "utf-8", "replace"):
        messages = (messages + text)[-KEPT_CHARACTERS:]
        unshown += text
        has_begun = has_begun or bool(WORK_HAS_BEGUN.search(unshown))
        if has_begun or unshown.endswith(" ...\n"):
            show(unshown)
            unshown = ""
    return messages, unshown


def show(text: str) -> None:
    print(text, end="", file=sys.stderr, flush=True)


def stop(process: "subprocess.Popen[bytes]") -> None:
    try:
        if process.poll() is None:
            # This closes the pipe that is watched.
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.communicate(timeout=STOPPING_SECONDS)
    finally:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()

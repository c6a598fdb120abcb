"""Computes a job's Python operators for one of visweep's threads. Its arguments go on the module path.

It greets with a zero byte. Each request then has four 32-bit integers: its kind, the function's number, and the
length and the count of its vectors. The vectors follow as doubles; for LOAD the function's name does. A reply is
the length of an error message and that message, or 0 and the images. All numbers have the machine's byte order.
"""

from __future__ import annotations

import faulthandler
import functools
import importlib
import os
import signal
import struct
import sys
import threading
import time
import traceback
from typing import Any, Callable

LOAD, EACH, BATCH = range(3)
HEADER = struct.Struct("4i")
FINE = struct.pack("i", 0)
MOST_FRAMES = 4
MOST_CHARACTERS = 2000
OURS = (__file__, "<frozen ", os.path.dirname(importlib.__file__))


def load(name: str) -> Callable[[Any], Any]:
    """The function of a name such as model.F, package.model.F or model.game.gradient."""
    first, *rest = name.split(".")
    found = functools.reduce(member, rest, importlib.import_module(first))
    if not callable(found):
        raise TypeError(f"{name} is not a function")
    return found


def member(owner: Any, name: str) -> Any:
    if hasattr(owner, "__path__") and not hasattr(owner, name):
        return importlib.import_module(f"{owner.__name__}.{name}")
    return getattr(owner, name)


def describe(error: BaseException) -> bytes:
    """The exception, and then the last of the user's frames."""
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if not frame.filename.startswith(OURS)]
    cause = "".join(traceback.format_exception_only(type(error), error))[:MOST_CHARACTERS]
    text = cause + "".join(traceback.format_list(frames[-MOST_FRAMES:]))
    return text.replace(sys.argv[1] + os.sep, "").strip().encode(errors="replace")


def end_with(parent: int) -> None:
    """Ends the process after its parent was killed, also in the middle of a call."""
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)


def serve() -> None:
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Whatever a function reads or prints, also from C, must keep off these two pipes.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    replies.write(b"\0")
    import numpy as np

    def image(function: Callable[[Any], Any], x: Any) -> bytes:
        result = np.asarray(function(x))
        if result.dtype.kind not in "fiub":
            raise TypeError(f"the operator must return real numbers, not {result.dtype}; is 'return' missing?")
        is_row_or_column = x.ndim == 1 and result.size == x.size == max(result.shape, default=1)
        if result.shape != x.shape and not is_row_or_column:
            raise ValueError(f"the operator got the shape {x.shape}, and returned the shape {result.shape}")
        return result.astype(float, copy=False).tobytes("F")

    sys.path[:0] = sys.argv[1:]
    functions = {}
    while header := requests.read(HEADER.size):
        kind, number, length, count = HEADER.unpack(header)
        body = bytearray(length if kind == LOAD else 8 * length * count)
        requests.readinto(body)
        try:
            if kind == LOAD:
                functions[number] = load(body.decode())
                reply = FINE
            elif kind == BATCH:
                reply = FINE + image(functions[number], np.frombuffer(body).reshape(count, length).T)
            else:
                points = np.frombuffer(body).reshape(count, length)
                reply = FINE + b"".join([image(functions[number], x) for x in points])
        except BaseException as error:
            message = describe(error)
            reply = struct.pack("i", len(message)) + message
        replies.write(reply)
        replies.flush()


if __name__ == "__main__":
    # Ctrl-C reaches all processes of a terminal, and it is for visweep to act on it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    faulthandler.enable(all_threads=False)
    threading.Thread(target=end_with, args=(os.getppid(),), daemon=True).start()
    serve()

"""Writes Python's values as a job's YAML, and traces the command's errors back to them."""

import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import numpy as np

from visweep._errors import InputError
from visweep._functions import write_function

Key = tuple[str | int, ...]
Plain = str | list["Plain"] | dict[str, "Plain"]

PLACE = re.compile(r"^(?P<source>.+?)(?::(?P<line>\d+):(?P<column>\d+))?: (?!warning: )", re.MULTILINE)
NUMBER_KEYS = ["dim", "L", "modulus", "radius", "total"]
BARE_WORD = re.compile(r"[A-Za-z][\w.-]*")


def spell(key: Key) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in key).lstrip(".")


class JobWriter:
    """Its `folder` gets the arrays and functions. They are named as though they stood in `beside`, with the job."""

    def __init__(self, folder: Path, beside: Path = Path()) -> None:
        self.folder = folder
        self.beside = beside
        self.data: dict[Path, Key] = {}
        self.code: list[Path] = []
        self.lines: dict[str, list[tuple[Key, str]]] = {}

    def yaml(self, source: str, value: object, key: Key = ()) -> str:
        """The text of a `value`, which the command's messages will call `source`."""
        self.lines[source] = list(lines(self.plain(value, key), key))
        return "".join(text + "\n" for _, text in self.lines[source])

    def plain(self, value: object, key: Key) -> Plain:
        if isinstance(value, Mapping):
            named = {", ".join(name) if isinstance(name, tuple) else str(name): item for name, item in value.items()}
            return {name: self.plain(item, (*key, name)) for name, item in named.items() if item is not None}
        if isinstance(value, np.generic):
            return self.plain(value.item(), key)
        if isinstance(value, bool | int | float):
            return repr(value).lower()
        if isinstance(value, str | os.PathLike):
            text = os.fspath(value)
            return text if BARE_WORD.fullmatch(text) else json.dumps(text, ensure_ascii=False)
        if isinstance(value, range) and value.step == 1 and len(value) > 1:
            return f"{value.start}..{value[-1]}"
        if hasattr(value, "tocsc") or hasattr(value, "__array__"):
            return self.array(value, key)
        if callable(value) and key[-1:] in [("operator",), ("python",)]:
            name = self.function(value, key)
            return name if key[-1] == "python" else {"python": name}
        if isinstance(value, Iterable) and not isinstance(value, bytes):
            return [self.plain(item, (*key, i)) for i, item in enumerate(value)]
        advice = "only 'operator' takes one; write a formula" if callable(value) else "give a number, a text or a list"
        raise InputError(f"a job cannot hold a {type(value).__name__}; {advice}", spell(key))

    def array(self, value: object, key: Key) -> Plain:
        """In a problem an array is data, and goes into a file. Elsewhere, and for a number, it is an axis."""
        if hasattr(value, "tocsc"):
            import scipy.sparse

            file = self.new_file(key, ".npz")
            scipy.sparse.save_npz(file, value.tocsc(), compressed=False)
            return file.name
        array = np.asarray(value)
        if array.ndim == 0 or key[:1] != ("problems",) or key[-1] in NUMBER_KEYS or key[-2:-1] == ("params",):
            return self.plain(array.tolist(), key)
        if array.dtype.kind not in "fiub":
            raise InputError(f"expected an array of real numbers, not of {array.dtype}", spell(key))
        file = self.new_file(key, ".npy")
        np.save(file, array)
        return file.name

    def new_file(self, key: Key, suffix: str) -> Path:
        """Tables may show its name, so that is the key's."""
        stem = re.sub(r"[^A-Za-z0-9_]|^(?![A-Za-z])", "x", [step for step in key if isinstance(step, str)][-1])
        name, number = stem + suffix, 1
        while (self.folder / name).exists() or (self.beside / name).exists():
            number += 1
            name = f"{stem}-{number}{suffix}"
        self.data[self.folder / name] = key
        return self.folder / name

    def function(self, function: object, key: Key) -> str:
        module = f"function_{len(self.code) // 2 + 1}"
        try:
            self.code += write_function(function, self.folder / module)
        except Exception as error:
            advice = "let it build that object itself, or put it in a file for py_files"
            raise InputError(f"the function cannot be pickled ({error}); {advice}", spell(key)) from error
        return f"{module}.F"

    def error(self, messages: str) -> InputError:
        """The exception for the command's last words, which may follow warnings."""
        for place in PLACE.finditer(messages):
            cause = messages[place.end() :].rstrip()
            if place["source"] in self.lines and place["line"]:
                return InputError(cause, spell(self.key_at(place, cause)) or None)
            for file, key in self.data.items():
                if Path(place["source"]).name == file.name:
                    return InputError(cause, spell(key))
        return InputError(messages.rstrip())

    def key_at(self, place: re.Match[str], cause: str) -> Key:
        written = self.lines[place["source"]]
        key, text = written[min(int(place["line"]), len(written)) - 1]
        # An entry begins where its first key does.
        is_at_key = int(place["column"]) - 1 == len(text) - len(text.lstrip(" -")) and ":" in text
        return key[:-1] if key and is_at_key and f"'{key[-1]}'" not in cause.splitlines()[0] else key


def lines(value: Plain, key: Key) -> Iterator[tuple[Key, str]]:
    """Block YAML, with the key that each line is about."""
    if is_flat(value):
        yield key, flow(value)
    elif isinstance(value, dict):
        for name, item in value.items():
            head = (name if BARE_WORD.fullmatch(name) else json.dumps(name, ensure_ascii=False)) + ":"
            if is_flat(item):
                yield (*key, name), f"{head} {flow(item)}"
            else:
                yield (*key, name), head
                yield from ((inner, "  " + text) for inner, text in lines(item, (*key, name)))
    else:
        for i, item in enumerate(value):
            for number, (inner, text) in enumerate(lines(item, (*key, i))):
                yield inner, ("  " if number else "- ") + text


def is_flat(value: Plain) -> bool:
    return not value or isinstance(value, str) or (isinstance(value, list) and all(map(is_flat, value)))


def flow(value: Plain) -> str:
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    return value if isinstance(value, str) else "{}"

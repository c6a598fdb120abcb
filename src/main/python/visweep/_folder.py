"""Reads a results folder's tables as flat data frames."""

import json
import os
import re
import warnings
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.dataset
import pyarrow.fs

from visweep._errors import InputError

NEWEST_FORMAT = 3

# A name goes to the first of these maps that has it. In the others it is `settings.NAME` and so on.
MAPS = ["params", "watch", "metrics", "settings"]
PARAMETER_COLUMNS = ["gamma", "lambda", "alpha"]


class Folder:
    """The folder at a path or a URI. It holds on to `owner`, whose end would delete it."""

    def __init__(self, location: str, owner: object = None) -> None:
        self.owner = owner
        if re.match(r"[a-z][a-z0-9+.-]*://", location):
            self.location = location
            self.files, self.path = pyarrow.fs.FileSystem.from_uri(re.sub("^s3a:", "s3:", location))
        else:
            self.location = self.path = os.path.abspath(location)
            self.files = pyarrow.fs.LocalFileSystem()
        marker = self.json("visweep.json")
        if not marker:
            raise InputError(f"{location} holds no results of visweep; name the folder that 'run' wrote", "folder")
        if marker["format_version"] > NEWEST_FORMAT:
            raise InputError(f"{location} has format version {marker['format_version']}; use a newer visweep", "folder")
        if self.json("summary.json").get("state") != "complete":
            warnings.warn(f"the sweep into {location} is not complete, so runs are missing", stacklevel=3)

    def text(self, name: str) -> str:
        """Empty if there is no such file."""
        try:
            with self.files.open_input_stream(f"{self.path}/{name}") as file:
                return str(file.read().decode())
        except (FileNotFoundError, NotADirectoryError):
            return ""

    def json(self, name: str) -> dict[str, Any]:
        return dict(json.loads(self.text(name) or "{}"))

    def table(self, name: str, run_ids: list[str] | None = None) -> pd.DataFrame:
        """The rows of `runs` or `traces`, of all runs or of some."""
        selector = pyarrow.fs.FileSelector(f"{self.path}/{name}", allow_not_found=True)
        paths = sorted(
            file.path
            for file in self.files.get_file_info(selector)
            if re.fullmatch(r"[^._].*\.parquet", file.base_name)
        )
        if not paths:
            raise InputError(f"{self.location} holds no runs yet; solve its job first", "folder")
        # Files of an older format lack the newer columns.
        schemas = [pyarrow.dataset.dataset(path, filesystem=self.files).schema for path in paths]
        dataset = pyarrow.dataset.dataset(paths, max(schemas, key=len), filesystem=self.files)
        wanted = None if run_ids is None else pc.field("run_id").isin(pa.array(run_ids, pa.string()))
        frame = flattened(dataset.to_table(filter=wanted))
        evaluations = frame["evaluations"].astype(float)
        frame["epochs"] = frame["epochs"].fillna(evaluations) if "epochs" in frame else evaluations
        return frame


def flattened(table: Any) -> pd.DataFrame:
    maps = [name for name in MAPS if name in table.column_names]
    frame: pd.DataFrame = table.drop_columns(maps).to_pandas()
    columns: dict[str, Any] = {}
    for name in maps:
        for key in keys(table[name]):
            values = pc.map_lookup(table[name], key, "first")
            if key not in frame and key not in columns:
                columns[key] = numbers_if_possible(values)
            elif not (name == "params" and key in PARAMETER_COLUMNS):
                columns[f"{name}.{key}"] = values.to_pandas() if name == "settings" else numbers_if_possible(values)
    return pd.concat([frame, pd.DataFrame(columns, index=frame.index)], axis=1)


def keys(column: Any) -> list[str]:
    return list(dict.fromkeys(key for chunk in column.chunks for key in chunk.keys.unique().to_pylist()))


def numbers_if_possible(values: Any) -> "pd.Series[Any]":
    """Settings are stored as text, and watched numbers as vectors of one entry."""
    if pa.types.is_list(values.type) and pc.all(pc.equal(pc.list_value_length(values), 1)).as_py():
        values = pc.list_element(values, 0)
    if pa.types.is_string(values.type):
        try:
            values = values.cast(pa.float64())
        except pa.ArrowInvalid:
            pass
    series: pd.Series[Any] = values.to_pandas()
    return series

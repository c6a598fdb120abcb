"""The results of a job, as pandas and NumPy hold them."""

import io
import json
import os
import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt
import pandas as pd

from visweep._command import BAD_INPUT, call
from visweep._errors import CommandError, InputError
from visweep._folder import Folder
from visweep._job import JobWriter

IDENTITY = ["problem_label", "label", "seed"]
TABLES_OF_EVERY_REPORT = ["overall", "ranking", "failures"]


def read(folder: str | os.PathLike[str]) -> "Result":
    """The results in a folder that `run`, `nightly` or `solve --out` has written, of any release."""
    return Result(Folder(os.fspath(folder)))


class Result:
    """The runs of a job. Each table is read when it is first used."""

    def __init__(self, folder: Folder, only: Mapping[str, list[Any]] | None = None) -> None:
        self._folder = folder
        self._only = dict(only or {})
        self._figures: dict[str, Any] = {}

    @property
    def folder(self) -> str:
        """Where the runs are stored."""
        return self._folder.location

    @cached_property
    def runs(self) -> pd.DataFrame:
        """A row for each run. Each parameter, metric and setting is a column."""
        runs = self._folder.table("runs")
        for key, values in self._only.items():
            columns = [name for name in (key, f"settings.{key}") if name in runs]
            if not columns:
                raise InputError(f"the runs have no such column; choose from {', '.join(runs.columns)}", key)
            # As in a table, a method that lacks the parameter is kept.
            lacking = runs[columns].isna().all(axis=1)
            runs = runs[lacking | runs[columns].apply(among, values=values).any(axis=1)]
        return in_order(runs, self._folder.json("notes.json").get("order", {}))

    @cached_property
    def traces(self) -> pd.DataFrame:
        """A row for each traced iteration, with its run's problem_label, label and seed. See `only` to read fewer."""
        runs = self.runs.drop_duplicates("run_id")
        traces = self._folder.table("traces", list(runs["run_id"]) if self._only else None)
        traces = traces.rename(columns={name: f"watch.{name}" for name in IDENTITY})
        return runs[["run_id", *IDENTITY]].merge(traces, on="run_id")

    def only(self, **values: object) -> "Result":
        """The runs with these values, as in `only(label="pc", seed=[1, 2])`. Write `lambda_` for `lambda`."""
        chosen = {re.sub("^lambda_$", "lambda", key): listed(value) for key, value in values.items()}
        for key in chosen.keys() & self._only.keys():
            chosen[key] = [value for value in chosen[key] if value in self._only[key]]
        return Result(self._folder, {**self._only, **chosen})

    @cached_property
    def best(self) -> "pd.Series[Any]":
        """The row of the converged run with the least residual or, if none has converged, of any run with the least."""
        runs = self._reported()
        converged = runs[runs["status"] == "converged"]
        if runs.empty:
            raise InputError("no run has these values", "only")
        return (runs if converged.empty else converged).sort_values("residual", kind="stable").iloc[0]

    @property
    def x(self) -> npt.NDArray[np.float64]:
        """The last iterate of the `best` run."""
        if self.best["x"] is None or self.best["status"] == "error":
            cause = self.best["message"] if self.best["status"] == "error" else "the job has 'record: {x: none}'"
            raise ValueError(f"no run has an x: {cause}")
        return np.array(self.best["x"], dtype=float)

    @cached_property
    def table(self) -> pd.DataFrame:
        """The report's first table or, without one, the medians of each configuration, in which a failure is inf."""
        for file in [] if self._only else self._folder.text(".report-files").splitlines():
            if file.startswith("tables/") and file.endswith(".csv") and Path(file).stem not in TABLES_OF_EVERY_REPORT:
                if text := self._folder.text(file).strip():
                    return pd.read_csv(io.StringIO(text))
        return medians(self._reported(), self._folder.json("notes.json"))

    def plot(self, kind: str = "convergence", ax: Any = None, **keys: object) -> Any:
        """Draws a figure of the report, with any of its `keys`, and returns Matplotlib's axes.

        A figure of several plots, such as one for each problem, returns an array of axes. Spark computes the curves,
        which takes some seconds.
        """
        from visweep._plot import draw

        own = keys.pop("only", {})
        only = {**self._only, **own} if isinstance(own, Mapping) else own
        writer = JobWriter(Path())
        figure = writer.yaml("figure", {"kind": kind, **keys, "only": only or None})
        if figure not in self._figures:
            ending = call(["figure", self.folder, figure])
            if ending.status != 0:
                is_bad = ending.status == BAD_INPUT
                raise writer.error(ending.messages) if is_bad else CommandError.of(ending.status, ending.messages)
            self._figures[figure] = json.loads(ending.output)
        return draw(self._figures[figure], ax)

    def _reported(self) -> pd.DataFrame:
        """The runs that are no trials of a search."""
        return self.runs[self.runs["search.trial"].isna()] if "search.trial" in self.runs else self.runs

    def __repr__(self) -> str:
        return self.table.to_string(index=False, max_rows=60, na_rep="-", float_format="{:.6g}".format)

    def _repr_html_(self) -> str:
        return self.table.to_html(index=False, max_rows=60, na_rep="-", float_format="{:.6g}".format)


def listed(value: object) -> list[Any]:
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def among(column: "pd.Series[Any]", values: list[Any]) -> "pd.Series[bool]":
    """A number's last bits do not count, as `np.linspace` gives 1.2999999999999998 for 1.3."""

    def plain(value: object) -> object:
        return float(f"{value:.15g}") if isinstance(value, float) else value

    wanted = [plain(value) for value in values]
    return column.isin([value for value in column.unique() if plain(value) in wanted])


def written(runs: pd.DataFrame, key: str) -> "pd.Series[Any]":
    """The column with a key's values as the job has them, where there are two."""
    return runs[f"settings.{key}" if f"settings.{key}" in runs and key != "dim" else key]


def as_numbers(column: "pd.Series[Any]") -> "pd.Series[Any]":
    """Settings are text. These are numbers, unless there is a formula or a name among them."""
    try:
        return pd.to_numeric(column)
    except ValueError:
        return column


def in_order(runs: pd.DataFrame, order: Mapping[str, list[str]]) -> pd.DataFrame:
    """Tasks store their runs as they end, so this sorts them as the job lists its values."""
    ranks = {}
    for key in dict.fromkeys(["problem_label", "dim", "label", *order, "config_id", "seed"]):
        if key in runs:
            column = written(runs, key)
            places = {value: place for place, value in enumerate(order.get(key, []))}
            ranks[key] = column.map(places) if places and not pd.api.types.is_numeric_dtype(column) else column
    return runs.loc[pd.DataFrame(ranks).sort_values(list(ranks)).index].reset_index(drop=True)


def medians(runs: pd.DataFrame, notes: Mapping[str, Any]) -> pd.DataFrame:
    successes = ["converged", *(["max_iterations", "max_evaluations"] if notes.get("stop_rule") == "none" else [])]
    succeeded = runs["status"].isin(successes)
    work = "evaluations" if (runs["epochs"] == runs["evaluations"]).all() else "epochs"
    values = runs[["iterations", work]].astype(float).where(succeeded, np.inf)
    values["residual"] = runs["residual"].where(~runs["status"].isin(["diverged", "error"])).fillna(np.inf)
    configuration = runs["config_id"]
    table = values.groupby(configuration, sort=False).median()
    table["succeeded"] = succeeded.groupby(configuration).sum()
    table["runs"] = configuration.value_counts()
    firsts = runs.drop_duplicates("config_id").set_index("config_id")
    keys = firsts[["problem_label", "label"]].copy()
    for key in ["dim", *notes.get("order", {})]:
        if key in firsts and key not in keys:
            more = keys.assign(**{key: as_numbers(written(firsts, key))})
            keys = more if len(more.drop_duplicates()) > len(keys.drop_duplicates()) else keys
    return keys.join(table).reset_index(drop=True)

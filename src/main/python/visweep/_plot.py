"""Draws what `visweep figure` prints with Matplotlib."""

import math
import re
import warnings
from collections.abc import Mapping
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.transforms import offset_copy

from visweep._errors import InputError

Json = Mapping[str, Any]

POINTS_AN_INCH = 72
PRINT_FONT = 8

# The command gives the widths of lines and dashes for text of this size.
SCREEN_FONT = 11

MOST_ACROSS = 3
MOST_LABELLED_CELLS = 150
BAND_OPACITY = 0.16


def draw(figure: Json, ax: Axes | None) -> Any:
    """The axes of the one plot, or an array of them."""
    panels = figure["panels"]
    if not panels:
        raise InputError(" ".join(figure["notes"]))
    for note in figure["notes"]:
        warnings.warn(note, stacklevel=3)
    if ax is not None and len(panels) > 1:
        raise InputError(f"this figure has {len(panels)} plots; choose one with 'only'", "ax")
    font = figure["fontSize"] or (PRINT_FONT if figure["width"] else float(plt.rcParams["font.size"]))
    place = figure["legend"].lower().replace("_", " ")
    if place == "auto":
        place = "right" if any(curve["look"] == "CELLS" for curve in panels[0]["curves"]) else "best"
    axes = [ax] if ax is not None else new_axes(figure)
    for one, panel in zip(axes, panels):
        draw_panel(one, panel, font, place)
    if ax is None and place == "below" and not figure["height"]:
        make_room_for_legends(axes)
    return axes[0] if len(axes) == 1 else np.array(axes)


def new_axes(figure: Json) -> list[Axes]:
    count = len(figure["panels"])
    down = math.ceil(count / MOST_ACROSS)
    across = math.ceil(count / down)
    usual_width, usual_height = plt.rcParams["figure.figsize"]
    width = figure["width"] / POINTS_AN_INCH if figure["width"] else usual_width * across**0.6
    height = width / across * down * usual_height / usual_width
    size = (width, figure["height"] / POINTS_AN_INCH if figure["height"] else height)
    canvas = plt.figure(figsize=size, layout="constrained")
    return [canvas.add_subplot(down, across, number + 1) for number in range(count)]


def make_room_for_legends(axes: list[Axes]) -> None:
    canvas = axes[0].figure
    heights = [legend.get_window_extent().height for ax in axes if (legend := ax.get_legend())]
    if isinstance(canvas, Figure) and heights:
        rows = math.ceil(len(axes) / MOST_ACROSS)
        canvas.set_figheight(canvas.get_figheight() + rows * max(heights) / canvas.dpi)


def draw_panel(ax: Axes, panel: Json, font: float, legend: str) -> None:
    ax.set_title(text(panel["title"]), fontsize=font)
    ax.set_xlabel(text(panel["x"]["title"]), fontsize=font)
    ax.set_ylabel(text(panel["y"]["title"]), fontsize=font)
    ax.tick_params(which="both", labelsize=font)
    if picture := panel["picture"]:
        entries = np.array(picture["entries"], dtype=float).reshape(picture["rows"], -1, order="F")
        ax.imshow(entries, cmap="gray", vmin=picture["black"], vmax=picture["white"])
        ax.set(xticks=[], yticks=[])
        return
    for name, axis in [("x", ax.xaxis), ("y", ax.yaxis)]:
        given = panel[name]
        ax.set(**{f"{name}scale": "log" if given["log"] else "linear"})
        ax.set(**{f"{name}lim": (given["min"], given["max"])})
        if given["names"]:
            places = range(0, len(given["names"]), 1 + len(given["names"]) // 9)
            axis.set_ticks(places, [text(given["names"][place]) for place in places])
    drawn = [(draw_curve(ax, curve, font / SCREEN_FONT), curve["look"]) for curve in panel["curves"]]
    for cell in panel["texts"] if len(panel["texts"]) <= MOST_LABELLED_CELLS else []:
        ax.text(cell["x"], cell["y"], cell["text"], color=cell["color"], fontsize=0.8 * font, ha="center", va="center")
    if legend != "none":
        add_legend(ax, [artist for artist, look in drawn if look != "BAND"], font, legend)


def draw_curve(ax: Axes, curve: Json, scale: float) -> Artist:
    x, y = np.array(curve["x"], dtype=float), np.array(curve["y"], dtype=float)
    name, look = text(curve["name"]), curve["look"]
    if look in ("BAND", "CELLS"):
        points = np.column_stack([x, np.clip(y, *ax.get_ylim())])
        polygons = [part[~np.isnan(part[:, 1])] for part in np.split(points, np.flatnonzero(np.isnan(y)))]
        area = PolyCollection([part for part in polygons if len(part)], facecolors=curve["color"], linewidths=0)
        area.set(alpha=BAND_OPACITY if look == "BAND" else 1, label=name if look == "CELLS" else None)
        return ax.add_collection(area, autolim=False)
    width = curve["width"] * scale
    (line,) = ax.plot(x, y, label=name, color=curve["color"], linewidth=width)
    line.set_drawstyle("steps-post" if look == "STEPS" else "default")
    if look == "DOTS":
        line.set_linestyle("none")
    elif curve["dashes"]:
        line.set_dashes([dash * scale / width for dash in curve["dashes"]])
    if curve["marks"]:
        line.set(marker=curve["marker"], markevery=curve["marks"], markersize=(3.5 if look == "DOTS" else 5.5) * scale)
    return line


def add_legend(ax: Axes, entries: list[Artist], font: float, place: str) -> None:
    names = [str(entry.get_label()) for entry in entries]
    options: dict[str, Any] = {"loc": place, "edgecolor": "none"}
    if place == "right":
        options.update(loc="upper left", bbox_to_anchor=(1, 1))
    elif place == "below" and isinstance(ax.figure, Figure):
        room = ax.get_position().width * ax.figure.get_figwidth() * POINTS_AN_INCH
        under_label = offset_copy(ax.transAxes, ax.figure, y=-3 * font, units="points")
        columns = max(1, int(room / (font * (4 + 0.55 * max(map(len, names))))))
        options.update(loc="upper center", bbox_to_anchor=(0.5, 0), bbox_transform=under_label, ncols=columns)
    ax.legend(entries, names, fontsize=font, handlelength=2.6, columnspacing=1, **options)


def text(rich: Json) -> str:
    """Scripts become Matplotlib's mathematics, and nothing else does."""
    parts = []
    for span in rich["spans"]:
        if span["level"] == "BASE":
            parts.append(span["text"].replace("$", r"\$"))
        else:
            script = re.sub(r"([ $%#_])", r"\\\1", span["text"].replace("\\", "∖").replace("^", "ˆ"))
            parts.append(rf"${'_' if span['level'] == 'SUB' else '^'}\mathregular{{{script}}}$")
    return "".join(parts)

import re
from pathlib import Path

import nbclient
import nbformat
import numpy as np
import pytest
from conftest import CHECKOUT

import visweep


def test_curves_and_heat_maps_are_those_of_the_runs(brief_spark):
    # With F(x) = x from 1, a step s leaves the residual (1 - s)^n.
    result = visweep.solve(
        problems={"name": "affine", "M": np.eye(1), "q": 0, "start": 1},
        methods={"name": "mine", "params": {"a": 1, "b": 1}, "iterate": "x_next = x - a * b * F(x)"},
        grid={"a": [0.25, 0.5], "b": [1, np.nextafter(1.5, 0)]},
        stop={"tolerance": 1e-3},
    )

    ax = result.only(b=1).plot(width="3in", height="2in", font_size=7, ylabel=r"$\|r_n\|$ in $")

    slow, fast, tolerance = ax.get_lines()
    assert fast.get_ydata() == pytest.approx(0.5 ** np.arange(11))
    assert slow.get_ydata() == pytest.approx(0.75 ** np.arange(26))
    assert list(tolerance.get_ydata()) == [1e-3, 1e-3]
    assert slow.get_marker() != fast.get_marker() and slow.get_linestyle() != fast.get_linestyle()
    assert list(ax.figure.get_size_inches()) == [3, 2]
    assert ax.get_ylabel() == r"‖r$_\mathregular{n}$‖ in \$"
    assert ax.yaxis.label.get_fontsize() == 7
    ax.figure.savefig("curves.pdf")

    near = result.only(a=0.5, b=[1, 1.5]).plot()
    assert [name.get_text() for name in near.get_legend().texts] == ["b = 1", "b = 1.5", "tolerance"]

    heat = result.plot("heatmap", value="iterations")
    assert sorted(cell.get_text() for cell in heat.texts) == ["10", "15", "25", "5"]
    heat.figure.savefig("heat.pdf")

    with pytest.raises(visweep.InputError, match="with its unit") as raised:
        result.plot(width=8.5)
    assert raised.value.key == "width"


def test_the_notebook_ends_with_a_figure_of_one_column(brief_spark, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(CHECKOUT / "src/main/python"))
    notebook = nbformat.read(CHECKOUT / "examples/notebook.ipynb", as_version=4)
    checks = "assert residual < 1e-8 and set(result.runs['status']) == {'converged'}"
    notebook.cells.append(nbformat.v4.new_code_cell(checks))

    nbclient.NotebookClient(notebook, timeout=200).execute()

    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert any("golden-ratio-adaptive</td>" in output.get("data", {}).get("text/html", "") for output in outputs)
    assert any("100% [" in output.get("text", "") for output in outputs)
    width = float(re.search(rb"/MediaBox \[ 0 0 ([\d.]+)", Path("convergence.pdf").read_bytes())[1])
    assert width == pytest.approx(8.5 / 2.54 * 72)

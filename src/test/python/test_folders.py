import json
import shutil
from pathlib import Path

import pytest
from conftest import CHECKOUT, LCP

import visweep


@pytest.mark.parametrize("folder", sorted(CHECKOUT.glob("src/test/resources/released/*/visweep.json")), ids=str)
def test_a_folder_of_each_release_opens_whole(folder):
    result = visweep.read(folder.parent)

    assert len(result.runs) == json.loads((folder.parent / "summary.json").read_text())["runs"]
    assert result.runs["epochs"].notna().all()
    assert result.traces["epochs"].notna().all()
    assert len(result.table) > 0


def test_a_folder_without_results_or_of_a_later_release_is_refused():
    with pytest.raises(visweep.InputError, match="holds no results"):
        visweep.read(".")
    Path("visweep.json").write_text('{"format_version": 99}')
    with pytest.raises(visweep.InputError, match="use a newer visweep"):
        visweep.read(".")


def test_run_takes_up_a_folder_of_solve_and_shows_the_jobs_table(brief_spark, capsys):
    job = {
        "problems": [LCP, {"name": "mine", "dim": 2, "L": 1, "operator": lambda x: x - 1}],
        "methods": ["pc", "seg"],
        "tables": {"rows": "problem_label", "columns": "label", "values": "evaluations"},
        "figures": "profile",
    }
    solved = visweep.solve(job, methods="pc", out="odd name [1]")

    result = visweep.run(job, out="odd name [1]", master="local[2]")

    assert "2 stored already, 2 to solve" in capsys.readouterr().err
    assert list(result.table["label=pc evaluations"]) == list(result.only(label="pc").runs["evaluations"])
    assert Path(solved.folder, "report.html").is_file()
    assert visweep.read(Path(shutil.copytree(result.folder, "copy")).resolve().as_uri()).runs.equals(result.runs)

import gc
import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from conftest import LCP, M, Q, SOLUTION

import visweep


def test_arrays_go_in_and_flat_frames_come_out():
    gammas = np.linspace(0.5, 1.9, 8)
    result = visweep.solve(
        problems={**LCP, "start": np.array([5, 5, 5]), "metrics": {"moved": "norm(x - x_start)"}},
        methods=["extragradient", "alternated-pc", "golden-ratio-adaptive"],
        grid={"gamma": gammas},
        stop={"tolerance": 1e-10},
        record={"watch": {"size": "norm(x)", "point": "x"}},
    )

    assert result.x == pytest.approx(SOLUTION, abs=1e-9)
    assert list(result.runs["label"]) == ["extragradient", *8 * ["alternated-pc"], "golden-ratio-adaptive"]
    assert list(result.only(label="alternated-pc").runs["gamma"]) == list(gammas)
    assert list(result.only(label="alternated-pc", gamma=[1.3, gammas[2]]).runs["gamma"]) == [gammas[2], gammas[4]]
    assert result.runs["settings.lambda"][0] == "0.9 / L"
    assert result.runs["lambda"][0] == pytest.approx(0.9 / (4 + 2**0.5))
    assert result.runs["phi"].notna().sum() == 1
    assert list(result.runs["moved"]) == pytest.approx(10 * [50**0.5])
    assert not {"params", "settings", "metrics", "watch"} & {*result.runs, *result.traces}

    first = result.only(label="extragradient").traces
    assert set(first["run_id"]) == {result.runs["run_id"][0]}
    assert first["size"][1] == pytest.approx(75**0.5)
    assert list(first["point"][1]) == [5, 5, 5]
    assert result.traces["run_id"].nunique() == 10
    assert "<td>alternated-pc</td>" in result._repr_html_() and "<td>1.3</td>" in result._repr_html_()


def test_each_kind_of_array_gives_the_same_run():
    matrices = [M, np.asfortranarray(M), M.astype(np.int8), M.astype(np.float32), pd.DataFrame(M), M.tolist()]
    matrices += [scipy.sparse.csr_array(M), scipy.sparse.lil_matrix(M), np.kron(M, np.ones((2, 2)))[::2, ::2]]
    vectors = [Q, Q[:, None], pd.Series(Q), tuple(Q)]
    problems = [
        {"name": "affine", "M": matrix, "q": vectors[i % 4], "set": "orthant", "start": i}
        for i, matrix in enumerate(matrices)
    ]
    runs = visweep.solve(problems=problems, methods="pc", stop={"tolerance": 1e-10}).runs

    assert np.stack(runs["x"]) == pytest.approx(np.tile(SOLUTION, (len(matrices), 1)), abs=1e-9)


def test_a_matrix_is_not_transposed():
    skew = np.array([[1, 2], [-2, 1]])
    for matrix in [skew, scipy.sparse.coo_array(skew)]:
        result = visweep.solve(problems={"name": "affine", "M": matrix, "q": -skew @ [3, 4]})
        assert result.x == pytest.approx([3, 4], abs=1e-4)


def test_keywords_replace_the_keys_of_a_file_whose_paths_stay_its_own():
    Path("my jobs").mkdir()
    np.savetxt("my jobs/q.npy.csv", Q)
    np.save("my jobs/M.npy", -M)
    Path("my jobs/job.yaml").write_text("problems: disc\nmethods: pc\nseeds: 1..3\n")

    result = visweep.solve(Path("my jobs/job.yaml"), problems={**LCP, "q": "q.npy.csv"}, seeds=range(4, 6))

    assert list(result.runs["seed"]) == [4, 5]
    assert result.x == pytest.approx(SOLUTION, abs=1e-4)


def test_text_stays_text_and_paths_are_those_of_the_working_folder():
    labels = ['a: "b", #c', "- γ ≤ 1 \\ {x}", "true", "[1]", "$HOME `x`"]
    np.savetxt("q.csv", Q)
    methods = [{"name": "pc", "label": label, "gamma": 1 + i / 10} for i, label in enumerate(labels)]
    own = {"name": "mine", "iterate": "y = P(x - F(x) / 8)\nx_next = P(x - F(y) / 8)", "theory": None}

    result = visweep.solve({"problems": {**LCP, "q": Path("q.csv")}}, methods=[*methods, own])

    assert list(result.runs["label"]) == [*labels, "mine"]
    assert set(result.runs["status"]) == {"converged"}


def test_the_table_counts_a_failure_as_infinite():
    result = visweep.solve(
        problems={"name": "harker-pang", "dim": np.array([3, 4])},
        methods={"name": "extragradient", "lambda": ["0.5 / L", "1e-9 / L"]},
        seeds=[1, 2, 3],
        stop={"max_iterations": 5000, "tolerance": 1e-3},
    )
    quick = result.only(dim=3, lambda_="0.5 / L").runs

    assert list(result.table["dim"]) == [3, 3, 4, 4]
    assert list(result.table["succeeded"]) == [3, 0, 3, 0]
    assert list(result.table["evaluations"][:2]) == [sorted(quick["evaluations"])[1], np.inf]


def test_the_trials_of_a_search_are_among_the_runs_but_not_in_the_table():
    result = visweep.solve(problems=LCP, methods={"name": "pc", "tune": True}, search={"trials": 6}, seeds=range(1, 5))

    assert result.runs["search.trial"].nunique() == 6
    assert list(result.table["runs"]) == [2]


def test_a_folder_is_resumed_and_a_temporary_one_ends_with_its_result():
    visweep.solve(problems=LCP, methods="pc", out="kept")
    result = visweep.solve(problems={**LCP, "M": M.copy()}, methods=["pc", "seg"], out="kept")
    assert json.loads(Path(result.folder, "summary.json").read_text())["reused"] == 1

    part = visweep.solve(problems=LCP).only(seed=1)
    folder = Path(part.folder)
    gc.collect()
    assert len(part.traces) > 1
    del part
    gc.collect()
    assert not folder.exists()


@pytest.mark.parametrize(
    "keys, key, cause",
    [
        ({"problems": {**LCP, "q": Q[:2]}}, "problems.q", "has 2 entries, but 3 are needed"),
        ({"problems": {**LCP, "M": M * np.nan}}, "problems.M", "row 1, column 1 is NaN"),
        ({"problems": {**LCP, "M": M * 1j}}, "problems.M", "real numbers"),
        ({"problems": LCP, "methods": ["pc", {"gama": 1, "name": "seg"}]}, "methods[1].gama", "unknown key 'gama'"),
        ({"problems": [LCP, {"name": "mine", "operator": "x"}]}, "problems[1]", "'dim' is missing"),
        ({"problems": LCP, "grid": {"alpha": lambda n: 1 / n}}, "grid.alpha", "write a formula"),
        ({"job": "job.yaml", "stop": {"tolerance": "tiny"}}, "stop.tolerance", "unknown name 'tiny'"),
        ({"job": "wrong.yaml"}, None, "wrong.yaml:1:11: unknown problem 'disk'"),
    ],
)
def test_bad_input_names_its_key(keys, key, cause, capsys):
    Path("job.yaml").write_text("problems: disc")
    Path("wrong.yaml").write_text("problems: disk")

    with pytest.raises(visweep.InputError, match=cause) as raised:
        visweep.solve(**keys)

    assert raised.value.key == key
    assert cause not in capsys.readouterr().err


def test_a_wrong_home_is_named(monkeypatch):
    monkeypatch.setenv("VISWEEP_HOME", "nowhere")
    with pytest.raises(visweep.CommandError, match="VISWEEP_HOME is nowhere"):
        visweep.solve(problems=LCP)

from pathlib import Path

import matplotlib
import numpy as np
import pytest

matplotlib.use("agg")

CHECKOUT = Path(__file__).resolve().parents[3]

# A complementarity problem whose solution can be checked by hand: M x + q = (0, 0, 0).
M = np.array([[4.0, -1, 0], [-1, 4, -1], [0, -1, 4]])
Q = np.array([-4, 3, -8])
SOLUTION = [1, 0, 2]
LCP = {"name": "affine", "M": M, "q": Q, "set": "orthant"}


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ["VISWEEP_HOME", "PYSPARK_PYTHON"]:
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def brief_spark(monkeypatch):
    """A Spark that runs for a few seconds gains nothing from an archive of classes, or from optimised code."""
    monkeypatch.setenv("VISWEEP_ARCHIVE", "off")
    monkeypatch.setenv(
        "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote"
    )

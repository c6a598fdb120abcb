"""What the safe defaults cost: the relative stop rule, and times that favour no method."""

import csv
from pathlib import Path

from .processes import CORES, VISWEEP, finish, in_turns, job, median_of, pinned, prepare

TO_A_TOLERANCE = """
problems: {name: harker-pang, dim: %d, q: "uniform(-500, 0)", set: {name: box, lower: -3, upper: 6}}
methods: {name: alternated-pc, gamma: "linspace(0.5, 1.9, %d)"}
seeds: 1..%d
record: {trace: none, x: none}
"""
TWINS = """
problems: {name: harker-pang, dim: [10, 50, 200], q: "uniform(-500, 0)", set: orthant}
methods:
  - extragradient
  - name: retyped
    iterate: |
      y = P(x - 0.9 / L * F(x))
      x_next = P(x - 0.9 / L * F(y))
  - name: with-the-matrix
    iterate: |
      y = P(x - 0.9 / L * (M * x + q))
      x_next = P(x - 0.9 / L * (M * y + q))
seeds: 1..200
tables: {name: times, rows: [dim, label], values: [seconds]}
"""


def iterations(lines: str) -> int:
    rows = [line.split() for line in lines.splitlines()]
    column = rows[0].index("iterations")
    return sum(int(row[column]) for row in rows[1:])


def relative_rule() -> None:
    """the time of an iteration under the relative rule, over that under a stated tolerance"""
    prepare("solve")
    for dim, gammas, seeds in [(10, 100, 1000), (50, 100, 100), (300, 64, 2)]:
        command = [VISWEEP, "solve", job(TO_A_TOLERANCE % (dim, gammas, seeds))]
        relative, stated = in_turns(command, [*command, "--set", "stop.tolerance=1e-4"])
        ratio = relative.seconds / iterations(relative.out) / (stated.seconds / iterations(stated.out))
        print(f"  dim {dim}: {ratio:.2f} ({relative.seconds:.1f} s and {stated.seconds:.1f} s)")


def twins() -> None:
    """the report's times for one algorithm typed in three ways, and what measuring them costs"""
    prepare("run")
    command = [VISWEEP, "run", job(TWINS), "--out"]
    with pinned(CORES):
        timed = median_of(3, lambda index: finish(*command, f"timed{index}"))
        untimed = median_of(3, lambda index: finish(*command, f"untimed{index}", "--set", "tables.values=iterations"))
    for index in range(3):
        rows = list(csv.DictReader(Path(f"timed{index}/tables/times.csv").read_text().splitlines()))
        built_in = {row["dim"]: float(row["seconds"]) for row in rows if row["label"] == "extragradient"}
        others = [row for row in rows if row["label"] != "extragradient"]
        ratios = [f"{row['label']} {row['dim']}: {float(row['seconds']) / built_in[row['dim']]:.2f}" for row in others]
        print("  " + ", ".join(ratios))
    print(f"  run {timed.seconds:.1f} s, and {untimed.seconds:.1f} s without times")

"""The jobs that are timed through scripts/submit. `scripts/benchmark --job NAME` prints one."""

from typing import NamedTuple

from .options import OPTIONS

LOWER, UPPER = -3.0, 6.0
BOX = f"{{name: box, lower: {LOWER:g}, upper: {UPPER:g}}}"

# On this box the cube and tanh add at most 109 to the norm of M, so steps up to 0.008 are below 1 / L.
NONLINEAR = f"""name: nonlinear
  dim: 20
  data:
    B: randn(dim, dim) / sqrt(dim)
    S: randn(dim, dim) / sqrt(dim)
    M: B * B' + S - S'
    q: 20 * randn(dim)
  operator: M * x + q + x^3 + tanh(x)
  set: {BOX}"""


def shrunk(count: int, least: int) -> int:
    """It is even, since the peers halve the runs, and take two iterations at a time."""
    return max(least, count // OPTIONS.shrink // 2 * 2)


def harker_pang(dim: int | str) -> str:
    return f'{{name: harker-pang, dim: {dim}, q: "uniform(-500, 0)", set: {BOX}}}'


class Grid(NamedTuple):
    """One method on one instance, over values of one parameter, for a fixed number of iterations."""

    problem: str
    method: str
    parameter: str
    first: float
    last: float
    runs: int
    iterations: int
    is_over_lipschitz: bool = False
    trace: str = "none"
    more: str = ""

    def sized(self) -> "Grid":
        return self._replace(runs=shrunk(self.runs, 10), iterations=shrunk(self.iterations, 10))

    def start(self) -> "Grid":
        """A job with nearly nothing to do but start, and draw the instance.

        Its table has no times. A small job would measure them, and its twin is too large to do so.
        """
        return self._replace(runs=10, iterations=10, more="tables: {rows: label, values: [iterations, residual]}\n")

    def text(self) -> str:
        values = f"linspace({self.first}, {self.last}, {self.runs})" + (" / L" if self.is_over_lipschitz else "")
        return f"""problems:\n  {self.problem}
methods: {{name: {self.method}, {self.parameter}: "{values}"}}
stop: {{rule: none, max_iterations: {self.iterations}}}
record: {{trace: {self.trace}}}
{self.more}"""


def on_box(dim: int, runs: int, iterations: int) -> Grid:
    return Grid(harker_pang(dim), "alternated-pc", "gamma", 0.5, 1.9, runs, iterations)


GRIDS = {
    "small": on_box(10, 40_000, 10_000),
    "medium": on_box(50, 8000, 8000),
    "large": on_box(200, 5120, 1600),
    "dense": on_box(2000, 128, 1000),
    "game": Grid(
        "{name: matrix-game, dim: 20}", "extragradient", "lambda", 0.1, 0.9, 8000, 4000, is_over_lipschitz=True
    ),
    "nonlinear": Grid(NONLINEAR, "extragradient", "lambda", 0.001, 0.008, 8000, 8000),
    "trace": on_box(50, 8000, 8000)._replace(trace="log"),
}


def on_eight_problems(methods: str) -> str:
    return f"""problems: {harker_pang("16..23")}
methods: {methods}
seeds: 1..{shrunk(400, 4)}
stop: {{tolerance: 1e-6, max_iterations: 5000}}
record: {{trace: none}}
"""


def searches() -> str:
    return on_eight_problems("{name: alternated-pc, tune: true}") + f"search: {{trials: {shrunk(1000, 8)}}}\n"


def grid_beside_searches() -> str:
    return on_eight_problems(f'{{name: alternated-pc, gamma: "linspace(0.5, 1.9, {shrunk(100, 4)})"}}')


def texts() -> dict[str, str]:
    grids = {name: grid.sized().text() for name, grid in GRIDS.items()}
    return grids | {"searches": searches(), "searches-grid": grid_beside_searches()}

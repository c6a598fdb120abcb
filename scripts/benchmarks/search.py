"""The search beside Optuna and random search, on the same ranges, seeds and number of trials."""

import functools
import json
import math
import re
import statistics
import subprocess
from pathlib import Path
from typing import NamedTuple

from .processes import JAVA, VISWEEP, finish, job, test_class_path

RANGE = re.compile(r"(log)?between\(([^,]+), ([^)]+)\)")
STOP = "stop: {tolerance: 1e-6, max_iterations: 5000}\n"

# Each contest is held on so many sets of 20 seeds, of which the lower ten tune.
FIRST_SEEDS = range(1, 301, 20)

LASSO = """{name: lasso, dim: 60, data: {A: "randn(30, dim) / sqrt(30)", b: "A * spikes(dim, 6) + 0.05 * randn(30)"},
  operator: "A' * (A * x - b)", L: norm(A)^2, penalty: {name: l1, weight: 0.05}}"""

# A method, a problem, and the trials.
PAIRS = [
    (
        "inertial-pc",
        '{name: harker-pang, dim: 15, q: "uniform(-100, 100)", set: {name: box, lower: -1, upper: 2}}',
        150,
    ),
    ("extragradient", '{name: harker-pang, dim: 30, q: "uniform(-500, 0)", set: orthant}', 100),
    ("golden-ratio", "{name: matrix-game, dim: 16}", 100),
    ("alternated-pc", '{name: harker-pang, dim: 20, q: "uniform(-100, 20)", set: {name: simplex, total: 20}}', 100),
    ("tseng-adaptive", "{name: electricity, dim: 20, price: 1000}", 100),
    ("anderson", LASSO, 100),
]


class Run(NamedTuple):
    status: str
    evaluations: int
    # The evaluations, or for a failure what visweep's search would guess.
    guess: float = math.nan


@functools.cache
def ranges_of(method):
    """The formula of each parameter under the method's `ranges`."""
    section = re.search(r"^ranges:\n((?:  .*\n)+)", finish(VISWEEP, "show", method).out, re.MULTILINE)[1]
    return dict(line.strip().split(": ", 1) for line in section.splitlines())


def median(runs):
    return statistics.median(run.evaluations if run.status == "converged" else math.inf for run in runs)


def mean_logarithm(runs):
    """What visweep's search minimises."""
    return statistics.fmean(min(700, math.log(run.guess)) for run in runs)


def ours(method, problem, trials, first):
    """The winner's median on the reporting seeds, and the evaluations on the tuning seeds."""
    search = f"search: {{trials: {trials}, theory: any}}\n"
    seeds = f"seeds: {first}..{first + 19}\n"
    path = job(f"problems: {problem}\nmethods: {{name: {method}, tune: true}}\n{search}{seeds}{STOP}")
    rows = [json.loads(line) for line in finish(VISWEEP, "solve", path, "--format", "json").out.splitlines()]
    reported = [Run(row["status"], row["evaluations"]) for row in rows if row["seed"] >= first + 10]
    return median(reported), sum(row["evaluations"] for row in rows if row["seed"] < first + 10)


def solve(server, method, problem, settings, first):
    entry = json.dumps({"name": method} | settings)
    path = job(f"problems: {problem}\nmethods: {entry}\nseeds: {first}..{first + 9}\n{STOP}")
    print(Path(path).resolve(), file=server.stdin, flush=True)
    fields = (run.split(":") for run in server.stdout.readline().split())
    return [Run(status, int(count), float(guess)) for status, count, guess in fields]


def theirs(server, method, problem, trials, first, sampler, merit):
    """The same for one of Optuna's samplers, which minimises the `merit` of the runs on the tuning seeds."""
    import optuna

    ranges, spent = ranges_of(method), []

    def settings(trial):
        def suggest(name, found):
            return repr(trial.suggest_float(name, float(found[2]), float(found[3]), log=bool(found[1])))

        return {name: RANGE.sub(lambda found: suggest(name, found), formula) for name, formula in ranges.items()}

    def objective(trial):
        runs = solve(server, method, problem, settings(trial), first)
        spent.extend(run.evaluations for run in runs)
        return merit(runs)

    study = optuna.create_study(sampler=sampler(seed=first))
    study.optimize(objective, n_trials=trials)
    return median(solve(server, method, problem, settings(study.best_trial), first + 10)), sum(spent)


def against_optuna():
    """the winner's median evaluations on the reporting seeds, and in brackets all those on the tuning seeds"""
    import optuna

    optuna.logging.set_verbosity(optuna.logging.ERROR)
    rivals = {
        "TPE": (optuna.samplers.TPESampler, median),
        "random": (optuna.samplers.RandomSampler, median),
        "TPE on the geometric mean": (optuna.samplers.TPESampler, mean_logarithm),
    }
    command = [JAVA, "-cp", test_class_path(), "org.visweep.job.search.Objective"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as server:
        for pair in PAIRS:
            print(f"  {pair[0]}, {pair[2]} trials")
            own = show("visweep", [ours(*pair, first) for first in FIRST_SEEDS])
            for name, rival in rivals.items():
                compare(own, show(name, [theirs(server, *pair, first, *rival) for first in FIRST_SEEDS]))


def show(name, contests):
    """Prints the medians over the sets of seeds, and each set's cost."""
    costs, spents = zip(*contests)
    each = " ".join(f"{cost:.0f}" for cost in costs)
    print(f"    {name}: {statistics.median(costs):.0f} ({statistics.median(spents):,}); each set: {each}")
    return contests


def compare(own, other):
    """Sets differ in hardness more than winners do, so costs are compared set by set."""
    ratios = [math.log(a / b) for (a, _), (b, _) in zip(own, other) if math.isfinite(a + b)]
    ratio = math.exp(statistics.fmean(ratios))
    doubt = 2 * ratio * statistics.stdev(ratios) / math.sqrt(len(ratios))
    share = sum(spent for _, spent in own) / sum(spent for _, spent in other)
    print(f"      visweep over that: {ratio:.2f} ± {doubt:.2f} on {len(ratios)} sets; spent {share:.2f}", flush=True)

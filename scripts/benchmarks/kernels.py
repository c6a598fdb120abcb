"""The inner loops, measured by JMH."""

import json
import time
from pathlib import Path

import numpy as np

from .processes import CORES, JAVA, finish, pinned, test_class_path


def jmh(benchmark, *options):
    """Each score, by the name of its method and the values of its parameters."""
    class_path = test_class_path()
    finish(
        JAVA,
        "-cp",
        class_path,
        "org.openjdk.jmh.Main",
        benchmark,
        "-foe",
        "true",
        "-rf",
        "json",
        "-rff",
        "jmh.json",
        *options,
    )
    return {
        (row["benchmark"].rsplit(".", 1)[1], *row["params"].values()): row["primaryMetric"]["score"]
        for row in json.loads(Path("jmh.json").read_text())
    }


def dgemm_micros(dim, count):
    """OpenBLAS, in the better of the two layouts of the block."""
    random = np.random.default_rng(1)
    matrix, block = random.uniform(-1, 1, (dim, dim)), random.uniform(-1, 1, (dim, count))
    rows = np.ascontiguousarray(block.T)
    with pinned(CORES[:1]):
        return min(mean_micros(matrix, block), mean_micros(rows, matrix))


def mean_micros(left, right):
    product = left @ right
    calls, start = 0, time.perf_counter()
    while time.perf_counter() - start < 2:
        np.matmul(left, right, out=product)
        calls += 1
    return (time.perf_counter() - start) / calls * 1e6


def products():
    """GFLOP/s of a square matrix times a block of vectors"""
    print("   dim  vectors  visweep  OpenBLAS  MLlib  visweep / OpenBLAS")
    for dim in (500, 2000):
        for count in (16, 64):
            sizes = ["-p", f"dim={dim}", "-p", f"count={count}"]
            # The sides take turns, so that a slow spell of the machine meets both.
            rounds = [(*jmh("KernelBenchmark.visweep", *sizes).values(), dgemm_micros(dim, count)) for _ in range(3)]
            ours, theirs = np.median(rounds, axis=0)
            [mllib] = jmh("KernelBenchmark.mllib", *sizes).values()
            kiloflops = 2 * dim * dim * count / 1000
            print(
                f"  {dim:4}{count:9}{kiloflops / ours:9.1f}{kiloflops / theirs:10.1f}{kiloflops / mllib:7.1f}{theirs / ours:20.2f}",
                flush=True,
            )


def formulas():
    """nanoseconds an iteration of alternated-pc, from its formulas and written by hand"""
    rounds = [jmh("FormulaBenchmark") for _ in range(3)]
    scores = {key: np.median([one[key] for one in rounds]) for key in rounds[0]}
    for (side, dim, problem), formula in scores.items():
        if side == "formula":
            plugin, bare = scores["byHand", dim, problem], scores["bareLoop", dim, problem]
            print(
                f"  {problem:<12} dim {dim:>4}: {formula:7.0f}, which is {formula / plugin:.2f} of a Java method"
                f" and {formula / bare:.2f} of a bare loop"
            )

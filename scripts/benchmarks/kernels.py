"""The inner loops, measured by JMH."""

import json
import time
from pathlib import Path

import numpy as np

from .processes import CORES, HOME, JAVA, finish, pinned, test_class_path


def jit_options():
    """Those that `solve` has."""
    lines = (HOME / "src/main/resources/org/visweep/jit.options").read_text().splitlines()
    compiler = [line for line in lines if line.startswith("-")]
    return [*compiler, "-XX:InlineSmallCode=1000", "-XX:+UseSerialGC", "-Xmn16m"]


def jmh(benchmark, *options):
    """Each score, by the name of its method and the values of its parameters."""
    class_path = test_class_path()
    finish(
        JAVA,
        "-cp",
        class_path,
        "org.openjdk.jmh.Main",
        benchmark,
        "-jvmArgsPrepend",
        " ".join(jit_options()),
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
    while time.perf_counter() - start < 0.3:
        np.matmul(left, right, out=product)
        calls += 1
    return (time.perf_counter() - start) / calls * 1e6


def products():
    """GFLOP/s of a square matrix times a block of vectors, beside OpenBLAS and the core's peak"""
    dims, counts = (20, 50, 200, 500, 2000, 4000), (1, 2, 4, 16, 64)
    [peak] = jmh("KernelBenchmark.peak").values()
    print(f"  peak {peak / 1000:.1f}\n   dim" + "".join(f"{count:>14}" for count in counts) + "   interleaved")
    for dim in dims:
        line = f"  {dim:4}"
        for count in counts:
            [ours] = jmh("KernelBenchmark.block", "-p", f"dim={dim}", "-p", f"count={count}").values()
            kiloflops = 2 * dim * dim * count / 1000
            line += f"{kiloflops * ours:7.1f} ({kiloflops / dgemm_micros(dim, count):4.1f})"
        if dim < 256:
            [lanes] = jmh("KernelBenchmark.lanes", "-p", f"dim={dim}", "-p", "count=16").values()
            line += f"{2 * dim * dim * 16 / 1000 * lanes:14.1f}"
        print(line, flush=True)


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

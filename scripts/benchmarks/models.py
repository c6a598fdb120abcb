"""Problems typed in a job: the whole `solve` process beside a whole NumPy process, on one instance and one core."""

import json
import os
import sys
import timeit

import numpy as np
from scipy.io import loadmat

from . import peers
from .processes import CORES, VISWEEP, finish, in_turns, job, pinned, prepare
from .workloads import AGREEMENT

WEIGHT = 0.01


class Model:
    """Solves a job with visweep; peers are then held against its time and its iterates."""

    def __init__(self, path, iterations):
        prepare("solve")
        self.path = path
        self.iterations = iterations
        rows = [json.loads(line) for line in finish(VISWEEP, "solve", path, "--format", "json").out.splitlines()]
        self.ends = np.array([row["x"] for row in rows])
        finish(VISWEEP, "export", path, "--to", "exported")
        exported = loadmat("exported/instance.mat")
        self.data = {key: np.ascontiguousarray(np.squeeze(exported[key])) for key in exported if key[0] != "_"}
        self.data["steps"] = np.array([row["lambda"] for row in rows])

    def against(self, name, peer, **further):
        np.savez("instance.npz", **self.data, **further)
        ours, theirs = in_turns(
            (VISWEEP, "solve", self.path), (sys.executable, peers.__file__, peer.__name__, self.iterations)
        )
        ends = np.load("ends.npy")
        difference = np.abs(ends - self.ends).max() / np.abs(ends).max()
        if not difference <= AGREEMENT:
            sys.exit(f"{name} ends {difference:.1e} away from visweep")
        print(
            f"  {name:<22}{theirs.seconds:8.2f} s; iterates agree to {difference:.0e};"
            f" visweep takes {ours.seconds:.2f} s, and is {theirs.seconds / ours.seconds:.2f} times as fast",
            flush=True,
        )


def signal(iterations=1500):
    """a sparse signal from a dense 512 x 1024 matrix and an l1 penalty, 64 runs of 1,500 iterations"""
    # The norm of A is near 1 + sqrt(2), so these steps are below 1 / (2 L), and neither side has to find L.
    path = job(
        f"""
problems:
  name: my-signal
  dim: 1024
  data:
    A: randn(512, dim) / sqrt(512)
    b: A * spikes(dim, 40) + 0.001 * randn(512)
  operator: A' * (A * x - b)
  penalty: {{name: l1, weight: {WEIGHT}}}
  start: 0
methods: {{name: forward-reflected, lambda: "linspace(0.02, 0.08, 64)"}}
stop: {{rule: none, max_iterations: {iterations}}}
record: {{trace: none}}
"""
    )
    model = Model(path, iterations)
    model.against("NumPy loop", peers.signal_loop, weight=WEIGHT)
    model.against("NumPy, batched", peers.signal_batched, weight=WEIGHT)


def blurred(side, iterations):
    """The kernel is random, so that neither side can split it or skip its adjoint."""
    return job(
        f"""
problems:
  name: my-photo
  dim: {side * side}
  data:
    W: rand(9, 9)
    K: W / sum(W[:])
    turned: reshape(flip(K[:]), 9, 9)
    B: conv2(rand({side}, {side}), K, 'same')
  operator: |
    U = conv2(conv2(reshape(x, {side}, {side}), K, 'same') - B, turned, 'same')
    U[:]
  L: 1
  set: {{name: box, lower: 0, upper: 1}}
  start: B[:]
methods: extragradient
stop: {{rule: none, max_iterations: {iterations}}}
record: {{trace: none}}
"""
    )


def fastest_convolution(image, kernel):
    seconds = {}
    for name, prepare_for in peers.CONVOLUTIONS.items():
        convolve = prepare_for(kernel, image.shape)
        with pinned(CORES[:1]):
            seconds[name] = min(timeit.repeat(lambda: convolve(image), number=1, repeat=50))
        print(f"  {name:<22}{seconds[name] * 1e3:8.2f} ms a convolution", flush=True)
    return min(seconds, key=seconds.get)


def deblur(iterations=1500):
    """256 x 256 pixels under a 9 x 9 kernel, one run of 1,500 iterations; then ten times the pixels"""
    model = Model(blurred(256, iterations), iterations)
    fastest = fastest_convolution(model.data["B"], model.data["K"])
    model.against(f"NumPy, {fastest}", peers.deblur, convolution=fastest)
    os.rename(model.path, "small.yaml")
    small, large = in_turns((VISWEEP, "solve", "small.yaml"), (VISWEEP, "solve", blurred(810, iterations)))
    print(
        f"  {'visweep, 810 x 810':<22}{large.seconds:8.2f} s, {large.seconds / small.seconds:.1f} times as long;"
        f" {large.peak_mb:.0f} MB at most, {large.peak_mb / small.peak_mb:.1f} times the {small.peak_mb:.0f} MB"
    )

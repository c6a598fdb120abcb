"""Compares projection methods for variational inequalities.

A thin client of the visweep command: it writes a job, has the command solve it, and reads the results.

    result = visweep.solve(problems={"name": "affine", "M": M, "q": q, "set": "orthant"}, methods="extragradient")
    result.x
"""

from visweep._errors import CommandError, InputError
from visweep._result import Result, read
from visweep._sweep import run, solve

__all__ = ["CommandError", "InputError", "Result", "read", "run", "solve"]

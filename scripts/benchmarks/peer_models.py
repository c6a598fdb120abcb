"""Another solver on one thread, as a process of its own: python peer_models.py SOLVER PASSES MODEL.mat...

It replaces each model by its answer: x, the multipliers y, the seconds, and whether the solver reports a success.
Each solver is imported when it is chosen, since they do not all load into one process.
"""

import struct
import sys
import time
from typing import Any

import numpy as np
import scipy.io  # type: ignore
import scipy.sparse as sp  # type: ignore

Arrays = dict[str, Any]
SECONDS = 60


def fields(message: bytes) -> dict[int, Any]:
    """Those of a protocol buffer, by number. conda-forge's OR-Tools lacks the classes for PDLP's messages."""
    from google.protobuf import empty_pb2, unknown_fields  # type: ignore

    return {one.field_number: one.data for one in unknown_fields.UnknownFieldSet(empty_pb2.Empty.FromString(message))}


def pdlp(model: Arrays, passes: float) -> Arrays:
    from ortools.pdlp.python import pywrap_pdlp as pdlp  # type: ignore

    program = pdlp.QuadraticProgram()
    program.objective_vector, program.objective_offset = model["q"], model["r"][0]
    program.constraint_matrix = model["A"]
    program.constraint_lower_bounds, program.constraint_upper_bounds = model["l"], model["u"]
    program.variable_lower_bounds, program.variable_upper_bounds = model["lower"], model["upper"]
    # termination_criteria (1), with the doubles time_sec_limit (6) and kkt_matrix_pass_limit (8).
    options = struct.pack("<BBBdBd", 1 << 3 | 2, 18, 6 << 3 | 1, SECONDS, 8 << 3 | 1, passes)
    start = time.perf_counter()
    result = pdlp.primal_dual_hybrid_gradient(program, options)
    seconds = time.perf_counter() - start
    # termination_reason (3), and cumulative_kkt_matrix_passes (4) of solution_stats (8).
    log = fields(result.solve_log_str)
    [used] = struct.unpack("<d", struct.pack("<Q", fields(log[8])[4]))
    return dict(seconds=seconds, x=result.primal_solution, y=-result.dual_solution, success=log[3] == 1, passes=used)


def osqp(model: Arrays, passes: float) -> Arrays:
    from osqp import OSQP  # type: ignore

    rows = sp.vstack([model["A"], sp.eye(len(model["q"]))], "csc")
    bounds = np.r_[model["l"], model["lower"]], np.r_[model["u"], model["upper"]]
    options = dict(eps_abs=1e-7, eps_rel=1e-7, max_iter=int(passes), time_limit=SECONDS, polishing=True, verbose=False)
    solver = OSQP()
    start = time.perf_counter()
    solver.setup(model["P"], model["q"], rows, *bounds, **options)
    result = solver.solve()
    seconds = time.perf_counter() - start
    return dict(seconds=seconds, x=result.x, y=result.y[: len(model["l"])], success=result.info.status == "solved")


def siconos(model: Arrays, passes: float) -> Arrays:
    """Gauss-Seidel for friction, and Lemke's method for complementarity."""
    from siconos import numerics  # type: ignore

    if "M" in model:
        problem = numerics.LCP(model["M"].toarray(), model["q"])
        solve, kind = numerics.linearComplementarity_driver, numerics.SICONOS_LCP_LEMKE
    else:
        size = len(model["q"]) // len(model["mu"])
        problem = numerics.FrictionContactProblem(size, model["W"], model["q"], model["mu"])
        solve, kind = getattr(numerics, f"fc{size}d_driver"), getattr(numerics, f"SICONOS_FRICTION_{size}D_NSGS")
    options = numerics.SolverOptions(kind)
    options.iparam[numerics.SICONOS_IPARAM_MAX_ITER] = 20_000
    options.dparam[numerics.SICONOS_DPARAM_TOL] = 1e-8
    x, image = np.zeros((2, len(model["q"])))
    start = time.perf_counter()
    code = solve(problem, x, image, options)
    return dict(seconds=time.perf_counter() - start, x=x, success=code == 0)


if __name__ == "__main__":
    solver = {"PDLP": pdlp, "OSQP": osqp, "Siconos": siconos}[sys.argv[1]]
    for path in sys.argv[3:]:
        stored = {key: value for key, value in scipy.io.loadmat(path).items() if not key.startswith("_")}
        arrays = {key: sp.csc_matrix(value) if sp.issparse(value) else value.ravel() for key, value in stored.items()}
        scipy.io.savemat(path, solver(arrays, float(sys.argv[2])))

"""Has CVXPY run another solver on a problem's conic form, so that the whole of its x and y can be judged."""

import itertools
from collections.abc import Mapping
from typing import Any

import cvxpy as cp
import numpy as np
import scipy.sparse as sp
from cvxpy import settings
from cvxpy.reductions.solvers.solver import Solver

from conecert._cvxpy.form import ConicForm, Floats
from conecert._cvxpy.solver import CONECERT
from conecert._errors import InputError
from conecert._model import Cone, Model
from conecert._numbers import Number
from conecert._worker import Json

# CVXPY says unbounded for a ray alone, with no feasible point.
_CLAIMS = {
    settings.OPTIMAL: "optimal",
    settings.OPTIMAL_INACCURATE: "near-optimal",
    settings.INFEASIBLE: "primal-infeasible",
    settings.INFEASIBLE_INACCURATE: "near-primal-infeasible",
    settings.UNBOUNDED: "dual-infeasible",
    settings.UNBOUNDED_INACCURATE: "near-dual-infeasible",
    settings.INFEASIBLE_OR_UNBOUNDED: "primal-or-dual-infeasible",
}


def is_cvxpy_solver(solver: object) -> bool:
    return isinstance(solver, Solver) or (isinstance(solver, str) and solver.upper() in settings.SOLVERS)


def conic_form(problem: Any, quadratic: bool = True) -> ConicForm:
    if not isinstance(problem, cp.Problem):
        raise TypeError(f"a problem is a cvxpy.Problem, a conecert.Model or a path, and not {type(problem).__name__}")
    if not problem.variables():
        raise InputError("the problem has no variables")
    for parameter in problem.parameters():
        if parameter.value is None:
            raise InputError(f"the parameter {parameter.name()} has no value")
    data, _, _ = _copy(problem).get_problem_data(CONECERT(), ignore_dpp=True, solver_opts={"use_quad_obj": quadratic})
    return ConicForm.of(data, isinstance(problem.objective, cp.Maximize))


def _copy(problem: cp.Problem) -> cp.Problem:
    """Compiling for another solver would empty the cache of the user's own problem."""
    return cp.Problem(problem.objective, problem.constraints)


def run(
    problem: Any, solver: Any, options: Mapping[str, Any], tolerance: Number | None, verbose: bool
) -> tuple[Model, Json]:
    """The model, and the solver's answer to it as a JSON result."""
    form = conic_form(problem, options.get("use_quad_obj", True))
    if form.Q is not None:
        _, chain, _ = _copy(problem).get_problem_data(solver, ignore_dpp=True)
        if not chain.solver.supports_quad_obj():
            form = conic_form(problem, quadratic=False)
    model = form.model()
    x = cp.Variable(form.c.size)
    objective = form.c @ x if form.Q is None else form.c @ x + cp.quad_form(x, form.Q / 2, assume_PSD=True)
    groups = _constraints(form, x)
    conic = cp.Problem(cp.Minimize(objective), [constraint for _, constraint in groups])
    # A solver that is missing, or lacks a cone, is the caller's mistake. One that fails has made no claim.
    data, chain, inverse_data = conic.get_problem_data(solver, solver_opts=dict(options))
    result: Json = {"solver": chain.solver.name(), "tolerance": tolerance}
    try:
        solution = chain.invert(chain.solve_via_data(conic, data, False, verbose, dict(options)), inverse_data)
    except cp.SolverError as error:
        return model, {**result, "status": "unknown", "rawStatus": str(error)}
    result |= {"status": _CLAIMS.get(solution.status, "unknown"), "rawStatus": solution.status}
    if solution.status in _CLAIMS:
        conic.unpack(solution)
        if x.value is not None:
            result |= {"objective": form.sign * (float(solution.opt_val) + form.c0), "x": x.value}
        if all(dual.value is not None for _, constraint in groups for dual in constraint.dual_variables):
            result["y"] = np.concatenate([np.zeros(0), *(_multipliers(*group) for group in groups)])
    return model, result


def _constraints(form: ConicForm, x: cp.Variable) -> list[tuple[Cone, cp.Constraint]]:
    """Equal cones that follow each other make one constraint, with a cone in each column."""
    groups: list[tuple[Cone, cp.Constraint]] = []
    first = 0
    for cone, equal in itertools.groupby(form.cones):
        name, size, *weights = cone
        rows = size * (size + 1) // 2 if name == "psd" else size
        count = len(list(equal))
        a, b = form.A[first : first + rows * count], form.b[first : first + rows * count]
        first += rows * count
        if name == "psd":
            fill = _fill(size)
            for k in range(0, rows * count, rows):
                matrix = cp.reshape(fill @ a[k : k + rows] @ x + fill @ b[k : k + rows], (size, size), order="F")
                groups.append((cone, matrix >> 0))
            continue
        s = cp.reshape(a @ x + b, (rows, count), order="F")
        groups.append((cone, _in_cone(name, s, np.array(weights, dtype=float).T)))
    return groups


def _in_cone(name: str, s: cp.Expression, weights: Floats) -> Any:
    size, count = s.shape
    if name == "zero":
        return -s == 0
    if name == "nonneg" or size == 1:
        return s >= 0
    if name == "soc":
        return cp.SOC(s[0], s[1:], axis=0)
    if name == "exp":
        return cp.ExpCone(s[2], s[1], s[0])
    alpha = np.tile(weights / weights.sum(), count)
    return cp.PowCone3D(s[0], s[1], s[2], alpha[0]) if size == 3 else cp.PowConeND(s[:-1], s[-1], alpha, axis=0)


def _fill(order: int) -> sp.csr_array:
    """From a psd block's rows to all the entries of its matrix."""
    i, j = np.indices((order, order)).reshape(2, -1)
    low, high = np.minimum(i, j), np.maximum(i, j)
    return sp.csr_array((np.ones(i.size), (np.arange(i.size), high * (high + 1) // 2 + low)))


def _multipliers(cone: Cone, constraint: cp.Constraint) -> Floats:
    duals = [np.asarray(dual.value, dtype=float) for dual in constraint.dual_variables]
    if cone[0] == "psd":
        return duals[0].reshape(cone[1], cone[1])[np.tril_indices(cone[1])]
    count = sum(dual.size for dual in duals) // cone[1]
    columns = np.vstack([dual.reshape(-1, count) for dual in duals])
    return (columns[::-1] if cone[0] == "exp" else columns).ravel(order="F")

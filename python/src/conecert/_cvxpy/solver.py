"""Conecert as one of CVXPY's solvers."""

import sys
from dataclasses import dataclass
from fractions import Fraction
from types import FrameType
from typing import Any

import numpy as np
from cvxpy import Maximize, Problem, SolverError, settings
from cvxpy.constraints import SOC, ExpCone, NonNeg, PowCone3D, PowConeND, SvecPSD, Zero
from cvxpy.reductions.solution import Solution, failure_solution
from cvxpy.reductions.solvers import utilities
from cvxpy.reductions.solvers.conic_solvers.conic_solver import ConicSolver
from cvxpy.reductions.solvers.solving_chain import SolvingChain
from cvxpy.utilities.psd_utils import TriangleKind

from conecert import _java
from conecert._cvxpy.form import ConicForm, Floats
from conecert._cvxpy.layout import Layout
from conecert._cvxpy.proof import CvxpyProof
from conecert._errors import ConecertError
from conecert._proof import Proof
from conecert._solve import solve

_OPTIONS = ("gap", "time_limit", "exact", "nearby", "snap", "exact_points", "threads", "engine")
_FEASIBLE = ("strictly-feasible", "feasible-no-interior", "feasible")
# Points and duals are only as good as the gap's square root, and CVXPY's users expect those of Clarabel's 1e-8.
_USUAL_GAP = 1e-8
# A wider enclosure does not pass for an inaccurate optimum.
_WIDEST_INACCURATE_GAP = Fraction(1, 1000)


@dataclass(frozen=True)
class _Answer:
    problem: Problem | None
    program: Any
    form: ConicForm
    proof: Proof


class CONECERT(ConicSolver):
    """For `problem.solve(solver=CONECERT(), ...)`; then `conecert.proof(problem)` is the proof.

    Its options are gap, time_limit, exact, nearby, snap, exact_points, threads and engine, as in `conecert.solve`.
    """

    # The base classes leave these untyped, with defaults of other types.
    SUPPORTED_CONSTRAINTS: Any = (Zero, NonNeg, SOC, SvecPSD, ExpCone, PowCone3D, PowConeND)
    PSD_TRIANGLE_KIND: Any = TriangleKind.UPPER
    PSD_SQRT2_SCALING: Any = False
    EXP_CONE_ORDER: Any = (2, 1, 0)

    def __eq__(self, other: object) -> bool:
        """CVXPY compiles a problem again unless the solver equals the last one."""
        return type(other) is type(self)

    def __hash__(self) -> int:
        return hash(type(self))

    def __repr__(self) -> str:
        return "CONECERT()"

    def name(self) -> str:
        return "CONECERT"

    def import_solver(self) -> None:
        _java.command("org.conecert.cli.Worker")

    def supports_quad_obj(self) -> bool:
        return True

    def cite(self, data: object) -> str:
        return "@misc{conecert,\n  title = {Conecert: exact certificates for conic optimization}\n}"

    def apply(self, problem: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, inverse_data = ConicSolver.apply(self, problem)
        data[settings.OFFSET] = inverse_data[settings.OFFSET]
        return data, inverse_data

    def solve_via_data(
        self,
        data: dict[str, Any],
        warm_start: bool,
        verbose: bool,
        solver_opts: dict[str, Any] | None,
        solver_cache: object = None,
    ) -> _Answer:
        options = {name: value for name, value in (solver_opts or {}).items() if name != "use_quad_obj"}
        for name in options.keys() - set(_OPTIONS):
            raise TypeError(f"CONECERT has no option {name!r}. It takes {', '.join(_OPTIONS)}.")
        options.setdefault("gap", _USUAL_GAP)
        problem = self._chain_variables().get("problem")
        try:
            form = ConicForm.of(data, problem is not None and isinstance(problem.objective, Maximize))
            proof = solve(form.model(), verbose=verbose, **options)
        except ConecertError as error:
            raise SolverError(f"Solver 'CONECERT' failed: {error}") from error
        return _Answer(problem, data[settings.PARAM_PROB], form, proof)

    def invert(self, solution: _Answer, inverse_data: Any) -> Solution:
        proof, form = solution.proof, solution.form
        chain = self._chain_variables()
        if solution.problem is not None and chain:
            layout = Layout(solution.problem, solution.program, chain["self"].reductions, chain["inverse_data"])
            proof = CvxpyProof.of(proof, layout)
        statistics = {
            settings.SOLVE_TIME: proof.details["seconds"]["total"],
            settings.NUM_ITERS: proof.details.get("counts", {}).get("iterations", 0),
            settings.EXTRA_STATS: proof,
        }
        constant = not form.c.any() and (form.Q is None or not form.Q.count_nonzero())
        status = _status(solution.proof, constant)
        if status in settings.INF_OR_UNB:
            return failure_solution(status, statistics, self._duals(proof.farkas, inverse_data))
        x = np.array(proof.x) if proof.x is not None else _no_point(solution)
        value = form.c @ x + form.c0 + (0 if form.Q is None else x @ (form.Q @ x) / 2)
        y = [0.0] * form.b.size if constant else proof.y
        return Solution(status, value, {inverse_data[self.VAR_ID]: x}, self._duals(y, inverse_data), statistics)

    def _duals(self, multipliers: list[float] | None, inverse_data: Any) -> dict[int, Any]:
        if multipliers is None:
            return {}
        constraints = inverse_data[self.EQ_CONSTR] + inverse_data[self.NEQ_CONSTR]
        duals: dict[int, Any] = utilities.get_dual_values(
            np.array(multipliers), utilities.extract_dual_value, constraints
        )
        for constraint in constraints:
            if isinstance(constraint, ExpCone):
                duals[constraint.id] = duals[constraint.id].reshape(-1, 3)[:, ::-1].ravel()
        return duals

    def _chain_variables(self) -> dict[str, Any]:
        """The local variables of the method of CVXPY's chain of reductions that called this solver.

        CVXPY passes a solver neither the problem nor the chain. The certificate needs the problem's sense before the
        solve, and the proof needs the chain to speak of the user's variables. Without them it is a plain `Proof`.
        """
        frame: FrameType | None = sys._getframe(1)
        while frame is not None:
            chain = frame.f_locals.get("self")
            if isinstance(chain, SolvingChain) and chain.solver is self:
                return dict(frame.f_locals)
            frame = frame.f_back
        return {}


def _status(proof: Proof, constant_objective: bool) -> str:
    if proof.status == "optimal" or (constant_objective and proof.status in _FEASIBLE):
        return settings.OPTIMAL
    if proof.status == "infeasible":
        return settings.INFEASIBLE
    if proof.status == "unbounded":
        return settings.UNBOUNDED
    if any(note.startswith("The time limit was reached") for note in proof.notes):
        return settings.USER_LIMIT
    lower, upper = proof.lower, proof.upper
    if lower is not None and upper is not None and upper - lower <= _WIDEST_INACCURATE_GAP * (1 + abs(upper)):
        return settings.OPTIMAL_INACCURATE
    raise SolverError(f"Solver 'CONECERT' could not decide the problem.\n{proof}")


def _no_point(answer: _Answer) -> Floats:
    """CVXPY wants a point with the status user_limit. NaN says that there is none, if the objective can take it."""
    if answer.problem is not None:
        variables = answer.problem.variables()
        try:
            for variable in variables:
                variable.save_value(np.full(variable.shape, np.nan))
            _ = answer.problem.objective.value
        except ValueError:
            raise SolverError(f"Solver 'CONECERT' ran out of time.\n{answer.proof}") from None
        finally:
            for variable in variables:
                variable.save_value(None)
    return np.full(answer.form.c.size, np.nan)

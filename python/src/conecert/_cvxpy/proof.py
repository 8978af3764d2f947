"""A proof in the terms of a CVXPY problem."""

import dataclasses
import decimal
import json
from fractions import Fraction
from typing import Any

import numpy as np
from cvxpy import Constraint, Problem, Variable, settings
from numpy.typing import NDArray

from conecert._cvxpy.layout import Layout
from conecert._errors import ConecertError
from conecert._files import ProblemFile
from conecert._proof import Proof

_SCOPE = (
    "The proof is about CVXPY's conic form of the model, with each double read as its shortest decimal."
    " CVXPY's restatement, which is done in floating point, is not checked."
)
_MOST_NAMED = 40


@dataclasses.dataclass(frozen=True, repr=False, eq=False)
class CvxpyProof(Proof):
    """A proof about CVXPY's conic form of a problem. The bounds have the problem's own sense and constant."""

    _layout: Layout

    @staticmethod
    def of(conic: Proof, layout: Layout) -> "CvxpyProof":
        fields = {field.name: getattr(conic, field.name) for field in dataclasses.fields(conic)}
        if conic.as_given is not None:
            fields["as_given"] = CvxpyProof.of(conic.as_given, layout)
        if layout.logarithmic:
            fields["lower"] = _exp(conic.lower, decimal.ROUND_FLOOR)
            fields["upper"] = _exp(conic.upper, decimal.ROUND_CEILING)
        # These sentences number the conic form's rows, which mean nothing to the user.
        explanation = [
            sentence
            for answer in (conic.details, conic.details.get("nearby", {}))
            for sentence in answer.get("sides", {}).get("primal", {}).get("explanation", ())
        ]
        fields["notes"] = [note for note in conic.notes if note not in explanation]
        return CvxpyProof(**fields, _layout=layout)

    def value(self, variable: Variable) -> Any:
        """A variable's exact value, at a point that meets every constraint of the conic form exactly.

        It is a `Fraction`, or an array of them in the variable's shape. For a complex variable it is a pair of those:
        the real and the imaginary part.
        """
        columns = self._layout.columns(variable)
        if self._layout.logarithmic:
            raise ConecertError("With gp=True the point holds logarithms, so the variables have no rational values.")
        if variable.is_complex():
            return self._entries(columns.real), self._entries(columns.imag)
        return self._entries(columns)

    def _entries(self, columns: NDArray[np.float64]) -> Any:
        x = self._fractions("x")
        entries = np.full(columns.shape, Fraction(0), dtype=object)
        for index, column in np.ndenumerate(columns):
            if column:
                entries[index] = x[int(column) - 1] if column > 0 else -x[int(-column) - 1]
        return entries[()]

    @property
    def clash(self) -> list[Constraint]:
        """The problem's constraints that the proof of infeasibility uses. They need not be the fewest that clash."""
        return self._layout.clash(self.clashing_rows)[0]

    @property
    def clashing_variables(self) -> list[Variable]:
        """The variables whose attributes, such as nonneg, or whose domain in the objective, it uses as well."""
        return self._layout.clash(self.clashing_rows)[1]

    def _problem_to_save(self) -> ProblemFile:
        problem = self._evidence.problem
        named = {**json.loads(problem.content), "names": self._layout.names()}
        return ProblemFile(problem.name, json.dumps(named, separators=(",", ":")).encode() + b"\n")

    def _lines(self) -> list[str]:
        lines = super()._lines()
        constraints, variables = self._layout.clash(self.clashing_rows)
        if constraints or variables:
            named = [str(constraint) for constraint in constraints[:_MOST_NAMED]]
            named += [f"the attributes or the domain of {variable.name()}" for variable in variables[:_MOST_NAMED]]
            more = len(constraints) + len(variables) - len(named)
            lines += ["These clash:", *(f"  {name}" for name in named), *([f"  and {more} more"] if more else [])]
        if self._layout.logarithmic:
            lines.append("The conic form's variables and objective are the logarithms of the model's.")
        return [*lines, _SCOPE]


def _exp(bound: Fraction | None, rounding: str) -> Fraction | None:
    """`Decimal.exp` is correctly rounded, so its neighbours enclose the true value."""
    if bound is None:
        return None
    context = decimal.Context(prec=30, rounding=rounding)
    nearest = context.exp(context.divide(bound.numerator, bound.denominator))
    return Fraction(context.next_minus(nearest) if rounding == decimal.ROUND_FLOOR else context.next_plus(nearest))


def proof(problem: Problem) -> CvxpyProof:
    """The proof from the last `problem.solve(solver=conecert.CONECERT())`."""
    found = problem.solution and problem.solution.attr and problem.solution.attr.get(settings.EXTRA_STATS)
    if not isinstance(found, CvxpyProof) or found._layout.objective is not problem.objective:
        raise ConecertError(
            "There is no proof: the problem's last answer did not come from one solve with solver=conecert.CONECERT()."
            " A problem with no variables has none, and neither has one that is bisected with qcp=True."
        )
    return found

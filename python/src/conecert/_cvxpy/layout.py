"""Where a user's variables and constraints are in CVXPY's conic form."""

import bisect
import itertools
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import scipy.sparse as sp
from cvxpy import Constraint, Problem, Variable
from cvxpy.reductions.dgp2dcp.dgp2dcp import Dgp2Dcp
from numpy.typing import NDArray


class Layout:
    """Made at once after a solve, since CVXPY's reductions remember only their last use."""

    def __init__(self, problem: Problem, program: Any, reductions: Sequence[Any], inverse_data: Sequence[Any]) -> None:
        self.objective = problem.objective
        self.variables: list[Variable] = problem.variables()
        self.constraints: list[Constraint] = problem.constraints
        self.logarithmic = any(isinstance(reduction, Dgp2Dcp) for reduction in reductions)
        self._width: int = program.x.size
        self._columns = _columns(program, reductions)
        self._conic: list[Constraint] = program.constraints
        self._ends = list(itertools.accumulate(constraint.size for constraint in self._conic))
        self._origins = _origins(self.constraints, reductions, inverse_data)
        renamings = [reduction.var_id_map for reduction in reductions]
        self._conic_variables = {variable.id: _final_ids(variable.id, renamings) for variable in self.variables}

    def columns(self, variable: Variable) -> NDArray[Any]:
        """For each entry, its column plus 1; 0 if it is fixed at zero, and negative if it is the column's negative.

        A complex entry has two such numbers, as its real and imaginary parts.
        """
        if all(variable.id != own.id for own in self.variables):
            raise ValueError(f"{variable} is not a variable of this problem")
        columns = self._columns.get(variable.id, np.zeros(variable.shape))
        return np.reshape(columns.toarray() if sp.issparse(columns) else columns, variable.shape)

    def clash(self, rows: Iterable[int]) -> tuple[list[Constraint], list[Variable]]:
        """The constraints behind these rows, and the variables whose attributes or domains are behind the others."""
        used = [self._conic[k] for k in sorted({bisect.bisect_right(self._ends, row) for row in rows})]
        found = {self._origins[constraint.id] for constraint in used if constraint.id in self._origins}
        unexplained: set[int] = set()
        added = [constraint for constraint in used if constraint.id not in self._origins]
        for constraint, owners in zip(added, self._owners(added), strict=True):
            if not owners:
                unexplained.update(variable.id for variable in constraint.variables())
            elif not owners & found:
                found.add(min(owners))
        return (
            [self.constraints[k] for k in sorted(found)],
            [variable for variable in self.variables if self._conic_variables[variable.id] & unexplained],
        )

    def _owners(self, added: list[Constraint]) -> list[set[int]]:
        """An atom such as sqrt adds a cone, which auxiliary variables tie to the constraints that use the atom."""
        if not added:
            return []
        own = set().union(*self._conic_variables.values())
        auxiliary = {c.id: {variable.id for variable in c.variables()} - own for c in self._conic}
        users: dict[int, list[int]] = {}
        for constraint, variables in auxiliary.items():
            for variable in variables:
                users.setdefault(variable, []).append(constraint)
        owners: dict[int, set[int]] = {}
        for start in added:
            if start.id in owners:
                continue
            reached, pending = owners.setdefault(start.id, set()), [start.id]
            while pending:
                for neighbour in [c for variable in auxiliary[pending.pop()] for c in users.pop(variable, ())]:
                    if neighbour in self._origins:
                        reached.add(self._origins[neighbour])
                    elif neighbour not in owners:
                        owners[neighbour] = reached
                        pending.append(neighbour)
        return [owners[constraint.id] for constraint in added]

    def names(self) -> dict[str, list[str]]:
        """For the saved model. What CVXPY added has no name."""
        variables = [""] * self._width
        for variable in self.variables:
            columns = self.columns(variable)
            parts = {"Re {}": columns.real, "Im {}": columns.imag} if variable.is_complex() else {"{}": columns}
            for pattern, part in parts.items():
                for index, column in np.ndenumerate(part):
                    if column > 0 and not variables[int(column) - 1]:
                        entry = variable.name() + (str(list(index)) if index else "")
                        variables[int(column) - 1] = ("log {}" if self.logarithmic else pattern).format(entry)
        rows: list[str] = []
        for constraint in self._conic:
            name = self.label(self._origins[constraint.id]) if constraint.id in self._origins else ""
            rows += [name] * constraint.size
        return {"variables": variables, "rows": rows}

    def label(self, place: int) -> str:
        return str(self.constraints[place].label or f"constraint {place}")


def _columns(program: Any, reductions: Sequence[Any]) -> dict[int, Any]:
    """Sends the columns' numbers back through the linear maps by which CVXPY differentiates its reductions."""
    columns: dict[int, Any] = program.split_solution(np.arange(1.0, program.x.size + 1))
    for reduction in reversed(reductions):
        if isinstance(reduction, Dgp2Dcp):
            renamed = reduction.var_id_map.items()
            columns = {old: columns[new] for old, (new,) in renamed if new in columns}
        else:
            columns = reduction.var_forward(columns)
    return columns


def _final_ids(variable: int, renamings: list[dict[int, list[int]]]) -> set[int]:
    ids = {variable}
    for renamed in renamings:
        ids = {new for old in ids for new in renamed.get(old, [old])}
    return ids


def _origins(constraints: list[Constraint], reductions: Sequence[Any], inverse_data: Sequence[Any]) -> dict[int, int]:
    """From a conic constraint's id to the place of the user's constraint that it restates."""
    origins = {constraint.id: place for place, constraint in enumerate(constraints)}
    for reduction, inverse in zip(reductions, inverse_data, strict=True):
        imaginary = getattr(inverse, "real2imag", None) or {}
        origins |= {imaginary[old]: place for old, place in origins.items() if old in imaginary}
        renamed = reduction.cons_id_map
        origins = {renamed.get(old, old): place for old, place in origins.items()}
    return origins

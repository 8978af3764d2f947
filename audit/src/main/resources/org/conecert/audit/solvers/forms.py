# mypy: disable-error-code="import-untyped,import-not-found"
"""A model in the form that each solver takes, and the way back for its answer."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
from scipy import sparse

# The solver's row, the block's row, and the factor between them.
Entries = list[tuple[int, int, float]]


class Unsupported(Exception):
    """The solver cannot take the problem. The message completes "cannot be given"."""


def by_columns(order: int) -> Entries:
    return [(entry(i, j), entry(i, j), 1 if i == j else math.sqrt(2)) for j in range(order) for i in range(j + 1)]


def by_rows(order: int) -> Entries:
    pairs = [(i, j) for i in range(order) for j in range(i, order)]
    return [(k, entry(i, j), 1 if i == j else math.sqrt(2)) for k, (i, j) in enumerate(pairs)]


def in_full(order: int) -> Entries:
    return [(j * order + i, entry(i, j), 1) for j in range(order) for i in range(order)]


def entry(i: int, j: int) -> int:
    return max(i, j) * (max(i, j) + 1) // 2 + min(i, j)


@dataclass(frozen=True)
class Form:
    """What one solver takes, and how it names its endings. Any other ending is `unknown`."""

    cones: tuple[str, ...]
    statuses: dict[int | str, str]
    matrix: Callable[[int], Entries] = by_columns
    exponential: tuple[int, int, int] = (2, 1, 0)
    quadratic: bool = True
    any_power: bool = False


FORMS = {
    "scs": Form(
        ("z", "l", "q", "s", "ep", "ed", "p"),
        {
            1: "optimal",
            2: "near-optimal",
            -2: "primal-infeasible",
            -1: "dual-infeasible",
            -7: "near-primal-infeasible",
            -6: "near-dual-infeasible",
        },
        matrix=by_rows,
    ),
    "clarabel": Form(
        ("z", "l", "q", "s", "ep", "p"),
        {
            "Solved": "optimal",
            "AlmostSolved": "near-optimal",
            "PrimalInfeasible": "primal-infeasible",
            "DualInfeasible": "dual-infeasible",
            "AlmostPrimalInfeasible": "near-primal-infeasible",
            "AlmostDualInfeasible": "near-dual-infeasible",
        },
        any_power=True,
    ),
    "ecos": Form(
        ("z", "l", "q", "ep"),
        {
            0: "optimal",
            10: "near-optimal",
            1: "primal-infeasible",
            2: "dual-infeasible",
            11: "near-primal-infeasible",
            12: "near-dual-infeasible",
        },
        exponential=(2, 0, 1),
        quadratic=False,
    ),
    "cvxopt": Form(
        ("z", "l", "q", "s"),
        {"optimal": "optimal", "primal infeasible": "primal-infeasible", "dual infeasible": "dual-infeasible"},
        matrix=in_full,
    ),
}


@dataclass
class Part:
    """One block as the solver's cone, with the linear map from the block's rows."""

    cone: list[Any]
    entries: Entries
    weights: list[int]


def number(text: str | float) -> float:
    try:
        return float(Fraction(text))
    except OverflowError:
        raise Unsupported("a number that is too large for a double") from None


def hermitian(order: int, form: Form) -> Part:
    """As the real matrix [Re -Im; Im Re]."""
    source: dict[int, tuple[int, int]] = {}
    for j in range(order):
        for i in range(j + 1):
            row = j * j + 2 * i
            source[entry(i, j)] = source[entry(order + i, order + j)] = (row, 1)
            if i < j:
                source[entry(i, order + j)], source[entry(j, order + i)] = (row + 1, -1), (row + 1, 1)
    real = form.matrix(2 * order)
    entries = [(to, *source.get(row, (0, 0)), factor) for to, row, factor in real]
    weights = [1 if k == 2 * j else 2 for j in range(order) for k in range(2 * j + 1)]
    return Part(["s", 2 * order], [(to, row, sign * factor) for to, row, sign, factor in entries], weights)


def power(block: dict[str, Any], form: Form) -> Part:
    size = block["size"]
    total = sum(Fraction(weight) for weight in block["alpha"])
    alpha = [float(Fraction(weight) / total) for weight in block["alpha"]]
    if "p" in form.cones and (((size, len(alpha)) != (3, 2) and not form.any_power) or size == len(alpha)):
        raise Unsupported(f"a power cone of {size} rows and {len(alpha)} weights")
    factors = [1 / weight if block["cone"] == "pow*" else 1 for weight in alpha] + [1] * (size - len(alpha))
    return Part(["p", size, *alpha], [(i, i, factors[i]) for i in range(size)], [1] * size)


def part(block: dict[str, Any], form: Form) -> Part:
    cone, size = block["cone"], block.get("size", 3)
    same: Entries = [(i, i, 1) for i in range(size)]
    if cone in ("zero", "nonneg", "soc"):
        return Part([{"zero": "z", "nonneg": "l", "soc": "q" if size > 1 else "l"}[cone], size], same, [1] * size)
    if cone == "rsoc":
        # 2uv = (u + v/2)^2 - (u - v/2)^2, with no root of 2 to round.
        return Part(["q", size], [(0, 0, 1), (0, 1, 0.5), (1, 0, 1), (1, 1, -0.5), *same[2:]], [1] * size)
    if cone == "psd" and size == 1:
        return Part(["l", 1], same, [1])
    if cone == "psd":
        return Part(["s", size], form.matrix(size), [1 if i == j else 2 for j in range(size) for i in range(j + 1)])
    if cone == "herm":
        return hermitian(size, form)
    if cone in ("pow", "pow*"):
        return power(block, form)
    if cone == "exp" or (cone == "exp*" and "ed" in form.cones):
        return Part(["ep" if cone == "exp" else "ed", 3], [(k, form.exponential[k], 1) for k in range(3)], [1] * 3)
    if cone == "exp*":
        # s is in the dual cone exactly when (s0, -s2, s2 - s1) is in the primal one.
        rows = [[(0, 1)], [(2, -1)], [(2, 1), (1, -1)]]
        return Part(["ep", 3], [(k, i, f) for k in range(3) for i, f in rows[form.exponential[k]]], [1] * 3)
    raise Unsupported(f"the cone {cone}")


def vector(given: list[str] | dict[str, str], size: int) -> Any:
    dense = np.zeros(size)
    for index, value in given.items() if isinstance(given, dict) else enumerate(given):
        dense[int(index)] = number(value)
    return dense


def matrix(entries: list[Any], shape: tuple[int, int]) -> Any:
    places = (np.array([one[0] for one in entries], int), np.array([one[1] for one in entries], int))
    return sparse.csc_matrix(([number(one[2]) for one in entries], places), shape, float)


def triples(given: Any) -> list[Any]:
    given.eliminate_zeros()
    listed = given.tocoo()
    return [listed.data.tolist(), listed.row.tolist(), listed.col.tolist()]


def finite(values: Any) -> list[float] | None:
    return None if values is None or not np.isfinite(values).all() else [float(value) for value in values]


class Translation:
    """The solver's slack is T (A x + b), for a sparse map T of the rows."""

    def __init__(self, model: dict[str, Any], form: Form) -> None:
        self.form = form
        self.sign = -1 if model.get("sense") == "max" else 1
        self.constant = number(model.get("c0", 0))
        if model.get("Q") and not form.quadratic:
            raise Unsupported("a quadratic objective")
        placed = []
        weights: list[int] = []
        for block in model["cones"]:
            one = part(block, form)
            if one.cone[0] not in form.cones:
                raise Unsupported(f"the cone {block['cone']}")
            placed.append((len(weights), one))
            weights += one.weights
        n = model["variables"]
        if n == 0 or not weights:
            raise Unsupported("a problem with no variable or no constraint")
        placed.sort(key=lambda pair: form.cones.index(pair[1].cone[0]))
        entries: Entries = []
        rows = 0
        for first, one in placed:
            entries += [(rows + to, first + row, factor) for to, row, factor in one.entries]
            rows += 1 + max(to for to, _, _ in one.entries)
        self.weights = np.array(weights)
        self.map = matrix(entries, (rows, len(weights)))
        self.data = {
            "P": triples(self.sign * matrix(model.get("Q", []), (n, n))),
            "c": (self.sign * vector(model.get("c", {}), n)).tolist(),
            "A": triples(-self.map @ matrix(model.get("A", []), (len(weights), n))),
            "b": (self.map @ vector(model.get("b", {}), len(weights))).tolist(),
            "cones": [one.cone for _, one in placed],
        }

    def result(self, found: dict[str, Any]) -> dict[str, Any]:
        """The members of a conic-result/1."""
        x, s, z = (None if found[name] is None else np.array(found[name], float).ravel() for name in "xsz")
        status = self.form.statuses.get(found["code"], "unknown")
        if "reached" in found["status"] and status == "near-optimal":
            # SCS says "inaccurate" of whatever it holds at a limit, with no looser test behind the word.
            status = "unknown"
        result = {
            "format": "conic-result/1",
            "version": found["version"],
            "tolerance": found["tolerance"],
            "status": status,
            "rawStatus": found["status"],
            "x": finite(x),
            "y": None if z is None else finite(self.map.T @ z / self.weights),
            "slack": None if s is None else finite(self.slack(s)),
        }
        for member, name in (("objective", "primal"), ("dualObjective", "dual")):
            if status.endswith("optimal") and math.isfinite(found[name]):
                result[member] = self.sign * found[name] + self.constant
        return result

    def slack(self, s: Any) -> Any:
        from scipy.sparse.linalg import spsolve

        return np.atleast_1d(spsolve((self.map.T @ self.map).tocsc(), self.map.T @ s))

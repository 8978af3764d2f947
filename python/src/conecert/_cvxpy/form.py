"""CVXPY's conic data in Conecert's layout."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
import scipy.sparse as sp
from cvxpy import settings
from numpy.typing import NDArray

from conecert._errors import InputError
from conecert._model import Cone, Model
from conecert._numbers import fraction

Floats = NDArray[np.float64]

_LARGEST_DENOMINATOR = 10_000


@dataclass(frozen=True)
class ConicForm:
    """Minimize ½xᵀQx + c·x + c0 subject to A x + b ∈ K. The user's objective is that times `sign`."""

    A: sp.csr_array
    b: Floats
    cones: list[Cone]
    c: Floats
    Q: sp.csr_array | None
    c0: float
    sign: int

    @staticmethod
    def of(data: dict[str, Any], maximize: bool) -> "ConicForm":
        dims = data["dims"]
        cones: list[Cone] = [("zero", dims.zero), ("nonneg", dims.nonneg)]
        cones += [("soc", size) for size in dims.soc] + [("psd", order) for order in dims.psd]
        cones += [("exp", 3)] * dims.exp
        cones += [("pow", 3, [_weight(alpha), 1 - _weight(alpha)]) for alpha in dims.p3d]
        cones += [("pow", len(alpha) + 1, [_weight(entry) for entry in alpha]) for alpha in dims.pnd]
        c = data[settings.C]
        b = np.array(data[settings.B], dtype=float).ravel()
        a = -sp.csr_array(data[settings.A]) if b.size else sp.csr_array((0, c.size))
        # An inequality with an infinite side keeps its row, as 1 ≥ 0 or −1 ≥ 0.
        infinite = np.isinf(b)
        if infinite.sum() > infinite[dims.zero : dims.zero + dims.nonneg].sum():
            raise InputError("only an inequality between numbers can have an infinite constant")
        if infinite.any():
            a = sp.diags_array(1.0 - infinite) @ a
            b[infinite] = np.sign(b[infinite])
        q = sp.csr_array(data[settings.P]) if settings.P in data else None
        cones = [cone for cone in cones if cone[1]]
        return ConicForm(a, b, cones, c, q, float(data[settings.OFFSET]), -1 if maximize else 1)

    def model(self) -> Model:
        """With the user's own sense and constant."""
        return Model(
            A=self.A,
            b=self.b,
            cones=self.cones,
            c=self.sign * self.c,
            Q=None if self.Q is None else self.sign * self.Q,
            c0=self.sign * self.c0,
            sense="min" if self.sign > 0 else "max",
        )


def _weight(alpha: float) -> Fraction:
    """CVXPY turns the exponent 1/3 into a double. No nearby problem changes a cone, so the fraction is put back."""
    simple = Fraction(alpha).limit_denominator(_LARGEST_DENOMINATOR)
    return simple if float(simple) == alpha else fraction(repr(float(alpha)))

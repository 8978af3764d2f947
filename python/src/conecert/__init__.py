"""Exact certificates for conic optimization problems.

With CVXPY::

    problem.solve(solver=conecert.CONECERT())
    proof = conecert.proof(problem)

Without it, `solve`, `verify` and `audit` take a file or a `Model`. All the mathematics runs in one Java process, which
starts on first use and ends with Python.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from conecert._audit import Audit, audit
from conecert._errors import ConecertError, InputError, JavaError, RoundingWarning
from conecert._model import Model
from conecert._proof import Proof
from conecert._solve import solve
from conecert._verify import Verification, verify

if TYPE_CHECKING:
    from conecert._cvxpy.proof import CvxpyProof as CvxpyProof
    from conecert._cvxpy.proof import proof as proof
    from conecert._cvxpy.solver import CONECERT as CONECERT

__version__ = "0.1.0"
__all__ = [
    "Audit",
    "ConecertError",
    "InputError",
    "JavaError",
    "Model",
    "Proof",
    "RoundingWarning",
    "Verification",
    "audit",
    "solve",
    "verify",
]

# These are loaded on first use, since CVXPY is slow to import and may be absent.
_NEED_CVXPY = {"CONECERT": "solver", "CvxpyProof": "proof", "proof": "proof"}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _NEED_CVXPY:
            raise AttributeError(f"module 'conecert' has no attribute {name!r}")
        try:
            return getattr(import_module(f"conecert._cvxpy.{_NEED_CVXPY[name]}"), name)
        except ImportError as missing:
            raise ImportError(f"conecert.{name} needs CVXPY 1.9 or later: pip install 'cvxpy>=1.9'") from missing

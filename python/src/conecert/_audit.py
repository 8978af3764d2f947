"""Judges another solver's answer, or a published value."""

import json
import os
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from conecert import _commands, _files
from conecert._errors import ConecertError, InputError
from conecert._files import ProblemFile, Saved, StrPath
from conecert._model import Model
from conecert._numbers import Number, optional_fraction, spell
from conecert._worker import Json

if TYPE_CHECKING:
    from cvxpy import Problem
    from cvxpy.reductions.solvers.solver import Solver


@dataclass(frozen=True, repr=False, eq=False)
class Audit:
    """True if the claim is confirmed. Printed, it gives the claim, the verdict and the reasons.

    Attributes:
        verdict: confirmed or refuted, each by a certificate; undecided; or no-claim if the solver gave up.
        firmness: firm, fragile or unclear, for a refutation and for a confirmation that hangs on rounding; else None.
        distance: for a fragile verdict, how near a problem with the opposite one is.
        margin: for a firm one, a residual below which no point could bear the claim out.
        details: the answer as `conecert audit --json` prints it, with the quality of the solver's vectors.
    """

    verdict: str
    claim: str
    reasons: list[str]
    firmness: str | None
    distance: Fraction | None
    margin: Fraction | None
    details: Json
    _text: str
    _problem: ProblemFile
    _certificate: bytes | None

    def save(self, folder: StrPath) -> Saved:
        """Writes the problem, the certificate and a README.txt that says what is proved and how to check it."""
        if self._certificate is None:
            raise ConecertError(f"There is no certificate to save: the verdict is {self.verdict}.")
        return _files.save(folder, self._problem, self._certificate, [], self._text)

    def __bool__(self) -> bool:
        return self.verdict == "confirmed"

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<Audit {self.verdict}{f' ({self.firmness})' if self.firmness else ''}: {self.claim}>"


def audit(
    problem: "Problem | Model | StrPath",
    result: Mapping[str, object] | StrPath | None = None,
    *,
    solver: "str | Solver | None" = None,
    solver_options: Mapping[str, Any] | None = None,
    solver_tolerance: Number | None = None,
    value: Number | None = None,
    tolerance: Number | None = None,
    nearby: Number | None = None,
    side: Literal["primal", "dual"] | None = None,
    time_limit: float | None = None,
    threads: int | None = None,
    numbers: Literal["decimal", "binary64"] | None = None,
    relax: bool = False,
    verbose: bool = False,
) -> Audit:
    """Confirms or refutes one of three things.

    Args:
        problem: a CVXPY problem, which is left as it was; a `Model`; or a file.
        result: a solver's result file, or a mapping with the members of the JSON result, such as status, x and y.
        solver: for a CVXPY problem, any solver that CVXPY can call, which gets `solver_options`. `solver_tolerance` is
            the feasibility tolerance that it runs with. For any problem, whatever `conecert audit --solver` takes.
        value: a published optimum. As a string it keeps its printed digits, which set the tolerance.

    The other options are the flags of `conecert audit`.
    """
    if sum(claim is not None for claim in (result, solver, value)) != 1:
        raise InputError("give one thing to audit: a result, a solver or a value")
    through_cvxpy = False
    if not isinstance(problem, (Model, str, os.PathLike)) and "cvxpy" in sys.modules:
        from conecert._cvxpy import others

        through_cvxpy = others.is_cvxpy_solver(solver)
        if through_cvxpy:
            problem, result = others.run(problem, solver, solver_options or {}, solver_tolerance, verbose)
            solver = None
        else:
            problem = others.conic_form(problem).model()
    if not through_cvxpy and (solver_options or solver_tolerance is not None or not isinstance(solver, str | None)):
        raise InputError(
            "a solver object, solver_options and solver_tolerance need a CVXPY problem and a solver of CVXPY's."
            " Otherwise options follow the name, as in solver='scs eps_abs=1e-8'"
        )
    file = ProblemFile.of(problem)  # type: ignore[arg-type]
    options = {
        "solver": solver,
        "python": sys.executable if solver else None,
        "value": value,
        "tolerance": tolerance,
        "nearby": nearby,
        "side": side,
        "time_limit": _commands.seconds(time_limit),
        "threads": threads,
        "numbers": numbers,
        "relax": bool(relax),
    }
    with _commands.scratch() as folder:
        files = [file.place(folder)] + ([] if result is None else [_result_file(result, folder)])
        target = folder / "certificate"
        outcome = _commands.run("audit", files, {**options, "certificate": target}, verbose)
        certificate = target.read_bytes() if target.exists() else None
    _commands.warn_of_reading(outcome)
    details = outcome.json
    details.pop("certificate")
    lines = [line.replace(f"{folder}{os.sep}", "") for line in outcome.lines if line != f"certificate: {target}"]
    return Audit(
        verdict=details["verdict"],
        claim=details["claim"],
        reasons=details["reasons"],
        firmness=details["firmness"],
        distance=optional_fraction(details["distance"]),
        margin=optional_fraction(details["margin"]),
        details=details,
        _text=_commands.in_keywords("\n".join(lines)),
        _problem=file,
        _certificate=certificate,
    )


def _result_file(result: Mapping[str, object] | StrPath, folder: Path) -> Path:
    if not isinstance(result, Mapping):
        return Path(result).absolute()
    path = folder / "result.json"
    path.write_text(json.dumps({"format": "conic-result/1", **result}, default=_plain))
    return path


def _plain(value: object) -> object:
    """Arrays and exact numbers, as JSON can hold them."""
    return value.tolist() if hasattr(value, "tolist") else spell(value, "an entry of the result")

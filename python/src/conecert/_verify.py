"""Checks a certificate."""

from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Literal

from conecert import _commands
from conecert._files import ProblemFile, StrPath
from conecert._model import Model
from conecert._numbers import Number, fraction, optional_fraction
from conecert._worker import Json


@dataclass(frozen=True, repr=False, eq=False)
class Verification:
    """True if the certificate is valid and proves what was expected. Printed, it says what is proved or what fails.

    Attributes:
        status: valid, invalid, or undecided if a limit was reached.
        lower: a proved bound on the optimum, or None.
        distance: 0, unless `nearby` was given and the bounds are those of a problem this far from the one given.
        details: the answer as `conecert verify --json` prints it.
    """

    status: str
    lower: Fraction | None
    upper: Fraction | None
    distance: Fraction
    details: Json
    _passed: bool
    _text: str

    def __bool__(self) -> bool:
        return self._passed

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        missed = ", but not what was expected" if self.status == "valid" and not self else ""
        return f"<Verification {self.status}{missed}>"


def verify(
    problem: Model | StrPath,
    certificate: StrPath,
    *,
    expect: str | None = None,
    gap: Number | None = None,
    side: Literal["primal", "dual"] | None = None,
    nearby: Number | None = None,
    time_limit: float | None = None,
    numbers: Literal["decimal", "binary64"] | None = None,
    relax: bool = False,
) -> Verification:
    """Checks a certificate in exact arithmetic. The options are the flags of `conecert verify`."""
    options = {
        "expect": expect,
        "gap": gap,
        "side": side if expect else None,
        "nearby": nearby,
        "time_limit": _commands.seconds(time_limit),
        "numbers": numbers,
        "relax": bool(relax),
    }
    with _commands.scratch() as folder:
        outcome = _commands.run(
            "verify", [ProblemFile.of(problem).place(folder), Path(certificate).absolute()], options
        )
    _commands.warn_of_reading(outcome)
    details = outcome.json
    about = details["nearby"] if details.get("nearby", {}).get("accepted") else details
    bounds = about["sides"].get(side or "primal", {})
    return Verification(
        status=details["status"],
        lower=optional_fraction(bounds.get("optimum") or bounds.get("lower")),
        upper=optional_fraction(bounds.get("optimum") or bounds.get("upper")),
        distance=fraction(about.get("distance", "0")),
        details=details,
        _passed=outcome.exit == 0,
        _text="\n".join(outcome.lines),
    )

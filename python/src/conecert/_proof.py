"""What a solve has proved."""

import decimal
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction

from conecert import _files
from conecert._errors import ConecertError
from conecert._files import ProblemFile, Saved, StrPath
from conecert._worker import Json

_MEANINGS = {
    "strictly-feasible": "a point meets every constraint, and every inequality strictly",
    "feasible-no-interior": "a point meets every constraint, but none meets every inequality strictly",
    "infeasible": "no point meets the constraints",
    "optimal": "a feasible point and a bound are within the gap",
    "unbounded": "from a feasible point, the objective improves without end",
    "feasible": "a point meets every constraint, but the question is not settled",
    "bounded": "the optimum is enclosed, but not within the gap",
    "undecided": "neither a point nor infeasibility could be proved",
}


@dataclass(frozen=True)
class Evidence:
    """What a proof keeps for later: its files, and its vectors as Java sent them."""

    problem: ProblemFile
    certificate: bytes | None
    verify_flags: list[str]
    vectors: Json
    solve_exactly: Callable[[], "Proof"] | None


@dataclass(frozen=True, repr=False, eq=False)
class Proof:
    """A status and bounds that follow from a certificate, which the exact checker has accepted.

    Attributes:
        status: optimal, infeasible, unbounded, strictly-feasible or feasible-no-interior; or else, when the question
            is not `decided`, bounded, feasible or undecided.
        lower: a bound on the optimum, or None. It equals `upper` where the optimum is known exactly.
        distance: how far the problem that this is about lies from the one given; 0 if it is that one.
        as_given: if this answers a nearby problem because the answer hangs on rounding, the proof for the exact data.
        notes: sentences on what clashes or is always tight, and on why the search stopped short.
        details: the answer as `conecert solve --json` prints it.
    """

    status: str
    decided: bool
    lower: Fraction | None
    upper: Fraction | None
    distance: Fraction
    as_given: "Proof | None"
    notes: list[str]
    details: Json
    _evidence: Evidence
    _exact: dict[str, list[Fraction]] = field(default_factory=dict, kw_only=True)

    @property
    def x(self) -> list[float] | None:
        """The best feasible point, rounded."""
        return self._doubles("x")

    @property
    def y(self) -> list[float] | None:
        """The multipliers, one for each row, rounded."""
        return self._doubles("y")

    @property
    def direction(self) -> list[float] | None:
        """An x along which the objective improves without end, rounded, with a largest entry of 1."""
        ray: list[float] | None = self._evidence.vectors.get("direction")
        return ray

    @property
    def farkas(self) -> list[float] | None:
        """Multipliers that show the rows to clash, likewise. None if the proof needs a chain of several vectors."""
        ray: list[float] | None = self._evidence.vectors.get("farkas")
        return ray

    @property
    def clashing_rows(self) -> list[int]:
        """The rows that the proof of infeasibility uses."""
        return list(self._evidence.vectors.get("clash", ()))

    @property
    def variable_names(self) -> list[str]:
        """As the file has them; empty strings where it has none."""
        return list(self._evidence.vectors.get("variableNames", ()))

    @property
    def row_names(self) -> list[str]:
        return list(self._evidence.vectors.get("rowNames", ()))

    def exact_x(self) -> list[Fraction]:
        """A point that meets every constraint exactly.

        Where the certificate holds only a short point near a true one, the first call solves again, to a hundredth
        of the gap.
        """
        return list(self._fractions("x"))

    def exact_y(self) -> list[Fraction]:
        """Multipliers that meet the dual's constraints exactly, likewise."""
        return list(self._fractions("y"))

    def save(self, folder: StrPath) -> Saved:
        """Writes the problem, the certificate and a README.txt that says what is proved and how to check it."""
        evidence = self._evidence
        if evidence.certificate is None:
            raise ConecertError(f"There is no certificate to save. {' '.join(self.notes)}".strip())
        return _files.save(folder, self._problem_to_save(), evidence.certificate, evidence.verify_flags, str(self))

    def _problem_to_save(self) -> ProblemFile:
        return self._evidence.problem

    def _doubles(self, name: str) -> list[float] | None:
        vector = self._evidence.vectors.get(name)
        return None if vector is None else list(map(float, vector["doubles"]))

    def _fractions(self, name: str) -> list[Fraction]:
        if name not in self._exact:
            self._exact[name] = self._find_fractions(name)
        return self._exact[name]

    def _find_fractions(self, name: str) -> list[Fraction]:
        vector = self._evidence.vectors.get(name)
        if vector is None:
            raise ConecertError(f"There is no {name}: the status is {self.status}.")
        if vector["exact"] is not None:
            return [Fraction(*(int(part, 16) for part in entry.split("/"))) for entry in vector["exact"]]
        if self._evidence.solve_exactly is not None:
            again = self._evidence.solve_exactly()
            for candidate in (again, again.as_given):
                if candidate and candidate.distance == self.distance:
                    return candidate._fractions(name)
        raise ConecertError(f"No rational {name} is known that meets the constraints exactly.")

    def __str__(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> list[str]:
        lines = [f"{self.status}: {_MEANINGS[self.status]}."]
        if self.lower is not None or self.upper is not None:
            lines.append(f"The optimum is {self._enclosure()}.")
        if self.distance:
            lines.append(f"This is about a nearby problem, at a distance of at most {self._distance()}.")
        if self.as_given is not None:
            lines.append(f"With the data exactly as given, the status is {self.as_given.status}.")
        return lines + self.notes

    def _distance(self) -> str:
        return _decimal(self.distance, decimal.ROUND_CEILING, 3)

    def _enclosure(self) -> str:
        optimum = self.lower if self.lower == self.upper else None
        if optimum is not None and max(abs(optimum.numerator), optimum.denominator) < 10**20:
            return f"exactly {optimum}"
        low = "-inf" if self.lower is None else _decimal(self.lower, decimal.ROUND_FLOOR)
        high = "inf" if self.upper is None else _decimal(self.upper, decimal.ROUND_CEILING)
        return f"in [{low}, {high}]"

    def __repr__(self) -> str:
        bounds = "" if self.lower is None and self.upper is None else f", optimum {self._enclosure()}"
        distance = f", at a distance of {self._distance()}" if self.distance else ""
        return f"<{type(self).__name__} {self.status}{bounds}{distance}>"


def _decimal(value: Fraction, rounding: str, digits: int = 12) -> str:
    return format(decimal.Context(prec=digits, rounding=rounding).divide(value.numerator, value.denominator), "g")

"""Solves a file or a model."""

import dataclasses
import functools
from collections.abc import Callable
from fractions import Fraction
from typing import Literal

from conecert import _commands
from conecert._errors import InputError, RoundingWarning
from conecert._files import ProblemFile, StrPath
from conecert._model import Model
from conecert._numbers import Number, fraction, optional_fraction, spell
from conecert._proof import Evidence, Proof
from conecert._worker import Json

_USUAL_GAP = "1e-7"


def solve(
    problem: Model | StrPath,
    *,
    gap: Number | None = None,
    time_limit: float | None = None,
    exact: bool = False,
    nearby: Number | None = None,
    snap: bool = False,
    exact_points: bool = False,
    feasibility: bool = False,
    side: Literal["primal", "dual"] = "primal",
    threads: int | None = None,
    engine: Literal["fast", "paper", "reference"] | None = None,
    numbers: Literal["decimal", "binary64"] | None = None,
    relax: bool = False,
    verbose: bool = False,
) -> Proof:
    """Encloses the optimum, or proves the problem infeasible or unbounded.

    When the answer hangs on how the data were rounded, the proof is a nearby problem's, with a `RoundingWarning`.
    `exact` insists on the data as they are. The other options are the flags of `conecert solve`.
    """
    if exact and (snap or nearby is not None):
        raise InputError("exact insists on the data as they are, so it cannot go with nearby or snap")
    if side not in ("primal", "dual"):
        raise InputError(f"the side is {side!r}, and must be 'primal' or 'dual'")
    options: dict[str, object] = {
        "gap": gap,
        "time_limit": _commands.seconds(time_limit),
        "nearby": 0 if exact else nearby,
        "snap": bool(snap),
        "exact_points": bool(exact_points),
        "feasibility": bool(feasibility),
        "side": side,
        "threads": threads,
        "engine": engine,
        "numbers": numbers,
        "relax": bool(relax),
    }
    proof = _run(ProblemFile.of(problem), options, verbose)
    if proof.as_given is not None or (proof.distance and nearby is None and not snap):
        given = "not convex" if proof.as_given is None else _described(proof.as_given)
        _commands.warn(
            f"The data look rounded. Exactly as given, the problem is {given}. The answer is that of a nearby problem,"
            f" at a distance of at most {proof._distance()}, which is {_described(proof)}."
            " Pass exact=True to insist on the data as given, or nearby=1e-9 to accept such a problem in silence.",
            RoundingWarning,
        )
    return proof


def _described(proof: Proof) -> str:
    bounded = proof.lower is not None or proof.upper is not None
    return proof.status + (f" with an optimum {proof._enclosure()}" if bounded else "")


def _run(problem: ProblemFile, options: dict[str, object], verbose: bool) -> Proof:
    with _commands.scratch() as folder:
        target = folder / "certificate"
        outcome = _commands.run("solve", [problem.place(folder)], {**options, "certificate": target}, verbose)
        certificate = target.read_bytes() if target.exists() else None
    _commands.warn_of_reading(outcome)
    details = outcome.json
    details.pop("certificate")
    kept = dataclasses.replace(problem, path=None)
    again = None if options["exact_points"] else functools.partial(_run_exactly, kept, options)
    proof = _proof(details, options, kept, certificate, details.pop("vectors", {}), again)
    vectors = details.pop("nearbyVectors", None)
    if vectors is not None and details["nearby"]["decided"]:
        as_given = proof
        # The answer beside the exact one is never sought to less than the usual gap.
        gap = options["gap"] if _gap(options) > fraction(_USUAL_GAP) else None
        proof = _proof(details["nearby"], {**options, "gap": gap}, kept, certificate, vectors, again)
        proof = dataclasses.replace(proof, as_given=as_given, details=details)
    if verbose:
        print(proof, flush=True)
    return proof


def _gap(options: dict[str, object]) -> Fraction:
    return fraction(spell(_USUAL_GAP if options["gap"] is None else options["gap"], "gap"))


def _run_exactly(problem: ProblemFile, options: dict[str, object]) -> Proof:
    return _run(problem, {**options, "exact_points": True, "gap": _gap(options) / 100}, False)


def _proof(
    answer: Json,
    options: dict[str, object],
    problem: ProblemFile,
    certificate: bytes | None,
    vectors: Json,
    again: Callable[[], Proof] | None,
) -> Proof:
    optimum = optional_fraction(answer.get("optimum"))
    distance = fraction(answer.get("distance", "0"))
    explanation = answer["sides"].get(options["side"], {}).get("explanation", [])
    return Proof(
        status=answer["status"],
        decided=answer["decided"],
        lower=optional_fraction(answer.get("lower")) if optimum is None else optimum,
        upper=optional_fraction(answer.get("upper")) if optimum is None else optimum,
        distance=distance,
        as_given=None,
        notes=explanation + [_commands.in_keywords(note) for note in answer["notes"]],
        details=answer,
        _evidence=Evidence(problem, certificate, _verify_flags(answer, distance, options), vectors, again),
    )


def _verify_flags(answer: Json, distance: Fraction, options: dict[str, object]) -> list[str]:
    """With these, `conecert verify` exits with 0 only if this very answer is proved."""
    flags = ["--nearby", answer["distance"]] if distance else []
    if answer["status"] == "undecided":
        return flags
    flags += ["--expect", answer["status"]]
    if options["gap"] is not None:
        flags += ["--gap", spell(options["gap"], "gap")]
    if options["side"] != "primal":
        flags += ["--side", str(options["side"])]
    if options["numbers"]:
        flags += ["--numbers", str(options["numbers"])]
    return flags + (["--relax"] if options["relax"] else [])

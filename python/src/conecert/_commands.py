"""Runs a command of the command line, with keywords for its flags."""

import contextlib
import os
import re
import shutil
import sys
import tempfile
import warnings
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from conecert import _worker
from conecert._errors import InputError
from conecert._numbers import spell
from conecert._worker import Outcome

_FLAG = re.compile(
    r"(?<![^\s'(])--(gap|nearby|snap|side|time-limit|threads|feasibility|exact-points|engine|numbers|relax|expect"
    r"|tolerance|value|solver)\b"
)


@contextlib.contextmanager
def scratch() -> Iterator[Path]:
    """Not a `TemporaryDirectory`, which a forked child would remove under its parent's other threads."""
    folder, owner = Path(tempfile.mkdtemp(prefix="conecert-")).absolute(), os.getpid()
    try:
        yield folder
    except InputError as error:
        # The user knows nothing of these files, nor of their one line.
        hidden = re.escape(f"{folder}{os.sep}") + r"(\w+)\.json(:\d+|, line \d+)?"
        raise InputError(re.sub(hidden, r"the \1", str(error))) from None
    finally:
        if os.getpid() == owner:
            shutil.rmtree(folder, ignore_errors=True)


def run(command: str, files: Sequence[Path], options: Mapping[str, object], verbose: bool = False) -> Outcome:
    """An option that is None or False is left out."""
    flags = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            flags.append(flag)
        elif isinstance(value, (str, Path)):
            flags.append(f"{flag}={value}")
        elif value is not None and value is not False:
            flags.append(f"{flag}={spell(value, name)}")
    try:
        return _worker.shared().run([command, *flags, *map(str, files)], _show if verbose else None)
    except InputError as error:
        raise InputError(in_keywords(re.sub(r" \(see conecert \w+ --help\)$", "", str(error)))) from None


def _show(remark: str) -> None:
    print(remark, flush=True)


def in_keywords(sentence: str) -> str:
    """Advice that names --time-limit names time_limit here."""
    return _FLAG.sub(lambda flag: flag[1].replace("-", "_"), sentence)


def seconds(limit: float | None) -> float | None:
    """Infinity is no limit."""
    return None if limit is None or limit == float("inf") else float(limit)


def warn(message: str, category: type[Warning] = UserWarning) -> None:
    """Blames the user's own line, however many frames of this package and of CVXPY lie between."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] in ("conecert", "cvxpy"):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def warn_of_reading(outcome: Outcome) -> None:
    for warning in outcome.json["problem"].get("warnings", ()):
        warn(warning)

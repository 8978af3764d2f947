"""Finds problem files, and runs and measures whole processes for the benchmarks."""

import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

LAUNCHER = Path(__file__).resolve().parent.parent / "conecert"
SUFFIXES = (".dat-s", ".cbf", ".mps", ".qps", ".lp", ".mat", ".json")
BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


def is_problem(path: Path) -> bool:
    name = path.name.lower().removesuffix(".gz")
    return path.is_file() and name.endswith(SUFFIXES) and not name.endswith(".cert.json")


def problems(paths: Iterable[Path]) -> Iterator[Path]:
    for path in paths:
        yield from sorted(filter(is_problem, path.rglob("*"))) if path.is_dir() else [path]


def build() -> None:
    """Any build happens here, and not inside the first timing."""
    if subprocess.run([LAUNCHER, "--version"], stdout=subprocess.DEVNULL).returncode != 0:
        sys.exit(1)


def run(
    command: Sequence[str | Path], kill_after: float, folder: Path | None = None, errors: int = subprocess.DEVNULL
) -> tuple[str, dict[str, Any]]:
    """What the process printed, and what it cost."""
    with tempfile.TemporaryFile() as output:
        start = time.monotonic()
        process = subprocess.Popen(command, stdout=output, stderr=errors, cwd=folder)
        timer = threading.Timer(kill_after, process.kill)
        timer.daemon = True
        timer.start()
        _, code, usage = os.wait4(process.pid, 0)
        timer.cancel()
        process.returncode = os.waitstatus_to_exitcode(code)
        seconds = time.monotonic() - start
        output.seek(0)
        printed = output.read().decode(errors="replace")
    return printed, {
        "exit": process.returncode,
        "seconds": round(seconds, 3),
        "cpuSeconds": round(usage.ru_utime + usage.ru_stime, 3),
        "peakBytes": usage.ru_maxrss * BYTES_PER_RSS_UNIT,
    }


def conecert(arguments: Sequence[str | Path], kill_after: float) -> dict[str, Any]:
    """The command's JSON answer, and what the process cost."""
    printed, cost = run([LAUNCHER, *arguments, "--json"], kill_after)
    try:
        answer = json.loads(printed)
    except ValueError:
        answer = {"status": "killed" if cost["exit"] < 0 else "error", "error": "no answer"}
    return {"answer": answer, **cost}


def status(row: dict[str, Any]) -> str:
    sides = row["answer"].get("sides", {})
    return "/".join(side["status"] for side in sides.values()) or str(row["answer"]["status"])

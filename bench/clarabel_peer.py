"""Solves a JSON model with Clarabel, and prints its status and the seconds of the solver's own set-up and solve."""

import json
import math
import sys
import time
from fractions import Fraction
from pathlib import Path
from typing import Any

import clarabel  # type: ignore[import-untyped]
import numpy as np
from scipy import sparse  # type: ignore[import-untyped]

HALF_ROOT = math.sqrt(0.5)


def number(text: str) -> float:
    return float(Fraction(text)) if "/" in str(text) else float(text)


def vector(entries: Any, size: int) -> Any:
    dense = np.zeros(size)
    for index, value in entries.items() if isinstance(entries, dict) else enumerate(entries):
        dense[int(index)] = number(value)
    return dense


def matrix(entries: list[list[Any]], shape: tuple[int, int]) -> Any:
    places = ([entry[0] for entry in entries], [entry[1] for entry in entries])
    return sparse.csc_matrix(([number(entry[2]) for entry in entries], places), shape, float)


def translated(block: dict[str, Any]) -> tuple[Any, list[tuple[int, int, float]]]:
    """Clarabel's cone for a block, and the entries of the map from the block's rows to that cone's."""
    cone, size = block["cone"], block["size"]
    same = [(i, i, 1.0) for i in range(size)]
    if cone == "psd":
        scales = [1.0 if i == j else math.sqrt(2) for j in range(size) for i in range(j + 1)]
        return clarabel.PSDTriangleConeT(size), [(i, i, scale) for i, scale in enumerate(scales)]
    if cone == "rsoc":
        turn = [(0, 0, HALF_ROOT), (0, 1, HALF_ROOT), (1, 0, HALF_ROOT), (1, 1, -HALF_ROOT)]
        return clarabel.SecondOrderConeT(size), turn + same[2:]
    if cone == "exp":
        return clarabel.ExponentialConeT(), [(i, 2 - i, 1.0) for i in range(3)]
    if cone == "pow":
        weights = [number(weight) for weight in block["alpha"]]
        weights = [weight / sum(weights) for weight in weights]
        if (size, len(weights)) == (3, 2):
            return clarabel.PowerConeT(weights[0]), same
        return clarabel.GenPowerConeT(weights, size - len(weights)), same
    plain = {"zero": clarabel.ZeroConeT, "nonneg": clarabel.NonnegativeConeT, "soc": clarabel.SecondOrderConeT}
    return plain[cone](size), same


def main() -> None:
    model = json.loads(Path(sys.argv[1]).read_text())
    cones, entries, rows = [], [], 0
    for block in model["cones"]:
        cone, own = translated(block)
        cones.append(cone)
        entries += [[rows + i, rows + j, value] for i, j, value in own]
        rows += 1 + max(i for i, _, _ in own)
    n, sign, change = model["variables"], -1 if model["sense"] == "max" else 1, matrix(entries, (rows, rows))
    q, c = sign * matrix(model.get("Q", []), (n, n)), sign * vector(model.get("c", {}), n)
    a, b = (-change @ matrix(model.get("A", []), (rows, n))).tocsc(), change @ vector(model.get("b", {}), rows)
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    start = time.monotonic()
    status = clarabel.DefaultSolver(q, c, a, b, cones, settings).solve().status
    print(json.dumps({"status": str(status), "seconds": round(time.monotonic() - start, 3)}))


if __name__ == "__main__":
    main()

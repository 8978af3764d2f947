"""A problem given as arrays."""

import json
import operator
import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, Literal

from conecert._errors import InputError
from conecert._numbers import Number, fraction, spell
from conecert._worker import Json

Cone = tuple[str, int] | tuple[str, int, Sequence[Number]]

_FORMAT_1_CONES = ("zero", "nonneg", "soc", "rsoc", "psd")
_FORMAT_2_CONES = ("herm", "exp", "exp*", "pow", "pow*")


class Model:
    """Minimize, or maximize, ½xᵀQx + c·x + c0 subject to A x + b ∈ K.

    Vectors are sequences or NumPy arrays. Matrices are those, by rows, or SciPy's sparse ones. An entry is an int, a
    `Fraction`, a `Decimal` or a string such as "1/3", all exact, or a float, which stands for its shortest decimal.

    `cones` lists the blocks of K in the order of the rows, such as `[("zero", 2), ("psd", 3), ("pow", 3, [1, 2])]`. The
    cones are zero, nonneg, soc, rsoc, psd, herm, exp, exp*, pow and pow*. A psd block's size is its order, and its rows
    are the plain entries (0,0), (0,1), (1,1), (0,2), …, with no √2.
    """

    def __init__(
        self,
        *,
        A: Any,
        b: Any,
        cones: Iterable[Cone],
        c: Any = None,
        Q: Any = None,
        c0: Number = 0,
        sense: Literal["min", "max"] = "min",
    ) -> None:
        if sense not in ("min", "max"):
            raise InputError(f"the sense is {sense!r}, and must be 'min' or 'max'")
        blocks = [_block(cone) for cone in cones]
        (rows, variables), entries = _matrix(A, "A")
        constants = _vector(b, "b")
        costs = ["0"] * variables if c is None else _vector(c, "c")
        if rows == 0:
            variables = len(costs)
        needed = sum(_rows(block) for block in blocks)
        if not rows == len(constants) == needed:
            raise InputError(f"A has {rows} rows and b has {len(constants)} entries, where the cones take {needed}")
        if len(costs) != variables:
            raise InputError(f"c has {len(costs)} entries, where A has {variables} columns")
        quadratic = [] if Q is None else _symmetric_part(Q, variables)
        extended = quadratic or any(block["cone"] in _FORMAT_2_CONES for block in blocks)
        model = {
            "format": "conic-model/2" if extended else "conic-model/1",
            "sense": sense,
            "variables": variables,
            "cones": blocks,
            "c": costs,
            "c0": spell(c0, "c0"),
            "A": entries,
            "b": constants,
        }
        if quadratic:
            model["Q"] = quadratic
        self._json = json.dumps(model, separators=(",", ":")).encode() + b"\n"

    def __bytes__(self) -> bytes:
        """The model in Conecert's JSON format."""
        return self._json

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the model in Conecert's JSON format."""
        Path(path).write_bytes(self._json)


def _block(cone: Cone) -> Json:
    try:
        name, size, *weights = cone
        block: Json = {"cone": name, "size": operator.index(size)}
    except (TypeError, ValueError):
        raise InputError(f"a cone is a name and a whole size, such as ('nonneg', 3), and not {cone!r}") from None
    if name not in _FORMAT_1_CONES + _FORMAT_2_CONES:
        raise InputError(f"the cone {name!r} is not one of {', '.join(_FORMAT_1_CONES + _FORMAT_2_CONES)}")
    if len(weights) != name.startswith("pow"):
        raise InputError(f"a power cone, and no other, has weights, as in ('pow', 3, [1, 2]); {cone!r} was given")
    if weights:
        block["alpha"] = _vector(weights[0], "a power cone's weights")
    return block


def _rows(block: Json) -> int:
    size: int = block["size"]
    return {"psd": size * (size + 1) // 2, "herm": size * size}.get(block["cone"], size)


def _listed(values: Any, name: str) -> list[Any]:
    plain = values.tolist() if hasattr(values, "tolist") else values
    if isinstance(plain, (str, bytes, dict, set)) or not isinstance(plain, Iterable):
        raise InputError(f"{name} must be a sequence or an array, and is {values!r}")
    return list(plain)


def _vector(values: Any, name: str) -> list[str]:
    return [spell(value, f"{name}[{i}]") for i, value in enumerate(_listed(values, name))]


def _matrix(matrix: Any, name: str) -> tuple[tuple[int, int], list[tuple[int, int, str]]]:
    """The shape, and the entries that are not zero. Repeated entries add up."""
    shape = getattr(matrix, "shape", None)
    if shape is not None and len(shape) != 2:
        raise InputError(f"{name} must have two dimensions, and has the shape {shape}")
    entries: Iterator[tuple[int, int, object]]
    if hasattr(matrix, "tocoo"):
        sparse = matrix.tocoo()
        shape = sparse.shape
        entries = zip(sparse.row.tolist(), sparse.col.tolist(), sparse.data.tolist(), strict=True)
    else:
        rows = [_listed(row, f"row {i} of {name}") for i, row in enumerate(_listed(matrix, name))]
        shape = shape or (len(rows), len(rows[0]) if rows else 0)
        for i, row in enumerate(rows):
            if len(row) != shape[1]:
                raise InputError(f"row {i} of {name} has {len(row)} entries, where row 0 has {shape[1]}")
        entries = ((i, j, value) for i, row in enumerate(rows) for j, value in enumerate(row))
    spelled = [(i, j, spell(value, f"{name}[{i}, {j}]")) for i, j, value in entries if value != 0]
    return (int(shape[0]), int(shape[1])), spelled


def _symmetric_part(matrix: Any, variables: int) -> list[tuple[int, int, str]]:
    """The upper triangle of (Q + Qᵀ)/2, which has the same quadratic form, with no rounding."""
    shape, entries = _matrix(matrix, "Q")
    if shape != (variables, variables):
        raise InputError(f"Q has the shape {shape}, where there are {variables} variables")
    halves: dict[tuple[int, int], list[str]] = {}
    for i, j, value in entries:
        halves.setdefault((min(i, j), max(i, j)), []).extend([value, value] if i == j else [value])
    return [(i, j, _half_sum(values)) for (i, j), values in halves.items()]


def _half_sum(values: list[str]) -> str:
    if len(values) == 2 and values[0] == values[1]:
        return values[0]
    return spell(sum(map(fraction, values)) / 2, "Q")

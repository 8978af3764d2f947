"""Numbers as Conecert's files spell them."""

import math
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational, Real

from conecert._errors import InputError

Number = int | float | Fraction | Decimal | str


def spell(value: object, place: str) -> str:
    """A float is spelled as its shortest decimal, and any other number exactly. An error names the `place`."""
    if isinstance(value, float) or (isinstance(value, Real) and not isinstance(value, Rational)):
        if math.isfinite(value):
            return repr(float(value))
    elif isinstance(value, Integral):
        return _digits(int(value))
    elif isinstance(value, Rational):
        return _digits(int(value.numerator)) + "/" + _digits(int(value.denominator))
    elif isinstance(value, Decimal) and value.is_finite():
        return str(value)
    elif isinstance(value, str):
        try:
            return spell(fraction(value), place)
        except (ArithmeticError, ValueError):
            pass
    raise InputError(f"{place} is {value!r}, which is not a finite real number")


def fraction(text: str) -> Fraction:
    """Reads a decimal or a fraction. `Decimal` has no limit on digits, where `int` and `Fraction` do."""
    numerator, slash, denominator = text.partition("/")
    return Fraction(Decimal(numerator)) / Fraction(Decimal(denominator)) if slash else Fraction(Decimal(text))


def optional_fraction(text: str | None) -> Fraction | None:
    return None if text is None else fraction(text)


def _digits(value: int) -> str:
    return str(Decimal(value))

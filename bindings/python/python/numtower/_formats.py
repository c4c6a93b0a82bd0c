"""Floating-point formats, and the numbers in them."""

from __future__ import annotations

import operator
from fractions import Fraction
from typing import Any, Literal

from . import _native
from ._numbers import DEFAULT_DIGITS, Scalar, from_native, latex, native, to_native

Rounding = Literal["even", "away", "up", "down", "zero"]


class Format:
    """binary16, bfloat16, binary32, binary64, binary128, "BASE,DIGITS" or "BASE,DIGITS,EMIN,EMAX".

    Calling it rounds a number into it, and takes a decimal in text as typed.

    >>> fl = Format("10,3", rounding="zero")
    >>> print(fl(2) / 3)
    0.666
    """

    __slots__ = ("_format", "_rounding")

    def __init__(self, name: str, rounding: Rounding = "even") -> None:
        self._format, self._rounding = _native.Format(name, rounding), rounding

    def __call__(self, value: object) -> Float:
        return Float(value, self)

    @property
    def name(self) -> str:
        return self._format.name()

    @property
    def rounding(self) -> Rounding:
        return self._rounding

    @property
    def epsilon(self) -> Fraction:
        """The gap between 1 and the next number."""
        return Fraction(*self._format.epsilon().to_ratio())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Format) and (self.name, self.rounding) == (other.name, other.rounding)

    def __hash__(self) -> int:
        return hash((self.name, self.rounding))

    def __repr__(self) -> str:
        return f"Format({self.name!r})" if self.rounding == "even" else f"Format({self.name!r}, {self.rounding!r})"

    def __reduce__(self) -> tuple[type[Format], tuple[str, str]]:
        return Format, (self.name, self.rounding)


class Float(Scalar):
    """A number in a Format. Every operation rounds its result, and first any operand that is in no format."""

    __slots__ = ("_float", "_format")
    _float: _native.Float
    _format: Format

    def __init__(self, value: object, format: Format | str) -> None:
        self._format = format if isinstance(format, Format) else Format(format)
        self._float = self._format._format.store_text(value) if isinstance(value, str) else self._stored(native(value))

    def _stored(self, number: _native.Number) -> _native.Float:
        return self._format._format.store(number)

    def _like(self, value: _native.Float) -> Float:
        result = object.__new__(Float)
        result._float, result._format = value, self._format
        return result

    @property
    def _number(self) -> _native.Number:  # type: ignore[override]
        return self._float.exact()

    def _combine(self, symbol: str, other: object, is_reflected: bool) -> Any:
        if symbol == "^":
            is_whole = not is_reflected and hasattr(other, "__index__")
            return self._like(self._float.power(operator.index(other))) if is_whole else NotImplemented  # type: ignore[arg-type]
        if isinstance(other, Float):
            if other._format != self._format:
                raise TypeError(f"{self._format} and {other._format} do not mix: call one on the other's number")
            operand = other._float
        elif (number := to_native(other)) is not None:
            operand = self._stored(number)
        else:
            return NotImplemented
        return self._like(operand.apply(symbol, self._float) if is_reflected else self._float.apply(symbol, operand))

    def _call(self, name: str, digits: int = DEFAULT_DIGITS) -> Any:
        value = self._float.call(name)
        return NotImplemented if value is None else self._like(value)

    def __neg__(self) -> Float:
        return self._like(self._float.negated())

    @property
    def format(self) -> Format:
        return self._format

    @property
    def exact(self) -> Fraction:
        """The value that is stored."""
        return Fraction(*self.as_integer_ratio())

    @property
    def ulp(self) -> Fraction | None:
        """The unit in the last place, if there is one."""
        ulp = self._float.ulp()
        return ulp and Fraction(from_native(ulp))

    @property
    def bits(self) -> str | None:
        """The sign, exponent and fraction, if the format is one of IEEE's."""
        return self._float.bits()

    def next_up(self) -> Float | None:
        """The next larger number of the format, if there is one."""
        above = self._float.neighbour(True)
        return above and self._like(above)

    def next_down(self) -> Float | None:
        """The next smaller number of the format, if there is one."""
        below = self._float.neighbour(False)
        return below and self._like(below)

    def __str__(self) -> str:
        return self._float.text()

    def __repr__(self) -> str:
        return f"<{self} in {self._format.name}>"

    def _repr_latex_(self) -> str:
        return latex(self._float.tex())

    def __reduce__(self) -> tuple[type[Float], tuple[object, Format]]:
        return Float, (from_native(self._number), self._format)

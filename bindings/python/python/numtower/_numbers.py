"""The numbers that Python lacks, and the conversions between Python's numbers and the library's."""

from __future__ import annotations

import numbers
import operator
import re
import sys
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ._native import Number

DEFAULT_DIGITS = 32

_FORMAT = re.compile(r"(?P<align>.?[<>^])?(?P<sign>[-+ ])?(?P<width>[1-9]\d*)?(?:\.(?P<decimals>\d+)(?P<form>[feE]))?")


def to_native(value: object, *, exact: bool = False) -> Number | None:
    """The same number, or None if `value` is none. With `exact`, a finite float becomes the fraction that it stores."""
    if isinstance(value, Scalar):
        return value._number
    if isinstance(value, float) and not (exact and value - value == 0):
        return Number.from_float(value)
    if isinstance(value, numbers.Rational):
        return Number.from_ratio(operator.index(value.numerator), operator.index(value.denominator))
    if isinstance(value, Decimal):
        return Number.parse(f"{value:E}:oo") if value.is_finite() else Number.from_float(float(value))
    if isinstance(value, numbers.Real):
        # NumPy's other floats, and those of SymPy and mpmath, which may hold more than a double.
        if hasattr(value, "_mpf_") and value._mpf_[1]:
            sign, mantissa, exponent, _ = value._mpf_
            return Number.parse(f"2^({exponent})").apply("*", Number.from_ratio((-1) ** sign * int(mantissa), 1))
        double = float(value)
        if double != double or double == value and not (exact and double - double == 0):
            return Number.from_float(double)
        if double == value:
            return Number.from_ratio(*double.as_integer_ratio())
        return Number.from_ratio(*value.as_integer_ratio()) if hasattr(value, "as_integer_ratio") else None
    if isinstance(value, numbers.Complex):
        return Number.from_parts(native(value.real, exact=exact), native(value.imag, exact=exact))
    return None


def native(value: object, *, exact: bool = False) -> Number:
    """As `to_native`, but text is read and anything else is refused."""
    number = Number.parse(value) if isinstance(value, str) else to_native(value, exact=exact)
    if number is None and type(value).__module__.startswith("sympy."):
        from ._notation import formula

        return Number.parse(formula(value))
    if number is None:
        raise TypeError(f"a number is needed, not {type(value).__name__}")
    return number


def from_native(number: Number) -> Any:
    """The number in Python's own type if that loses nothing, and otherwise as a Sci or a Complex."""
    kind = number.kind
    if kind == "exact":
        numerator, denominator = number.to_ratio()
        return numerator if denominator == 1 else Fraction(numerator, denominator)
    if kind == "float":
        return number.to_float()
    if kind == "complex" and (parts := number.parts())[0].kind == "float":
        return complex(parts[0].to_float(), parts[1].to_float())
    result = object.__new__(Sci if kind == "sci" else Complex)
    result._number = number
    return result


def check_digits(digits: int) -> int:
    if operator.index(digits) < 1:
        raise ValueError("digits must be at least 1")
    return digits


def latex(tex: str) -> str:
    """Math-mode LaTeX as a notebook wants it."""
    return f"$\\displaystyle {tex}$"


def _binary(symbol: str, *, is_reflected: bool = False) -> Callable[[Scalar, object], Any]:
    def method(self: Scalar, other: object) -> Any:
        return self._combine(symbol, other, is_reflected)

    return method


def _order(test: Callable[[int, int], bool]) -> Callable[[Scalar, object], bool]:
    def method(self: Scalar, other: object) -> Any:
        number = to_native(other, exact=True)
        if number is None or "complex" in (number.kind, self._number.kind):
            return NotImplemented
        sign = self._number.compare(number)
        return sign is not None and test(sign, 0)

    return method


def _function(name: str) -> Callable[..., Any]:
    def method(self: Scalar, digits: int = DEFAULT_DIGITS) -> Any:
        return self._call(name, check_digits(digits))

    method.__doc__ = f"{name} of this number. An exact number gives `digits` digits, and any other keeps its own."
    return method


class Scalar:
    """What Sci, Complex, Root and Float share: arithmetic, functions, comparison, and conversion."""

    __slots__ = ("_number",)
    _number: Number
    _is_proved = False

    def _combine(self, symbol: str, other: object, is_reflected: bool) -> Any:
        number = to_native(other)
        if number is None:
            return NotImplemented
        return from_native(number.apply(symbol, self._number) if is_reflected else self._number.apply(symbol, number))

    def _call(self, name: str, digits: int = DEFAULT_DIGITS) -> Any:
        return from_native(Number.call(name, [self._number], digits))

    __add__, __radd__ = _binary("+"), _binary("+", is_reflected=True)
    __sub__, __rsub__ = _binary("-"), _binary("-", is_reflected=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", is_reflected=True)
    __truediv__, __rtruediv__ = _binary("/"), _binary("/", is_reflected=True)
    __pow__, __rpow__ = _binary("^"), _binary("^", is_reflected=True)
    __lt__, __le__, __gt__, __ge__ = _order(operator.lt), _order(operator.le), _order(operator.gt), _order(operator.ge)

    # NumPy's functions look for methods of these names.
    sqrt, exp, log, log10 = _function("sqrt"), _function("exp"), _function("ln"), _function("log10")
    sin, cos, tan = _function("sin"), _function("cos"), _function("tan")
    arcsin, arccos, arctan = _function("asin"), _function("acos"), _function("atan")
    sinh, cosh, tanh = _function("sinh"), _function("cosh"), _function("tanh")

    def __neg__(self) -> Any:
        return self * -1

    def __pos__(self) -> Any:
        return self

    def __abs__(self) -> Any:
        return self._call("abs") if self._number.kind == "complex" else -self if self < 0 else self

    @property
    def real(self) -> Any:
        return from_native(self._number.parts()[0])

    @property
    def imag(self) -> Any:
        return from_native(self._number.parts()[1])

    def conjugate(self) -> Any:
        return self._call("conj") if self._number.kind == "complex" else self

    def __eq__(self, other: object) -> Any:
        number = to_native(other, exact=True)
        return NotImplemented if number is None else self._number.compare(number) == 0

    def __hash__(self) -> int:
        # A Decimal has the hash of the equal fraction, at a cost that does not grow with its exponent.
        real, imag = (
            hash(Decimal(part.stored()) if part.kind == "sci" else from_native(part)) for part in self._number.parts()
        )
        half = 1 << sys.hash_info.width - 1
        return (real + sys.hash_info.imag * imag + half) % (2 * half) - half

    def __bool__(self) -> bool:
        return bool(self != 0)

    def _real(self) -> Number:
        if self._number.kind == "complex":
            raise TypeError(f"{self} is not real")
        return self._number

    def as_integer_ratio(self) -> tuple[int, int]:
        """The stored value, exactly."""
        return self._real().to_ratio()

    def __float__(self) -> float:
        return self._real().to_float()

    def __complex__(self) -> complex:
        real, imag = self._number.parts()
        return complex(real.to_float(), imag.to_float())

    def __int__(self) -> int:
        return int(Fraction(*self.as_integer_ratio()))

    __trunc__ = __int__

    def __floor__(self) -> int:
        return Fraction(*self.as_integer_ratio()).__floor__()

    def __ceil__(self) -> int:
        return Fraction(*self.as_integer_ratio()).__ceil__()

    def __round__(self, decimals: int | None = None) -> Any:
        """The stored value rounded as a Fraction is: to an int, or with `decimals` to an exact Sci."""
        value = Fraction(*self.as_integer_ratio())
        return round(value) if decimals is None else Sci(round(value, decimals))

    def __str__(self) -> str:
        return self._number.text()

    def __format__(self, specification: str) -> str:
        """Takes an alignment, a sign, a width, and `.Nf` or `.Ne`. It never adds a digit that is not known."""
        found = _FORMAT.fullmatch(specification)
        if found is None:
            raise ValueError(f"{specification!r} is no format for a {type(self).__name__}; try '.6f' or '.6e'")
        text = str(self)
        if found["form"] and self._number.kind == "float":
            text = format(float(self), f".{found['decimals']}{found['form']}")
        elif found["form"]:
            real, imag = (
                part.formatted(int(found["decimals"]), found["form"] != "f", self._is_proved)
                for part in self._number.parts()
            )
            text = f"{real}{'' if imag[0] == '-' else '+'}{imag}i" if self._number.kind == "complex" else real
            text = text.replace("e", found["form"])
        sign = "" if text[0] == "-" else (found["sign"] or "").strip("-")
        return format(sign + text, (found["align"] or ">") + (found["width"] or ""))

    def _repr_latex_(self) -> str:
        return latex(self._number.tex())


class Sci(Scalar):
    """A decimal with a count of significant digits, and a radius that is proved to hold the true value.

    Text with a point is a measurement: "1.50" is 1.50±0.005. "1.5:30" has 30 digits, and "9.81±0.02" has that radius.
    Any other number is taken exactly, or to `digits` digits. A fraction whose decimal does not end gets 32.

    Arithmetic with an int, a Fraction or a Decimal gives a Sci, and with a float gives a float.

    >>> x = Sci("1.5666:30")
    >>> (x * x - 2).precision
    29
    """

    __slots__ = ()

    def __init__(self, value: object = 0, digits: int | None = None) -> None:
        if digits is None:
            self._number = native(value, exact=True).to_sci()
        else:
            count = Number.from_ratio(check_digits(digits), 1)
            number = Number.evaluate(value, digits) if isinstance(value, str) else native(value, exact=True)
            self._number = Number.call("sci", [number, count], digits).to_sci()

    @property
    def precision(self) -> int | None:
        """The significant digits by the classroom rules, or None if the number is exact."""
        return self._number.precision

    @property
    def certain_digits(self) -> int | None:
        """The digits that the radius supports, or None if the number is exact."""
        return self._number.certain_digits

    @property
    def radius(self) -> Sci:
        """The true value is at most this far from the stored one."""
        return Sci(from_native(self._number.radius()))

    def to_decimal(self) -> Decimal:
        """The stored value, which may have a few more digits than are printed."""
        return Decimal(self._number.stored())

    def __repr__(self) -> str:
        return f"Sci({self._number.full_text()!r})"

    def __reduce__(self) -> tuple[type[Sci], tuple[str]]:
        return Sci, (self._number.full_text(),)


class Complex(Scalar):
    """A complex number whose parts are exact or Sci.

    >>> print(Complex("1/2", 1) ** 2)
    -3/4+i
    """

    __slots__ = ()

    def __init__(self, real: object = 0, imag: object = 0) -> None:
        self._number = Number.from_parts(native(real, exact=True), native(imag, exact=True))

    def __repr__(self) -> str:
        real, imag = (part.full_text() for part in self._number.parts())
        return f"Complex({real!r}, {imag!r})"

    def __reduce__(self) -> tuple[type[Complex], tuple[str, ...]]:
        return Complex, tuple(part.full_text() for part in self._number.parts())


numbers.Number.register(Scalar)

"""Polynomials, and their factors."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any, Literal

from . import _native
from ._command import Plot, Result, Transcript, command, ends, parsed
from ._notation import Order, Written, checked_variable, entries, formula, from_coefficients, is_descending
from ._numbers import DEFAULT_DIGITS, Complex, Scalar, Sci, check_digits, from_native, to_native
from ._roots import Region, Roots, roots

Over = Literal["integers", "reals", "complex"]


def _binary(template: str) -> Callable[[Poly, object], Poly]:
    def method(self: Poly, other: object) -> Any:
        if not isinstance(other, Poly) and to_native(other) is None:
            return NotImplemented
        return _computed("expand", template.format(self._notation(), formula(other)))

    return method


def _computed(name: str, *arguments: str, **options: object) -> Poly:
    """The polynomial that a command answers with."""
    transcript = command(name, *arguments, json=True, **{"digits": DEFAULT_DIGITS, **options}).run()
    if "numerator" in transcript.fields or transcript.answer is None:
        raise ValueError(f"{transcript.fields['text']} is not a polynomial")
    p = object.__new__(Poly)
    p._text, p._floats = transcript.answer, None
    return p


class Poly(Written):
    """A polynomial in one variable or several. It is immutable, and its arithmetic is exact.

    It is made of text, a SymPy expression, a NumPy polynomial, or a list or array of coefficients with its `order`.
    A float counts as the binary fraction that it stores. A decimal in text is as typed, unless `measured`.

    >>> from fractions import Fraction
    >>> p = Poly([2, -3, 1], order="ascending")
    >>> print(p * p, p(Fraction(3, 2)), sep="; ")
    x^4 - 6x^3 + 13x^2 - 12x + 4; -1/4
    """

    _text: str | None
    _floats: tuple[list[Any], str] | None

    # Without this, a NumPy number on the left would try to make an array of the polynomial.
    __array_ufunc__ = None

    def __init__(
        self, polynomial: object, order: Order | None = None, *, variable: str | None = None, measured: bool = False
    ) -> None:
        items = entries(polynomial)
        if items is None:
            if variable is not None:
                raise TypeError("`variable` is for a list of coefficients")
            text = formula(polynomial, keeps_names=True)
        else:
            items = items[::-1] if is_descending(order) else items[:]
            variable = "x" if variable is None else checked_variable(variable)
            if items and all(type(c) is int or type(c) in (float, complex) and c - c == 0 for c in items):
                self._text, self._floats = None, (items, variable)
                return
            text, order = from_coefficients(map(formula, items), variable), None
        self._text, self._floats = _computed("expand", text, order=order, measured=measured)._text, None

    def _notation(self) -> str:
        if self._text is None:
            assert self._floats is not None
            self._text = from_coefficients(map(formula, self._floats[0]), self._floats[1])
        return self._text

    def _doubles(self) -> list[Any] | None:
        return self._floats[0] if self._floats else None

    @cached_property
    def _fields(self) -> dict[str, Any]:
        return command("expand", self._notation(), json=True, digits=DEFAULT_DIGITS).run(warns=False).fields

    @cached_property
    def _shown(self) -> Transcript:
        """A float shows as Python prints it, and not as its long fraction."""
        text = self._notation()
        if self._floats:
            items, variable = self._floats
            short = (formula(c) if c == int(c.real) else f"{c.real!r}+({c.imag!r})*i" for c in items)
            text = from_coefficients(short, variable)
        return command("expand", text).run(warns=False)

    @property
    def degree(self) -> int | None:
        """The total degree, or None for the zero polynomial."""
        degree: int | None = self._fields["degree"]
        return degree

    @property
    def variables(self) -> tuple[str, ...]:
        return tuple(self._fields.get("variables") or [self._fields["variable"]]) if self.degree else ()

    def coefficients(self, order: Order, digits: int = DEFAULT_DIGITS) -> list[Any]:
        """The coefficients of a polynomial in one variable. Only irrational ones are rounded to `digits`."""
        found = [from_native(c) for c in _native.coefficients(self._notation(), check_digits(digits))]
        return found[::-1] if is_descending(order) else found

    def __call__(self, x: object = None, /, *, digits: int = DEFAULT_DIGITS, **values: object) -> Any:
        """The value at a number, at each entry of a list or an array, or at another polynomial.

        At a float it is the exact value, rounded once. Several variables are named, as in `p(x=1, y=2)`.
        """
        if values or x is None or isinstance(x, Poly):
            named = [f"{name}={formula(value, keeps_names=True)}" for name, value in values.items()]
            p = _computed("at", self._notation(), *([] if x is None else [formula(x)]), *named, digits=digits)
            return p if p.degree or isinstance(x, Poly) else p(0, digits=digits)
        if hasattr(x, "reshape") and getattr(x, "ndim", None):
            import numpy

            array = numpy.asarray(x)
            return numpy.array(self(array.ravel().tolist(), digits=digits)).reshape(array.shape)
        items = entries(x)
        points = [x] if items is None else items
        found = _native.values(self._notation(), [formula(point) for point in points], check_digits(digits))
        results = [_like(point, from_native(value)) for point, value in zip(points, found, strict=True)]
        return results[0] if items is None else results

    __add__, __radd__ = _binary("({})+({})"), _binary("({1})+({0})")
    __sub__, __rsub__ = _binary("({})-({})"), _binary("({1})-({0})")
    __mul__, __rmul__ = _binary("({})*({})"), _binary("({1})*({0})")
    __truediv__ = _binary("({})/({})")
    __floordiv__, __mod__ = _binary("quo({},{})"), _binary("rem({},{})")

    def __divmod__(self, other: object) -> tuple[Poly, Poly]:
        return self // other, self % other

    def __neg__(self) -> Poly:
        return self * -1

    def __pow__(self, exponent: int) -> Poly:
        return _computed("expand", f"({self._notation()})^({operator.index(exponent)})")

    def gcd(self, other: object) -> Poly:
        """The greatest common divisor."""
        return _computed("expand", f"gcd({self._notation()},{formula(other, keeps_names=True)})")

    def derivative(self, variable: str | None = None) -> Poly:
        return _computed("diff", self._notation(), by=variable)

    def integral(self, variable: str | None = None) -> Poly:
        """The antiderivative that is 0 at 0."""
        return _computed("integrate", self._notation(), by=variable)

    def roots(
        self,
        digits: int | None = None,
        *,
        real: bool = False,
        interval: Iterable[object] | None = None,
        region: Region | None = None,
    ) -> Roots:
        """See `numtower.roots`."""
        return roots(self, digits, real=real, interval=interval, region=region)

    def factor(self, over: Over = "integers", digits: int = 16) -> Factoring:
        """See `numtower.factor`."""
        return factor(self, over, digits)

    def plot(self, interval: Iterable[object] | None = None, title: str | None = None) -> Plot:
        """The graph, with its real roots and extrema."""
        return command("plot", self._notation(), title=title or str(self), **ends(interval)).plot()

    def to_numpy(self) -> Any:
        """A `numpy.polynomial.Polynomial`, with each coefficient rounded to the nearest double."""
        import numpy

        doubles = numpy.array([complex(c) for c in self.coefficients("ascending")] or [0j])
        return numpy.polynomial.Polynomial(doubles if doubles.imag.any() else doubles.real)

    def to_sympy(self) -> Any:
        """A SymPy expression. A coefficient that is not exact becomes a Float of its digits."""
        import sympy  # type: ignore[import-untyped]

        def number(c: Any) -> Any:
            if isinstance(c, Complex):
                return number(c.real) + sympy.I * number(c.imag)
            if isinstance(c, Sci) and c.precision is not None:
                return sympy.Float(str(c), max(c.precision, 1))
            return sympy.Rational(*c.as_integer_ratio())

        def term(fields: dict[str, Any]) -> Any:
            powers = fields["exponents"] if "exponents" in fields else {self._fields["variable"]: fields["index"]}
            c = fields["coefficient"]
            value = parsed(c) if "detail" in fields else from_native(_native.Number.evaluate(c, DEFAULT_DIGITS))
            return number(value) * sympy.Mul(*(sympy.Symbol(name) ** power for name, power in powers.items()))

        return sympy.Add(*map(term, self._fields["terms"]))

    def __eq__(self, other: object) -> Any:
        """Whether the two are certainly the same."""
        if not isinstance(other, Poly) and to_native(other) is None:
            return NotImplemented
        text = formula(other)
        difference = command("expand", f"({self._notation()})-({text})", json=True)
        return self._notation() == text or difference.run(warns=False).fields["degree"] is None

    def __hash__(self) -> int:
        return hash((self.degree, self.variables)) if self.degree else hash(self(0))

    def __bool__(self) -> bool:
        return self.degree is not None

    def __str__(self) -> str:
        return self._shown.texts("math")[0]

    def __repr__(self) -> str:
        if not self._floats:
            return f"Poly({self._text!r})"
        items, variable = self._floats
        return f"Poly({items!r}, order='ascending'{'' if variable == 'x' else f', variable={variable!r}'})"

    def _repr_latex_(self) -> str | None:
        return self._shown.latex

    def __getstate__(self) -> dict[str, object]:
        return {"_text": self._text, "_floats": self._floats}


def _like(point: object, value: Any) -> Any:
    """The value as a float or a complex, if the point is one."""
    number = to_native(point)
    if number is None or number.parts()[0].kind != "float" or isinstance(point, Scalar):
        return value
    return complex(value) if number.kind == "complex" or isinstance(value, Complex) else float(value)


class Factoring(Result):
    """A polynomial as `constant` times the product of its `factors`."""

    def _poly(self, text: str) -> Poly:
        # Over the integers a decimal is exact. Elsewhere it is rounded, and good to its last digit.
        return Poly(text, measured=bool(self._source.options["over"]))

    @property
    def constant(self) -> Any:
        return Poly(self._fields["constant"])(0)

    @property
    def factors(self) -> list[tuple[Poly, int]]:
        """Each factor with its multiplicity, by degree."""
        return [(self._poly(item["factor"]), item["multiplicity"]) for item in self._fields["factors"]]

    @property
    def value(self) -> Poly:
        """The product."""
        return Poly(self._answer)


def factor(
    polynomial: object, over: Over = "integers", digits: int = 16, *, order: Order | None = None, mod: int | None = None
) -> Factoring:
    """The irreducible factors over the integers, the reals, the complex numbers, or modulo the prime `mod`.

    >>> factor("x^4 - 1")
    (x - 1)(x + 1)(x^2 + 1)
    """
    text = formula(polynomial if entries(polynomial) is None else Poly(polynomial, order))
    source = command("factor", text, over=None if over == "integers" else over, digits=digits, mod=mod)
    return Factoring(source, source.having(json=True).run())

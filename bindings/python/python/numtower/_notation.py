"""Writing Python's objects in numtower's notation, with nothing lost.

NumPy and SymPy are never imported: an object of theirs is known by its class's name and module.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal

from . import _native
from ._numbers import to_native

Order = Literal["ascending", "descending"]

_SYMPY_CONSTANTS = {"Pi": "pi", "Exp1": "e", "ImaginaryUnit": "i", "GoldenRatio": "((1+sqrt(5))/2)"}
_SYMPY_OPERATORS = {"Add": "+", "Mul": "*", "Pow": "^"}
_SYMPY_FUNCTIONS = {"log": "ln", "Abs": "abs", "ceiling": "ceil", "conjugate": "conj", "Min": "min", "Max": "max"} | {
    name: name
    for name in "exp sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh floor sign re im".split()  # noqa: SIM905
}
_NUMPY_BASES = {"Chebyshev": "T", "Legendre": "P", "Hermite": "H", "HermiteE": "He", "Laguerre": "L"}


class Written:
    """An object that holds its own text."""

    __slots__ = ()

    def _notation(self) -> str:
        raise NotImplementedError

    def _doubles(self) -> list[Any] | None:
        """The coefficients from the constant up, if it was made of Python's ints and floats."""
        raise NotImplementedError


def _ancestors(value: object, package: str) -> list[str]:
    return [cls.__name__ for cls in type(value).__mro__ if cls.__module__.partition(".")[0] == package]


def formula(value: object, *, keeps_names: bool = False) -> str:
    """Text, a number, a Poly, a NumPy polynomial or a SymPy expression, as text.

    Unless `keeps_names`, a lone variable whose name the notation would misread is called x.
    """
    if isinstance(value, str):
        return value
    if isinstance(value, Written):
        return value._notation()
    if isinstance(value, Decimal) and value.is_finite():
        return str(value)
    if (number := to_native(value, exact=True)) is not None:
        if number.kind == "float" and number.to_float() != 0:
            raise ValueError(f"a finite number is needed, not {value}")
        return number.simplified().full_text() if number.kind == "float" else number.full_text()
    if _ancestors(value, "sympy"):
        return _sympy(value, keeps_names)
    if {"ABCPolyBase", "poly1d"} & set(_ancestors(value, "numpy")):
        return _numpy_polynomial(value, keeps_names)
    if callable(value):
        raise TypeError("nothing can be proved of a Python function: give it as text, such as 'cos(x) - x'")
    raise TypeError(f"a number, a formula or a polynomial is needed, not {type(value).__name__}")


def entries(value: Any) -> list[Any] | None:
    """The items of a sequence or an array, or None if `value` is neither."""
    if type(value) is list:
        return value
    if hasattr(value, "tolist"):
        items = value.tolist()
        return items if isinstance(items, list) else None
    is_whole = isinstance(value, str | bytes | Mapping | Set) or _ancestors(value, "numpy")
    return list(value) if isinstance(value, Iterable) and not is_whole else None


def is_descending(order: object) -> bool:
    if order not in ("ascending", "descending"):
        raise ValueError(
            'a list needs its order: order="descending" if the constant comes last, as in numpy.roots, '
            'or order="ascending" if it comes first'
        )
    return order == "descending"


def from_coefficients(coefficients: Iterable[str], variable: str) -> str:
    """The constant comes first."""
    terms = [f"({c})*{variable}^{power}" for power, c in enumerate(coefficients) if c != "0"]
    return "+".join(terms) or "0"


def checked_variable(name: str, *, may_rename: bool = False) -> str:
    if _native.is_variable(name):
        return name
    if may_rename:
        return "x"
    raise ValueError(f"{name!r} cannot be a variable: use a letter other than e and i, as in x, t_1 or theta")


def _numpy_polynomial(p: Any, keeps_names: bool) -> str:
    if "poly1d" in _ancestors(p, "numpy"):
        variable = checked_variable(p.variable, may_rename=not keeps_names)
        return from_coefficients(map(formula, p.coeffs.tolist()[::-1]), variable)
    x = checked_variable(getattr(p, "symbol", "x"), may_rename=not keeps_names)
    a, b, c, d = (f"({formula(end)})" for end in (*p.domain.tolist(), *p.window.tolist()))
    argument = x if (a, b) == (c, d) else f"({c}+({d}-{c})/({b}-{a})*({x}-{a}))"
    coefficients = map(formula, p.coef.tolist())
    family = _ancestors(p, "numpy")[0]
    if family == "Polynomial":
        return from_coefficients(coefficients, argument)
    return "+".join(f"({c})*{_NUMPY_BASES[family]}_{{{n}}}({argument})" for n, c in enumerate(coefficients))


def _sympy(expression: Any, keeps_names: bool) -> str:
    symbols = expression.free_symbols
    may_rename = len(symbols) == 1 and not keeps_names
    names = {symbol: checked_variable(symbol.name, may_rename=may_rename) for symbol in symbols}
    if len(set(names.values())) < len(names):
        raise ValueError("two different symbols have the same name")

    def write(node: Any) -> str:
        kind = type(node).__name__
        if node in names:
            return names[node]
        if node.is_Number:
            return f"({formula(node)})" if node.is_finite else formula(float("nan"))
        if kind in _SYMPY_CONSTANTS:
            return _SYMPY_CONSTANTS[kind]
        if kind in ("Poly", "PurePoly") and not node.domain.is_FiniteField:
            return write(node.as_expr())
        if kind == "Pow" and node.exp == Fraction(1, 2):
            return f"sqrt({write(node.base)})"
        if kind == "Pow" and node.exp.is_Integer:
            power = f"{write(node.base)}^{abs(node.exp)}"
            return f"({power})" if node.exp > 0 else f"(1/{power})"
        if kind == "Pow" and node.base.is_negative:
            # SymPy means the principal value, which for (-8)**(1/3) is not -2.
            return f"exp({write(node.exp)}*(ln({write(-node.base)})+i*pi))"
        if kind in _SYMPY_OPERATORS:
            return f"({_SYMPY_OPERATORS[kind].join(map(write, node.args))})"
        if kind in _SYMPY_FUNCTIONS and type(node).__module__ is not None:
            return f"{_SYMPY_FUNCTIONS[kind]}({','.join(map(write, node.args))})"
        raise ValueError(f"numtower has no counterpart of SymPy's {kind}")

    if type(expression).__name__ == "Equality":
        return f"{write(expression.lhs)}={write(expression.rhs)}"
    return write(expression)

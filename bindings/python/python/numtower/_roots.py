"""Proved roots."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, overload

from . import _native
from ._command import Command, Plot, Transcript, command, ends
from ._notation import Order, Written, entries, formula, from_coefficients, is_descending
from ._numbers import Complex, Scalar, Sci, from_native, native

Region = Literal["left", "right", "upper", "lower", "disc", "outside"]


class Root(Scalar):
    """A disc that holds exactly one distinct root. Its printed digits are right. It computes as its `value`."""

    __slots__ = ("center", "is_decided", "is_real", "multiplicity", "radius", "spread")
    _is_proved = True

    center: Sci | Complex
    """The root of the polynomial as typed."""
    radius: Sci
    """That root is at most this far from the stored value of the center."""
    spread: Sci | None
    """How far measured coefficients can move the root, or None if there is no bound."""
    multiplicity: int
    is_real: bool
    is_decided: bool
    """False where irrational coefficients left it open whether the root is real, or is several close ones."""

    def __init__(self, value: object, *fields: Any) -> None:
        self._number = native(value)
        self.center, self.radius, self.spread, self.multiplicity, self.is_real, self.is_decided = fields

    @property
    def value(self) -> Sci | Complex:
        """The root with the digits that the coefficients support."""
        value: Sci | Complex = from_native(self._number)
        return value

    def __repr__(self) -> str:
        return f"<Root {self}>" if self.multiplicity == 1 else f"<Root {self}, {self.multiplicity} times>"

    def __reduce__(self) -> tuple[type[Root], tuple[object, ...]]:
        return Root, (
            self.value,
            self.center,
            self.radius,
            self.spread,
            self.multiplicity,
            self.is_real,
            self.is_decided,
        )


class Roots(Sequence[Root]):
    """The distinct roots, by real and then imaginary part. `numpy.asarray` repeats each by its multiplicity."""

    _source: Command | list[Any]
    _doubles: list[complex] | None

    def __init__(self, source: Command | list[Any], doubles: list[complex] | None = None) -> None:
        # With the doubles proved, the decimals and their discs are computed only if they are asked for.
        self._source, self._doubles = source, doubles

    @property
    def _command(self) -> Command:
        source = self._source
        return source if isinstance(source, Command) else command("roots", _text(source), exact=True)

    @cached_property
    def _found(self) -> tuple[list[Root], Transcript]:
        transcript = self._command.run()
        found = [
            Root(*(from_native(x) if isinstance(x, _native.Number) else x for x in fields))
            for fields in transcript.roots
        ]
        return found, replace(transcript, roots=[])

    @overload
    def __getitem__(self, index: int) -> Root: ...
    @overload
    def __getitem__(self, index: slice) -> list[Root]: ...
    def __getitem__(self, index: int | slice) -> Root | list[Root]:
        return self._found[0][index]

    def __len__(self) -> int:
        return len(self._found[0])

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Roots):
            return list(self) == list(other) if isinstance(other, list | tuple) else NotImplemented
        return [(root, root.multiplicity) for root in self] == [(root, root.multiplicity) for root in other]

    def tolist(self) -> list[complex]:
        """The roots as Python's complex numbers, each repeated by its multiplicity."""
        if self._doubles is not None:
            return list(self._doubles)
        doubles = [complex(root.center) for root in self for _ in range(root.multiplicity)]
        if not all(z - z == 0 for z in doubles):
            raise OverflowError("a root is too large for a float")
        return doubles

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        import numpy

        doubles = self.tolist()
        if dtype is not None and numpy.dtype(dtype).kind == "f" and not any(z.imag for z in doubles):
            return numpy.array([z.real for z in doubles], dtype)
        return numpy.array(doubles, dtype or complex)

    def plot(self, title: str | None = None) -> Plot:
        """All roots of the polynomial, in the complex plane."""
        source = self._command
        kept = {name: source.options.get(name, []) for name in ("exact", "file", "order")}
        return replace(source, name="plot", options=kept).having(roots=True, title=title).plot()

    def __repr__(self) -> str:
        return self._found[1].text

    def _repr_latex_(self) -> str | None:
        return self._found[1].latex


def _text(ascending: list[Any]) -> str:
    return from_coefficients(map(formula, ascending), "x")


def roots(
    polynomial: object,
    digits: int | None = None,
    *,
    order: Order | None = None,
    real: bool = False,
    interval: Iterable[object] | None = None,
    region: Region | None = None,
    measured: bool = False,
) -> Roots:
    """Every root of a polynomial, proved to `digits` digits, by default 16.

    The polynomial is text, a Poly, a SymPy expression, a NumPy polynomial, the Path of a file, or a list or array of
    coefficients with its `order`. `real`, `interval` and `region` keep only some roots. With `measured`, a decimal in
    text is good to its last digit only, and each root has the digits that this leaves.

    >>> [str(root) for root in roots([1, 0, -2], 5, order="descending")]
    ['-1.4142', '1.4142']
    """
    items = entries(polynomial)
    if items is not None:
        items = items[::-1] if is_descending(order) else items[:]
    elif isinstance(polynomial, Written):
        items = polynomial._doubles()
    if items is not None and digits is None and not (real or interval is not None or region or measured):
        doubles = _native.float_roots(items)
        if doubles is not None:
            return Roots(items, doubles)

    options = {"digits": digits, "real": real, "in_": region, "exact": not measured, **ends(interval)}
    if items is not None:
        source = command("roots", _text(items), **options)
    elif isinstance(polynomial, os.PathLike):
        path = Path(polynomial)
        source = replace(command("roots", file=path.name, order=order, **options), files={path.name: path.read_bytes()})
    else:
        source = command("roots", formula(polynomial), order=order, **options)
    found = Roots(source)
    len(found)
    return found

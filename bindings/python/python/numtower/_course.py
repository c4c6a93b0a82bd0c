"""The methods of numerical analysis. Beside each approximate result stands the true value or a proved bound."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from ._command import Command, Plot, Result, command, ends, parsed
from ._formats import Format
from ._notation import entries, formula

Approximation = Literal["taylor", "interpolate", "chebyshev", "minimax", "pade"]
Spline = Literal["natural", "clamped", "not-a-knot"]


def _arithmetic(format: Format | str | None) -> dict[str, object]:
    if format is None:
        return {}
    chosen = format if isinstance(format, Format) else Format(format)
    return {"format": chosen.name, "rounding": chosen.rounding}


def evaluate(
    expression: object,
    digits: int | None = None,
    *,
    exact: bool = False,
    format: Format | str | None = None,
    trace: bool = False,
) -> Any:
    """The value of an expression: an int or a Fraction if it is exact, and otherwise `digits` proved digits.

    A decimal in text is a measurement, unless `exact`. A comparison gives True, False, or None if it is undecided.
    With a `format` or `trace` it gives a Result, which shows the error or each operation.

    >>> print(evaluate("sqrt(2)", 20), evaluate("1/3 + 1/6"), evaluate("1.5^2", exact=True))
    1.4142135623730950488 1/2 9/4
    """
    is_exact = exact or not isinstance(expression, str)
    source = command("eval", formula(expression), digits=digits, exact=is_exact, trace=trace, **_arithmetic(format))
    if trace or format is not None:
        return source.result()
    transcript = source.run()
    truths = {"true": True, "false": False, "undecided": None}
    printed = "".join(transcript.texts("text", "math")).strip()
    return truths[printed] if printed in truths else parsed(transcript.answer or printed)


def table(
    expression: str,
    index: str,
    first: int,
    last: int,
    *,
    start: object = None,
    format: Format | str | None = None,
    truth: object = None,
    digits: int | None = None,
) -> Result:
    """A formula or a recurrence for each `index` from `first` to `last`, in any format, beside its true values.

    `start` is the first row of a recurrence, or a list of them. `truth` is a formula to compare with instead.
    The result has `rows`.

    >>> table("a(n) = 1 - n*a(n-1)", "n", 1, 9, start="exp(-1)", format="10,6").rows[-1]["value"]
    Decimal('-0.0684800')
    """
    options = {"for_": f"{index}={first}..{last}", "start": start, "true": truth, "digits": digits}
    source = command("table", formula(expression), **options, **_arithmetic(format))
    return source.result(source)


def approximate(
    function: object,
    degree: int | tuple[int, int] | None = None,
    interval: Iterable[object] | None = None,
    *,
    method: Approximation = "minimax",
    center: object = None,
    nodes: object = None,
    basis: str | None = None,
    digits: int | None = None,
    steps: bool = False,
) -> Result:
    """A polynomial near a formula. `value` is the polynomial, and `error` a proved bound over the interval.

    Padé takes two degrees, and gives `coefficients` and `denominator`. `nodes` is "even", "chebyshev" or the points.

    >>> approximate("exp(x)", 3, (-1, 1)).error
    Decimal('0.005529')
    """
    degrees = "/".join(map(str, degree)) if isinstance(degree, Sequence) and not isinstance(degree, str) else degree
    options = {"method": method, "degree": degrees, "center": center, "nodes": nodes, "basis": basis, "digits": digits}
    source = command("approx", formula(function), steps=steps, **options, **ends(interval))
    return source.result(source)


def integrate(
    function: object,
    interval: Iterable[object] | None = None,
    *,
    rule: str | None = None,
    panels: int | None = None,
    format: Format | str | None = None,
    digits: int | None = None,
    steps: bool = False,
) -> Result:
    """A definite integral, as `value`: proved, or by a rule with its `error` beside the `true` value.

    The rules are midpoint, trapezoid, simpson, newton-cotes:N, romberg:ROWS, gauss:N, gauss-laguerre:N,
    gauss-hermite:N and clenshaw-curtis:N. With None for the function, the result has their `nodes` and `weights`.

    >>> integrate("exp(-x^2)", (0, 1), digits=20)
    0.74682413281242702540
    """
    if interval is None and rule is None:
        raise TypeError("an interval is needed; Poly.integral gives an antiderivative")
    arguments = [] if function is None else [formula(function)]
    options = {"rule": rule, "panels": panels, "digits": digits, "steps": steps}
    return command("integrate", *arguments, **options, **ends(interval), **_arithmetic(format)).result()


def solve(
    function: object,
    start: object = None,
    *,
    method: str = "newton",
    digits: int | None = None,
    iterations: int | None = None,
    tolerance: object = None,
    multiplicity: int | None = None,
    format: Format | str | None = None,
    exact: bool = False,
) -> Result:
    """One root, step by step. The result has `value`, `proof`, `order` and `iterations`.

    The methods are bisection, false-position, brent, fixed-point, aitken, steffensen, secant, muller, newton, halley,
    laguerre and durand-kerner. `start` is a number, or as many as the method needs. `exact` iterates in fractions.
    A method that fails raises ConvergenceError.

    >>> print(solve("cos(x) = x", 1, digits=20).value)
    0.73908513321516064166
    """
    options = {"start": start, "digits": digits, "iterations": iterations, "tolerance": tolerance, "exact": exact}
    source = command("solve", formula(function), method=method, multiplicity=multiplicity, **options)
    source = source.having(**_arithmetic(format))
    return source.result(replace(source, name="plot"))


def _table_of(columns: dict[str, object]) -> Command:
    """The `fit` command, on a file that holds these columns."""
    cells = {}
    for name, column in columns.items():
        if (items := entries(column)) is None:
            raise TypeError(f"{name} must be a list or an array, not {type(column).__name__}")
        cells[name] = [formula(item).replace('"', '""') for item in items]
    if len(set(map(len, cells.values()))) > 1:
        raise ValueError("the lengths differ: " + ", ".join(f"{name} has {len(c)}" for name, c in cells.items()))
    rows = [";".join(cells), *(";".join(f'"{cell}"' for cell in row) for row in zip(*cells.values(), strict=True))]
    source = command("fit", "data", delimiter="semicolon", decimal_mark="point", **{name: name for name in cells})
    return replace(source, files={"data": "\n".join(rows).encode()})


def fit(
    x: object = None,
    y: object = None,
    degree: int | None = None,
    *,
    file: str | os.PathLike[str] | None = None,
    weights: object = None,
    slope: object = None,
    powers: Iterable[int] | None = None,
    spline: Spline | None = None,
    at: object = None,
    basis: str | None = None,
    digits: int | None = None,
    measured: bool = False,
    skip_missing: bool = False,
    steps: bool = False,
) -> Result:
    """The least-squares polynomial of the data exactly as given, with every digit right.

    `x`, `y`, `weights` and `slope` are lists or arrays. With a `file` they are its columns, by heading or by number
    from 1. `value` is the polynomial. The result also has `coefficients` (constant first), `residual`, and `values` at
    the points `at`.

    >>> fit([0, 1, 2], [1, 3, 7], 2).value
    Poly('x^2 + x + 1')
    """
    columns = {"x": x, "y": y, "weights": weights, "slope": slope}
    if file is None:
        data = _table_of({name: column for name, column in columns.items() if column is not None or name in "xy"})
    else:
        path = Path(file)
        data = replace(command("fit", path.name, **columns), files={path.name: path.read_bytes()})
    data = data.having(degree=degree, skip_missing=skip_missing)
    listed = None if powers is None else ",".join(map(str, powers))
    source = data.having(
        powers=listed, spline=spline, at=at, basis=basis, digits=digits, measured=measured, steps=steps
    )
    is_plain = powers is None and spline is None and slope is None
    return source.result(replace(data, name="plot", arguments=()).having(fit=data.arguments) if is_plain else None)


def plot(*functions: object, interval: Iterable[object] | None = None, title: str | None = None) -> Plot:
    """The graphs of formulas and polynomials in one variable."""
    return command("plot", *map(formula, functions), title=title, **ends(interval)).plot()

"""Numbers, formats and the methods of the course."""

from decimal import Decimal
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import numtower
import pytest


def test_a_decimal_tracks_its_precision():
    x = numtower.Sci("1.5666:30")
    assert (x * x - 2).precision == 29
    assert str(numtower.Sci("2.0") * numtower.Sci("3.14159")) == "6.3"


def test_formats_agree_with_numpy():
    half = numtower.Format("binary16")
    for a, b in np.random.default_rng(2).uniform(-9, 9, (50, 2)).astype(np.float16):
        assert [float(half(a) * half(b)), float(half(a) / half(b) - half(a))] == [a * b, a / b - a]
    assert half(1).ulp == Fraction(1, 1024)


def test_fitting():
    x = np.arange(5.0)
    line = numtower.fit(x, 2 * x + 0.5, 1, at=[10])
    assert (line.value, line.values, line.r_squared) == (numtower.Poly("2x + 1/2"), [Fraction(41, 2)], 1)
    assert numtower.fit([1, 2, 3], [2, 3, 5], spline="natural", at=Fraction(3, 2)).values == [Fraction(77, 32)]
    assert numtower.fit([1, 2], [1, 8], slope=[3, 12]).value == numtower.Poly("x^3")


def test_approximation_and_quadrature():
    # The best line for x² on [0, 1] is x − 1/8.
    assert Decimal("0.125") <= numtower.approximate("x^2", 1, (0, 1)).error <= Decimal("0.12625")
    assert str(numtower.integrate("4/(1 + x^2)", (0, 1), digits=20).value) == "3.1415926535897932385"
    assert numtower.integrate("x^4", (0, 1), rule="simpson", panels=1).value == Fraction(5, 24)


def test_iterations():
    run = numtower.solve("x^2 - 2", 1, exact=True, iterations=3)
    assert [step["x"] for step in run.iterations] == [Fraction(3, 2), Fraction(17, 12), Fraction(577, 408)]
    assert len(numtower.solve("x^3 + 4x^2 - 10", (1, 2), method="bisection", tolerance=1e-3).iterations) == 10
    assert float(numtower.solve("x^2 - 2", 1, format="binary32")) == pytest.approx(2**0.5, abs=1e-6)
    with pytest.raises(numtower.ConvergenceError, match="repeat|cycle"):
        numtower.solve("x^3 - 2x + 2", 0)


def test_plots_keep_a_title_as_text(tmp_path):
    plots = [
        numtower.plot("sin(x)", title="<script>"),
        numtower.roots("x^5 - 1").plot(),
        numtower.fit([0, 1, 2], [1, 3, 4], 1).plot(),
        numtower.approximate("exp(x)", 2, (0, 1)).plot(),
        numtower.solve("cos(x) - x", 1).plot(),
        numtower.table("1/n", "n", 1, 9, format="binary16").plot(),
    ]
    for plot in plots:
        plot.save(tmp_path / "plot.svg")
        assert not list(ElementTree.parse(tmp_path / "plot.svg").iterfind(".//{*}script"))
    assert "&lt;script&gt;" in plots[0].svg

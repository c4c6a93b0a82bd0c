"""Polynomials and their roots, from each kind of input."""

import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import numtower
import pytest
import sympy
from numtower import Poly

SQRT_2 = "1.41421356237309504880168872421"
X = sympy.Symbol("x")


@pytest.mark.parametrize(
    "given",
    [
        "x^2 - 2",
        "x**2 = 2",
        Poly("t^2 - 2"),
        X**2 - 2,
        sympy.Poly(X**2 - 2, X),
        sympy.Eq(X**2, 2),
        np.poly1d([1, 0, -2]),
        np.polynomial.Polynomial([-2.0, 0.0, 1.0]),
        np.polynomial.Chebyshev([-1.5, 0.0, 0.5]),
        np.polynomial.Polynomial([-1.0, 2.0, 1.0], domain=[0, 2]),
    ],
)
def test_each_kind_of_polynomial(given):
    assert str(numtower.roots(given, 30)[1]) == SQRT_2


@pytest.mark.parametrize("kind", [int, float, complex, Fraction, Decimal, np.float32, np.int8, sympy.Integer, str])
def test_each_kind_of_coefficient(kind):
    assert str(numtower.roots([kind(1), kind(0), kind(-2)], 30, order="descending")[1]) == SQRT_2


def test_nothing_is_lost_on_the_way_in():
    coefficients = [0.1, Decimal("0.1"), 10**30 + 1, np.float32(0.1)]
    exact = [Fraction(0.1), Fraction(1, 10), 10**30 + 1, Fraction(13421773, 2**27)]
    assert Poly(coefficients, order="ascending").coefficients("ascending") == exact


def test_a_list_needs_its_order():
    with pytest.raises(ValueError, match="order"):
        numtower.roots([1, 2, 3])


def test_an_array_repeats_each_root():
    found = np.asarray(Poly(np.array([-2.0, 5.0, -4.0, 1.0]), order="ascending").roots())
    assert found.dtype == np.complex128
    assert found.tolist() == [1, 1, 2]


def test_roots_agree_with_numpy():
    coefficients = np.random.default_rng(5).uniform(-1, 1, 60)
    found = np.asarray(numtower.roots(coefficients, order="descending"))
    assert abs(found[:, None] - np.roots(coefficients)).min(axis=0).max() < 1e-12


def test_regions_files_and_measurements(tmp_path):
    assert [str(root) for root in numtower.roots("x^3 - x", region="left")] == ["-1"]
    assert len(numtower.roots("T_20(x)", interval=(0, 1))) == 10
    (tmp_path / "p.txt").write_text("x^2 - 2")
    assert str(numtower.roots(tmp_path / "p.txt", 30)[1]) == SQRT_2
    assert 0.0017 < numtower.roots("x^2 - 2.00", measured=True)[1].spread < 0.005


def test_algebra():
    p = Poly("x^2 - 1")
    assert divmod(p * p + 3, Poly("x - 1")) == (Poly("x^3 + x^2 - x - 1"), 3)
    assert (p(Fraction(3, 2)), p(0.5), p(1j)) == (Fraction(5, 4), -0.75, -2)
    assert p(np.array([[2.0, 3.0]])).tolist() == [[3, 8]]
    assert p.factor().factors == [(Poly("x - 1"), 1), (Poly("x + 1"), 1)]
    assert p.derivative().integral().to_sympy() == X**2
    assert "x^{2} - 1" in p._repr_latex_()


@pytest.mark.parametrize(
    "value",
    [
        Poly("x^2/3 - pi"),
        Poly([0.1, 2.0], order="ascending"),
        numtower.Sci("1.50"),
        numtower.Format("binary16")(0.1),
        numtower.roots("x^3 - 2", 30),
        numtower.roots("x^3 - 2", 30)[0],
    ],
)
def test_pickles(value):
    copy = pickle.loads(pickle.dumps(value))
    assert (copy, repr(copy)) == (value, repr(value))

"""Seeded polynomials and tables, with so few digits that the usual displays round none of them."""

import random
from dataclasses import dataclass
from fractions import Fraction

Pair = tuple[Fraction, Fraction]


@dataclass
class Sample:
    """A polynomial's real and imaginary parts from the highest power down, or a table's x and y."""

    pairs: list[Pair]
    is_table: bool = False
    has_fractions: bool = False

    def is_complex(self) -> bool:
        return not self.is_table and any(im for _, im in self.pairs)

    def numbers(self) -> list[complex]:
        """The coefficients, in the simplest type of Python that holds them all."""
        if self.is_complex():
            return [complex(re, im) for re, im in self.pairs]
        return list(self.column(0))

    def column(self, index: int) -> list[float]:
        values = [pair[index] for pair in self.pairs]
        is_whole = all(value.denominator == 1 for value in values)
        return [int(value) if is_whole else float(value) for value in values]


@dataclass
class Printed:
    form: str
    sample: Sample
    text: str


def number(rng: random.Random, kind: str) -> Fraction:
    return {
        "small": Fraction(rng.randint(-9, 9)),
        "whole": Fraction(rng.randint(-999, 999) * 10 ** rng.randint(0, 2)),
        "decimal": Fraction(rng.randint(-999, 999), 10 ** rng.randint(1, 3)),
        "wide": rng.randint(-999, 999) * Fraction(10) ** rng.randint(-9, 6),
        "fraction": Fraction(rng.randint(-30, 30), rng.randint(1, 12)),
    }[kind]


def polynomial(rng: random.Random) -> Sample:
    kind = rng.choice(["small", "whole", "decimal", "decimal", "wide", "fraction"])
    is_complex, zero = rng.random() < 0.2, Fraction(0)

    def coefficient() -> Pair:
        if rng.random() < 0.15:
            return zero, zero
        return number(rng, kind), number(rng, kind) if is_complex else zero

    pairs = [coefficient() for _ in range(rng.choice([2, 3, 3, 4, 4, 5, 6, 8, 13, 25]))]
    pairs[0] = (pairs[0][0] or Fraction(1), pairs[0][1])
    return Sample(pairs, has_fractions=kind == "fraction")


def table(rng: random.Random) -> Sample:
    count = rng.choice([3, 4, 5, 8, 12, 30])
    start, step = map(Fraction, rng.choice([("0", "1"), ("1", "1"), ("1990", "5"), ("-2", "1/2"), ("10", "1/4")]))
    kind = rng.choice(["small", "whole", "decimal", "decimal", "wide"])
    return Sample([(Fraction(start + k * step), number(rng, kind)) for k in range(count)], is_table=True)

"""Makes the benchmark's inputs, and times python-flint on them.

Each line of output is a case: its name, its operation, FLINT's seconds, the operands and FLINT's answer,
separated by tabs. A polynomial is its coefficients, constant first; polynomials are separated by commas.
"""

import random
import sys
import time
from collections.abc import Callable, Iterator
from typing import TypeAlias

from flint import fmpq_poly, fmpz_poly

Polynomial: TypeAlias = fmpz_poly | fmpq_poly
Case = tuple[str, str, list[Polynomial]]

OPERATIONS: dict[str, Callable[..., list[Polynomial]]] = {
    "product": lambda a, b: [a * b],
    "rational product": lambda a, b: [a * b],
    "shift": lambda a: [a(fmpz_poly([1, 1]))],
    "gcd": lambda a, b: [a.gcd(b)],
    "factor": lambda a: [factor for factor, _ in a.factor()[1]],
}


def dense(degree: int, bits: int) -> fmpz_poly:
    coefficients = [random.randrange(-(2**bits), 2**bits) for _ in range(degree)]
    return fmpz_poly([*coefficients, random.randrange(1, 2**bits)])


def cases() -> Iterator[Case]:
    for bits in (16, 64, 1000):
        for degree in (10, 100, 1000, 10_000, 100_000)[: 4 if bits == 1000 else 5]:
            yield f"degree {degree}, {bits} bits", "product", [dense(degree, bits), dense(degree, bits)]
    for degree in (100, 1000, 10_000):
        operands = [fmpq_poly(dense(degree, 64)) / denominator for denominator in (360_360, 1_000_000)]
        yield f"degree {degree}, 64 bits", "rational product", operands
    for bits in (8, 64, 500):
        yield f"degree 200, coprime, {bits} bits", "gcd", [dense(200, bits), dense(200, bits)]
        common = dense(100, bits)
        yield f"degree 200, gcd 100, {bits} bits", "gcd", [common * dense(100, bits), common * dense(100, bits)]
    for degree, bits in ((30, 4), (30, 16), (30, 64), (30, 500), (100, 16)):
        product = dense(degree, bits) * dense(degree, bits) * dense(degree, bits)
        yield f"three of degree {degree}, {bits} bits", "factor", [product]
    yield "random, degree 2000", "factor", [dense(2000, 10)]
    yield "degree 5000, 10 bits", "shift", [dense(5000, 10)]
    for count in (5, 6, 7):
        yield f"Swinnerton-Dyer, degree {2**count}", "factor", [fmpz_poly.swinnerton_dyer(count)]
    yield "x^360 - 1", "factor", [fmpz_poly([0, 1]) ** 360 - 1]
    yield "(x + 1)^120 - 1", "factor", [fmpz_poly([1, 1]) ** 120 - 1]
    yield "Chebyshev, degree 210", "factor", [fmpz_poly.chebyshev_t(210)]


def best_time(operation: Callable[..., object], operands: list[Polynomial]) -> float:
    times: list[float] = []
    while len(times) < 3 or (sum(times) < 0.1 and len(times) < 1000):
        start = time.perf_counter()
        operation(*operands)
        times.append(time.perf_counter() - start)
    return min(times)


def text(polynomials: list[Polynomial]) -> str:
    return ",".join(" ".join(map(str, polynomial.coeffs())) for polynomial in polynomials)


def main() -> None:
    random.seed(1)
    for name, operation, operands in cases():
        if all(word in f"{operation}: {name}" for word in sys.argv[1:]):
            run = OPERATIONS[operation]
            answer = run(*operands)
            if operation == "gcd":
                answer = [fmpq_poly(gcd) / gcd.leading_coefficient() for gcd in answer]
            print(name, operation, best_time(run, operands), text(operands), text(answer), sep="\t")


main()

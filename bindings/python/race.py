"""Times the proved roots of a NumPy array beside `numpy.roots`, on the same seeded polynomials."""

import time
from collections.abc import Callable

import numpy as np
import numtower
from numpy.typing import NDArray

Array = NDArray[np.float64]


def seconds(solve: Callable[[Array], object], inputs: list[Array]) -> float:
    """The time for one polynomial, in the best of five passes."""

    def one_pass() -> float:
        start = time.perf_counter()
        for coefficients in inputs:
            solve(coefficients)
        return time.perf_counter() - start

    return min(one_pass() for _ in range(5)) / len(inputs)


def main() -> None:
    random = np.random.default_rng(1)
    print("degree  numtower     numpy  ratio")
    for degree, count in [(2, 500), (5, 500), (20, 200), (100, 20), (1000, 2)]:
        inputs = [random.uniform(-1, 1, degree + 1) for _ in range(count)]
        ours = seconds(lambda c: np.asarray(numtower.roots(c, order="descending")), inputs)
        theirs = seconds(np.roots, inputs)
        print(f"{degree:6} {ours * 1e6:7.0f} µs {theirs * 1e6:7.0f} µs {theirs / ours:5.1f}")


if __name__ == "__main__":
    main()

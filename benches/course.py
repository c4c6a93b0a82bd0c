"""Times a proved minimax fit beside Sollya's, and Gauss's nodes beside FLINT's.

    python3 benches/course.py target/release/numtower

It needs `sollya` and python-flint. We and Sollya are timed as whole processes, and FLINT as its calls alone.
"""

import subprocess
import sys
import time
from collections.abc import Callable

from flint import arb, ctx

SOLLYA = """
prec = 200!;
p = remez({0}, 20, [{1}; {2}]);
supnorm(p, {0}, [{1}; {2}], absolute, 2^-8);
quit;
"""


def seconds(job: Callable[[], object]) -> float:
    """The best of five runs."""
    times = []
    for _ in range(5):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return min(times)


def process(words: list[str], script: str = "") -> float:
    return seconds(lambda: subprocess.run(words, input=script, text=True, capture_output=True, check=True))


def report(job: str, ours: float, theirs: float) -> None:
    print(f"{job:40} {ours * 1e3:7.1f} ms {theirs * 1e3:7.1f} ms {ours / theirs:6.2f}")


def main() -> None:
    numtower = [sys.argv[1], "--threads", "1"]
    print(f"{'':40} {'numtower':>10} {'peer':>10} {'ratio':>6}")
    for formula, low, high in [("exp(x)", "-1", "1"), ("atan(x)", "0", "2"), ("sqrt(x + 2)*sin(x)", "-1", "1")]:
        options = ["--method", "minimax", "--degree", "20", "--from", low, "--to", high]
        ours = process([*numtower, "approx", formula, *options])
        report(f"minimax of degree 20, {formula}", ours, process(["sollya"], SOLLYA.format(formula, low, high)))
    ctx.dps = 50
    ours = process([*numtower, "integrate", "--rule", "gauss:1000", "--digits", "50"])
    # The other half of the nodes follows by symmetry.
    theirs = seconds(lambda: [arb.legendre_p_root(1000, k, weight=True) for k in range(500)])
    report("1,000 Gauss nodes to 50 digits", ours, theirs)


if __name__ == "__main__":
    main()

"""Numbers that know their precision, polynomials with proved roots, and the methods of numerical analysis.

>>> import numtower
>>> print(numtower.roots("x^3 - 2x - 5", digits=30)[2])
2.09455148154232659148238654058
"""

from ._command import ConvergenceError, Plot, PrecisionWarning, Result
from ._course import approximate, evaluate, fit, integrate, plot, solve, table
from ._formats import Float, Format
from ._native import VERSION as __version__
from ._numbers import Complex, Sci
from ._poly import Factoring, Poly, factor
from ._roots import Root, Roots, roots

__all__ = [
    "Complex",
    "ConvergenceError",
    "Factoring",
    "Float",
    "Format",
    "Plot",
    "Poly",
    "PrecisionWarning",
    "Result",
    "Root",
    "Roots",
    "Sci",
    "__version__",
    "approximate",
    "evaluate",
    "factor",
    "fit",
    "integrate",
    "plot",
    "roots",
    "solve",
    "table",
]

# Pickles and tracebacks name the package, so that its modules can move.
for _name in __all__:
    if _name != "__version__":
        globals()[_name].__module__ = __name__

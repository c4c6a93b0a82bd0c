"""What NumPy, SymPy and pandas print. The marks in a form's name are explained in `main.py`."""

import csv
import io
import json
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import sympy as sp
from samples import Printed, Sample


def saved(array: Any, **options: Any) -> str:
    file = io.StringIO()
    np.savetxt(file, array, **options)
    return file.getvalue()


def numpy_polynomial(sample: Sample) -> dict[str, str]:
    a = np.array(sample.numbers())
    p = np.polynomial.Polynomial(a[::-1])
    # A print has eight decimals, and the change of basis at a higher degree would magnify their rounding.
    chebyshev = p.convert(kind=np.polynomial.Chebyshev)
    series = {"Chebyshev ~": f"{chebyshev:unicode}", "Chebyshev repr ~": repr(chebyshev)}
    return {
        "print <": str(a),
        "repr <": repr(a),
        "tolist <": str(a.tolist()),
        "list <": str(list(a)),
        "tuple <": str(tuple(a.tolist())),
        "unpacked <": " ".join(map(str, a)),
        "column <": str(a[:, None]),
        "matrix <": repr(np.matrix(a)),
        "single < ~": repr(a.astype(np.complex64 if sample.is_complex() else np.float32)),
        "signed <": np.array2string(a, sign="+", separator=", "),
        "suppressed < ~": np.array2string(a, suppress_small=True, precision=10),
        "savetxt <": saved(a),
        "savetxt row <": saved([a], delimiter=",", header="coefficients"),
        "poly1d": str(np.poly1d(a)),
        "poly1d repr": repr(np.poly1d(a)),
        "Polynomial": f"{p:unicode}",
        "Polynomial ascii": f"{p:ascii}",
        "Polynomial repr": repr(p),
        "Polynomial latex": p._repr_latex_(),  # type: ignore[attr-defined]
    } | (series if len(a) <= 9 else {})


def sympy_polynomial(sample: Sample) -> dict[str, str]:
    x = sp.Symbol("x")
    terms = [sp.Rational(re) + sp.I * sp.Rational(im) for re, im in sample.pairs]
    p = sp.Poly(terms, x)
    e = p.as_expr()
    return {
        "str": str(e),
        "floats": str(e.evalf()),
        "horner": str(sp.horner(p)),
        "together": str(sp.together(e)),
        "Poly": str(p),
        "Eq": str(sp.Eq(e + 3, 3)),
        "latex": sp.latex(e),
        "latex floats": sp.latex(e.evalf(), mode="inline"),
        "latex Poly": sp.latex(p),
        "pprint": sp.pretty(e, use_unicode=True, num_columns=80),
        "pprint floats": sp.pretty(e.evalf(), use_unicode=True, num_columns=80),
        "pprint ascii": sp.pretty(e, use_unicode=False, num_columns=80),
        "all_coeffs <": str(p.all_coeffs()),
        "Matrix <": str(sp.Matrix(terms)),
        "as_dict": str(p.as_dict()),
        "terms": str(p.terms()),
        "octave_code": sp.octave_code(e),
        "julia_code": sp.julia_code(e),
        "mathematica_code": sp.mathematica_code(e),
    }


def pandas_polynomial(sample: Sample) -> dict[str, str]:
    if sample.is_complex():
        return {}
    series = pd.Series(sample.numbers())
    frame = pd.DataFrame({"power": range(len(series))[::-1], "coefficient": series})
    return {
        "Series < ~": str(series),
        "Series to_csv <": series.to_csv(),
        "named Series to_csv <": series.rename("c").to_csv(index=False),
        "Series to_json <": series.to_json(double_precision=15),
        "Series to_dict <": str(series.to_dict()),
        "frame ~": str(frame),
        "frame to_csv": frame.to_csv(),
        "frame to_csv German": frame.to_csv(sep=";", decimal=",", index=False),
        "frame to_json": frame.to_json(orient="records", double_precision=15),
        "frame to_markdown": frame.to_markdown(),
    }


def numpy_table(sample: Sample) -> dict[str, str]:
    x, y = np.array(sample.column(0)), np.array(sample.column(1))
    a = np.column_stack([x, y])
    return {
        "print": str(a),
        "repr": repr(a),
        "rows": str(a.T),
        "two arrays": f"{x}\n{y}",
        "two named arrays": f"x = {x!r}\ny = {y!r}",
        "pair of arrays": repr((x, y)),
        "tolist": str(a.tolist()),
        "zip": str(list(zip(x, y, strict=False))),
        "records": repr(np.rec.fromarrays([x, y], names="x,y")),  # type: ignore[call-overload]
        "savetxt": saved(a),
        "savetxt csv": saved(a[:, ::-1], delimiter=",", header="y,x", fmt="%g"),
        "json": json.dumps({"y": y.tolist(), "x": x.tolist()}, indent=2),
    }


def sympy_table(sample: Sample) -> dict[str, str]:
    m = sp.Matrix([[sp.Rational(x), sp.Rational(y)] for x, y in sample.pairs])
    decimals = sp.Matrix([sample.column(0), sample.column(1)]).T
    return {
        "str": str(m),
        "repr": repr(m),
        "pprint": sp.pretty(decimals, use_unicode=True),
        "latex": sp.latex(decimals),
    }


def pandas_table(sample: Sample) -> dict[str, str]:
    frame = pd.DataFrame({"x": sample.column(0), "y": sample.column(1)})
    units = frame.set_axis(["time (s)", "height (m)"], axis=1)
    orients = ["columns", "records", "split", "values", "index", "table"]
    return {
        "print ~": str(frame),
        "print units ~": str(units),
        "print unnamed ~": str(pd.DataFrame(frame.to_numpy())),
        "print indexed ~": str(frame.set_index("x")),
        "print Series ~": str(frame.set_index("x")["y"]),
        "to_string ~": frame[["y", "x"]].to_string(index=False),
        "to_csv": units.to_csv(),
        "to_csv bare": frame.to_csv(index=False, header=False),
        "to_csv quoted": frame.to_csv(index=False, quoting=csv.QUOTE_ALL),
        "to_csv German": frame.to_csv(sep=";", decimal=","),
        "to_csv tabs": frame.to_csv(sep="\t"),
        "to_csv unnamed": pd.DataFrame(frame.to_numpy()).to_csv(),
        "to_json lines": frame.to_json(orient="records", lines=True, double_precision=15),
        "to_dict": str(frame.to_dict()),
        "to_dict list": str(frame.to_dict("list")),
        "to_markdown": frame.to_markdown(),
        "to_latex": frame.to_latex(index=False, float_format="%g"),
    } | {f"to_json {orient}": frame.to_json(orient=orient, double_precision=15) for orient in orients}


def printed(samples: list[Sample]) -> Iterator[Printed]:
    for sample in samples:
        for program, of_polynomial, of_table in [
            ("NumPy", numpy_polynomial, numpy_table),
            ("SymPy", sympy_polynomial, sympy_table),
            ("pandas", pandas_polynomial, pandas_table),
        ]:
            if program == "SymPy" or not sample.has_fractions:
                for name, text in (of_table if sample.is_table else of_polynomial)(sample).items():
                    yield Printed(f"{program} {name}", sample, text)

"""Has NumPy, SymPy, pandas, PARI, R and Octave print seeded polynomials and tables, and reads them back.

    python3 tests/round_trip/main.py target/debug/numtower [COUNT] [--samples FILE]

It fails if a print is misread, or if 5% are refused. It needs `gp`, `R` and `octave-cli`, and the Python packages
numpy, sympy, pandas, tabulate and jinja2. `--samples` writes one print of each form, for the tests of the reader.

In a form's name, `<` marks a list whose constant is last, and `>` one whose constant is first. `~` marks a display that
rounds, which must agree to the four digits of its largest number. Any other must agree to 15 digits, which in a complex
number are those of the larger part, as R prints them.
"""

import argparse
import json
import random
import re
import subprocess
import sys
from collections import Counter, defaultdict
from fractions import Fraction
from pathlib import Path

import console_forms
import python_forms
from samples import Pair, Printed, polynomial, table

ORDERS = {"<": "descending", ">": "ascending"}


def parts(text: str) -> Pair:
    """The real and imaginary part of a number as the command prints it."""
    if not text.endswith("i"):
        return Fraction(text), Fraction(0)
    *re_part, im = re.split(r"(?<=[^E])(?=[+-])", text[:-1])
    return Fraction("".join(re_part) or 0), Fraction(im if im.strip("+-") else im + "1")


def agrees(printed: Printed, read: list[Pair]) -> bool:
    pairs, is_rounded = printed.sample.pairs, "~" in printed.form
    read = [(Fraction(0), Fraction(0))] * (len(pairs) - len(read)) + read
    largest = max(abs(part) for pair in pairs for part in pair)
    return len(read) == len(pairs) and all(
        abs(got - true) <= (largest / 10**4 if is_rounded else max(abs(part) for part in both[1]) / 10**14)
        for both in zip(read, pairs, strict=False)
        for got, true in zip(*both, strict=False)
    )


def fits(printed: Printed, line: list[Fraction]) -> bool:
    """Whether the line has the sample's mean, and its sum of xy: the normal equations."""
    pairs = printed.sample.pairs
    if "~" in printed.form:
        slack = max(abs(part) for pair in pairs for part in pair) / 10**3
    else:
        slack = max(abs(y) for _, y in pairs) / 10**11
    mean = sum((x for x, _ in pairs), Fraction(0)) / len(pairs)
    errors = [(x - mean, y - line[0] - line[1] * x) for x, y in pairs]
    level = sum((e for _, e in errors), Fraction(0))
    tilt = sum((x * e for x, e in errors), Fraction(0))
    return abs(level) <= slack * len(pairs) and abs(tilt) <= slack * sum(abs(x) for x, _ in errors)


def outcome(binary: str, printed: Printed) -> tuple[str, str]:
    """Whether the print is read, refused or misread, and what the command said."""
    order = [word for mark, name in ORDERS.items() if mark in printed.form for word in ["--order", name]]
    words = ["fit", "-", "--degree", "1"] if printed.sample.is_table else ["expand", "--file", "-", "--center", "0"]
    done = subprocess.run([binary, *words, *order, "--json"], input=printed.text, capture_output=True, text=True)
    if done.returncode:
        return "refused" if done.returncode == 2 else "misread", done.stderr
    answer = json.loads(done.stdout)
    if printed.sample.is_table:
        is_right = fits(printed, [Fraction(c) for c in answer["coefficients"]])
    elif "variable" in answer:
        terms = {term["index"]: parts(term["coefficient"]) for term in answer["terms"]}
        is_right = agrees(printed, [terms.get(k, parts("0")) for k in range(max(terms, default=0), -1, -1)])
    else:
        is_right = False
    return "read" if is_right else "misread", done.stderr + done.stdout[:300]


def kept(printed: Printed) -> str:
    pairs = " ".join(f"{a},{b}" if b or printed.sample.is_table else str(a) for a, b in printed.sample.pairs)
    kind = "table" if printed.sample.is_table else "polynomial"
    return f"@@ {kind}: {printed.form}: {pairs}\n{printed.text.strip(chr(10))}\n"


def main() -> int:
    parser = argparse.ArgumentParser()
    parser.add_argument("binary")
    parser.add_argument("count", type=int, nargs="?", default=200)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--samples", type=Path)
    arguments = parser.parse_args()
    rng = random.Random(arguments.seed)
    samples = [make(rng) for make in [polynomial, table] for _ in range(arguments.count)]
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    found: dict[tuple[bool, str, str], list[tuple[Printed, str]]] = defaultdict(list)
    for printed in [*python_forms.printed(samples), *console_forms.printed(samples)]:
        result, said = outcome(arguments.binary, printed)
        counts[printed.form.split()[0]][result] += 1
        found[printed.sample.is_table, printed.form, result].append((printed, said))
    chosen = []
    for (is_table, form, result), prints in found.items():
        if result == "read":
            chosen.append(min((p for p, _ in prints), key=lambda p: abs(len(p.sample.pairs) - 4)))
        else:
            printed, said = min(prints, key=lambda entry: len(entry[0].text))
            print(f"== {result} {len(prints)} times: {form}{' (table)' * is_table}\n{printed.text[:600]}\n{said}")
    if arguments.samples:
        arguments.samples.write_text("".join(map(kept, chosen)))
    counts["all"] = total = sum(counts.values(), Counter())
    for program, count in counts.items():
        print(f"{program:7} {count['read']:6} read {count['refused']:5} refused {count['misread']:5} misread")
    print(len({key[:2] for key in found}), "forms")
    return int(total["misread"] > 0 or 20 * total["refused"] >= total.total())


if __name__ == "__main__":
    sys.exit(main())

"""What PARI, R and Octave print. Each runs once, on a script that has a marking line before each print."""

import re
import subprocess
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from samples import Printed, Sample


@dataclass
class Console:
    name: str
    command: list[str]
    # The statement that prints the line `@@`.
    mark: str
    # The statements that give a sample the name p, or x and y.
    setup: Callable[[Sample], str]
    polynomial: dict[str, str]
    table: dict[str, str]


def floats(values: list[complex] | list[float]) -> str:
    return ", ".join(str(value).replace("j", "i") for value in values)


def pari_setup(sample: Sample) -> str:
    if sample.is_table:
        return f"m = [{'; '.join(f'{x}, {y}' for x, y in sample.pairs)}];"
    return f"p = Pol([{', '.join(f'{re} + ({im})*I' for re, im in sample.pairs)}]);"


def r_setup(sample: Sample) -> str:
    if sample.is_table:
        return f"x <- c({floats(sample.column(0))}); y <- c({floats(sample.column(1))}); d <- data.frame(x, y)"
    return f"p <- c({floats(sample.numbers())}); n <- length(p) - 1"


def octave_setup(sample: Sample) -> str:
    if sample.is_table:
        return f"x = [{floats(sample.column(0))}]; y = [{floats(sample.column(1))}]; A = [x' y'];"
    return f"p = [{floats(sample.numbers())}];"


PARI = Console(
    "PARI",
    ["gp", "-q", "-f"],
    'print("@@")',
    pari_setup,
    {
        "print": "p",
        "history": 'print("%7 = ", p)',
        "reals": "p * 1.",
        "printtex": "printtex(p)",
        "Vec <": "Vec(p)",
        "Vec of reals <": "Vec(p * 1.)",
        "Vecrev >": "Vecrev(p)",
        "Col <": "Col(p)",
        "List <": "List(Vec(p))",
        "Mat <": "Mat(Vec(p))",
    },
    {
        "display": "m",
        "display of reals": "m * 1.",
        "print": "print(m)",
        "printp": "printp(m)",
        "pairs": "vector(#m~, k, m[k,])",
        "columns": "Vec(m)",
    },
)

R = Console(
    "R",
    ["R", "--no-echo", "--vanilla"],
    'cat("\\n@@\\n")',
    r_setup,
    {
        "print < ~": "p",
        "dput <": "dput(p)",
        "cat <~": "cat(p)",
        "toString <": "cat(toString(p))",
        "write <~": 'write(p, "")',
        "format < ~": "format(p)",
        "named ~": 'setNames(p, paste0("a", n:0))',
        "coef ~": 'setNames(rev(p), c("(Intercept)", "x", paste0("I(x^", 2:30, ")"))[0:n + 1])',
        "coef of poly ~": 'setNames(rev(p), c("(Intercept)", paste0("poly(x, ", n, ", raw = TRUE)", 1:n)))',
        "column < ~": "matrix(p)",
        "row < ~": "t(p)",
        "frame ~": "data.frame(power = n:0, coefficient = p)",
        "write.csv <": "write.csv(p)",
        "write.csv2": "write.csv2(data.frame(power = n:0, coefficient = p), row.names = FALSE)",
    },
    {
        "print ~": "d",
        "print bare ~": "print(d[2:1], row.names = FALSE)",
        "cbind ~": "cbind(x, y)",
        "rbind ~": "rbind(x, y)",
        "matrix ~": "unname(cbind(x, y))",
        "two vectors ~": "x; y",
        "list ~": "list(y = y, x = x)",
        "dput": "dput(d)",
        "dput matrix": "dput(cbind(x, y))",
        "dump": 'dump(c("y", "x"), "")',
        "write.csv": "write.csv(d)",
        "write.csv2": "write.csv2(d)",
        "write.table": "write.table(d)",
        "write.table tabs": 'write.table(d, sep = "\\t", quote = FALSE)',
    },
)

OCTAVE = Console(
    "Octave",
    ["octave-cli", "--quiet", "--norc"],
    'format; fixed_point_format(false); printf("\\n@@\\n")',
    octave_setup,
    {
        "display < ~": "p",
        "column < ~": "p.'",
        "disp < ~": "disp(p)",
        "long < ~": "format long; p",
        "short g < ~": "format short g; p",
        "short e < ~": "format short e; p",
        "scaled < ~": "fixed_point_format(true); p",
        "mat2str <": "disp(mat2str(p))",
        "num2str < ~": "disp(num2str(p))",
        "polyout ~": 'polyout(p, "x")',
        "csvwrite <": "csvwrite(stdout, p)",
        "save <": 'save("-text", "-", "p")',
    },
    {
        "display ~": "A",
        "rows ~": "A'",
        "disp ~": "disp(A)",
        "long ~": "format long; A",
        "scaled ~": "fixed_point_format(true); A",
        "two vectors ~": "y, x",
        "struct ~": 'struct("x", x\', "y", y\')',
        "mat2str": "disp(mat2str(A))",
        "csvwrite": "csvwrite(stdout, A)",
        "save": 'save("-text", "-", "A")',
        "save vectors": 'save("-text", "-", "x", "y")',
        "save ascii": 'save("-ascii", "-", "A")',
        "jsonencode": "disp(jsonencode(A))",
    },
)


def printed(samples: list[Sample]) -> Iterator[Printed]:
    for console in [PARI, R, OCTAVE]:
        script, asked = [], []
        for sample in samples:
            if console is PARI or not sample.has_fractions:
                script.append(console.setup(sample))
                for name, statement in (console.table if sample.is_table else console.polynomial).items():
                    script += [console.mark, statement]
                    asked.append((f"{console.name} {name}", sample))
        done = subprocess.run(console.command, input="\n".join(script) + "\n", capture_output=True, text=True)
        # Octave's saved files name the user and the machine.
        texts = re.sub(r"(# Created by Octave [\d.]+).*", r"\1", done.stdout).split("@@\n")[1:]
        if len(texts) != len(asked):
            raise RuntimeError(f"{console.name} stopped early: {done.stderr}")
        for (form, sample), text in zip(asked, texts, strict=False):
            # A larger scale factor rounds x away, so that the display is of another table.
            if not (sample.is_table and "scaled" in form and max(map(abs, sum(sample.pairs, ()))) >= 1000):
                yield Printed(form, sample, text)

"""Running a command inside this process, and what comes of it: results, plots, warnings and exceptions."""

from __future__ import annotations

import json
import os
import re
import sys
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from types import FrameType
from typing import Any

from . import _native
from ._notation import entries, formula
from ._numbers import from_native, latex

# The keywords that are not spelt as their options are.
_KEYWORDS = {"from": "interval", "to": "interval", "in": "region", "for": "index", "true": "truth"}

# The fields of a result whose text may look like a number and is not one.
_WORDS = {"text", "bits", "hex", "steps"}

_DECIMAL = re.compile(r"-?(\d+\.\d*|\d+(\.\d*)?E-?\d{1,17})")
_NUMBER = re.compile(r"-?(inf|[\d.]+(/\d+|E-?\d+)?)?([-+]?([\d.]+(/\d+|E-?\d+)?)?i)?")


class PrecisionWarning(UserWarning):
    """A result has fewer digits than it seems to, or its input may have been meant in another way."""


class ConvergenceError(ArithmeticError):
    """A method failed. `result` has its steps."""

    result: Result


def _reworded(message: str) -> str:
    """A command's message, with keywords in place of options. Lines that quote the input are left alone."""
    first, newline, rest = re.split(r"\n+(Usage:|For more information)", message)[0].partition("\n")

    def reword(text: str) -> str:
        text = text.replace("--from and --to", "an interval").replace("--exact", "exact=True")
        text = re.sub(r"--(order|over) (\w+)", r'\1="\2"', text)
        text = re.sub(r"--(digits) (\d+)", r"\1=\2", text)
        return re.sub(
            r"'?(?<![\w-])--([a-z][a-z-]+)(?: ?<[^>]*>\.*)?'?",
            lambda found: f"`{_KEYWORDS.get(found[1], found[1].replace('-', '_'))}`",
            text,
        )

    return reword(first) + newline + (rest if rest.endswith("^") else reword(rest))


def _warn(message: str) -> None:
    """Names the first caller outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__package__") in (__package__, "") and frame.f_back:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, PrecisionWarning, stacklevel=level)


@dataclass(frozen=True)
class Transcript:
    """All that a command printed and found."""

    blocks: list[dict[str, str]]
    answer: str | None
    roots: list[Any]

    def texts(self, *kinds: str) -> list[str]:
        return [block["text"] for block in self.blocks if block["kind"] in kinds]

    @property
    def notes(self) -> list[str]:
        return [_reworded(note) for note in self.texts("note")]

    @property
    def text(self) -> str:
        lines = [text.rstrip("\n") for text in self.texts("text", "math")]
        return "\n".join(lines + [f"note: {note}" for note in self.notes])

    @property
    def latex(self) -> str | None:
        """None if it is too long to typeset, so that a notebook shows the text."""
        shown = [block.get("tex") for block in self.blocks if block["kind"] in ("text", "math")]
        rows = [*shown, *map(_native.text_tex, self.notes)]
        if not shown or None in rows:
            return None
        stacked = " \\\\\n".join(map(str, rows))
        return latex(stacked if len(rows) == 1 else f"\\begin{{array}}{{l}}\n{stacked}\n\\end{{array}}")

    @property
    def fields(self) -> dict[str, Any]:
        """What `--json` printed."""
        found: dict[str, Any] = json.loads("".join(self.texts("text")) or "{}")
        return found


@dataclass(frozen=True)
class Command:
    """A command line, with the files that it may read."""

    name: str
    arguments: tuple[str, ...]
    options: dict[str, Any] = field(default_factory=dict)
    files: dict[str, bytes] = field(default_factory=dict)

    def having(self, **options: object) -> Command:
        return replace(self, options=self.options | written(options))

    def attempt(self) -> tuple[Transcript, dict[str, str] | None]:
        words = [self.name]
        for name, value in self.options.items():
            option = "--" + name.rstrip("_").replace("_", "-")
            words += [option] if value is True else [f"{option}={item}" for item in value]
        text, roots = _native.run([*words, "--", *self.arguments], self.files)
        reply = json.loads(text)
        return Transcript(reply["blocks"], reply["answer"], roots), reply["error"]

    def run(self, *, warns: bool = True) -> Transcript:
        transcript, error = self.attempt()
        if error and error["kind"] == "NotConverged":
            failure = ConvergenceError(_reworded(error["text"]))
            failure.result = Result(self.having(json=None), transcript)
            raise failure
        if error:
            raise _native.exception_type(error["kind"])(_reworded(error["text"]))
        for warning in transcript.texts("warning") if warns else ():
            _warn(_reworded(warning))
        return transcript

    def result(self, drawing: Command | None = None) -> Result:
        return Result(self, self.having(json=True).run(), drawing)

    def plot(self) -> Plot:
        return Plot(self.having(output="plot.svg").run().texts("plot")[0])


def written(options: dict[str, object]) -> dict[str, Any]:
    """Each option as True or as its values in text. One that is None or False has no values."""

    def values(value: object) -> Any:
        if value is None or isinstance(value, bool):
            return value or []
        items = entries(value)
        return [formula(item) for item in ([value] if items is None else items)]

    return {name: values(value) for name, value in options.items()}


def command(name: str, *arguments: str, **options: object) -> Command:
    return Command(name, arguments, written(options))


def ends(interval: Iterable[object] | None) -> dict[str, object]:
    """The options for an interval."""
    if interval is None:
        return {}
    pair = entries(interval)
    if pair is None or len(pair) != 2:
        raise TypeError("an interval is a pair of numbers, such as (0, 'pi')")
    return {"from_": pair[0], "to": pair[1]}


def parsed(text: str) -> Any:
    """A result that a command remembered."""
    return from_native(_native.Number.parse(text))


def _converted(name: str, value: Any) -> Any:
    """A field of JSON, with numbers for their text. A decimal keeps just the digits that were printed."""
    if isinstance(value, list):
        return [_converted(name, item) for item in value]
    if isinstance(value, dict):
        return {key: _converted(key, item) for key, item in value.items()}
    if not isinstance(value, str) or name in _WORDS or value in ("", "-"):
        return value
    if _DECIMAL.fullmatch(value):
        return Decimal(value)
    return parsed(value) if _NUMBER.fullmatch(value) else value


@dataclass(frozen=True, repr=False)
class Plot:
    """A picture, which a notebook shows."""

    svg: str

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the SVG file, whole or not at all."""
        if Path(path).suffix.lower() != ".svg":
            raise ValueError("a plot is SVG, so the name must end in .svg")
        target = Path(path).resolve()
        draft = target.with_name(f".{target.name}.{os.urandom(8).hex()}")
        try:
            draft.write_text(self.svg, encoding="utf-8")
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return "<Plot: save() writes it as SVG>"


class Result:
    """What a method found. It prints as the command's output does, and is typeset in a notebook.

    Each field of the command's JSON is an attribute, such as `error`, `coefficients` or `iterations`, and `dir` lists
    them. Their numbers are int, Fraction, or a Decimal of the digits printed. `value` loses nothing.
    """

    def __init__(self, source: Command, transcript: Transcript, drawing: Command | None = None) -> None:
        self._source, self._drawing = source, drawing
        self._answer, self._fields, self._notes = transcript.answer, transcript.fields, transcript.notes

    @cached_property
    def _shown(self) -> Transcript:
        return self._source.attempt()[0]

    @property
    def notes(self) -> list[str]:
        """What was assumed about the input, and remarks on the result."""
        return list(self._notes)

    @property
    def value(self) -> Any:
        """The root, the integral, the last row or the polynomial, with all that is known of it, or None."""
        from ._poly import Poly

        if self._answer is None:
            return None
        return Poly(self._answer) if self._source.name in ("fit", "approx") else parsed(self._answer)

    def plot(self) -> Plot:
        """The fit over its data, or the errors of an approximation, a table or an iteration."""
        if self._drawing is None:
            raise TypeError("this result has no plot")
        return self._drawing.plot()

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._fields:
            raise AttributeError(f"this result has no field {name!r}")
        return _converted(name, self._fields[name])

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._fields})

    def __float__(self) -> float:
        return float(self.value)

    def __repr__(self) -> str:
        return self._shown.text

    def _repr_latex_(self) -> str | None:
        return self._shown.latex

"""How the package behaves in a process: errors, threads, signals, its command and its notebook."""

import doctest
import signal
import subprocess
import sys
import threading
from pathlib import Path

import nbformat
import numtower
import pytest
from nbclient import NotebookClient

PACKAGE = Path(__file__).parent.parent
LONG_JOB = "numtower.roots('x^3000 - x - 1', 3000)"


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: numtower.Sci("1.2.3"), ValueError, None),
        (lambda: numtower.roots("x^2 +"), ValueError, None),
        (lambda: numtower.roots([1.0, float("nan")], order="ascending"), ValueError, "finite"),
        (lambda: numtower.roots(object()), TypeError, "object"),
        (lambda: numtower.evaluate("1/0"), ZeroDivisionError, "zero"),
        (lambda: numtower.evaluate("9^9^9^9"), OverflowError, None),
        (lambda: numtower.integrate("1/x", (-1, 1)), (ValueError, ZeroDivisionError), "0"),
        (lambda: numtower.solve(abs, 1), TypeError, "text"),
    ],
)
def test_errors_are_ordinary(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_other_threads_run_meanwhile():
    worker = threading.Thread(target=numtower.roots, args=("x^200 - x - 1", 200))
    worker.start()
    turns = 0
    while worker.is_alive():
        worker.join(0.001)
        turns += 1
    assert turns > 10


def test_ctrl_c_stops_a_long_job():
    script = f"""
import numtower, signal, threading
threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
try:
    {LONG_JOB}
except KeyboardInterrupt:
    print("stopped", numtower.evaluate("1 + 1"))
"""
    done = subprocess.run(
        [sys.executable, "-c", script],
        capture_output=True,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert done.stdout == "stopped 2\n"


def test_importing_needs_neither_numpy_nor_sympy():
    script = "import sys, numtower; numtower.roots([1, 2], order='ascending'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert {"numtower", "numpy", "sympy"} & set(loaded) == {"numtower"}


def test_the_command_is_installed():
    command = Path(sys.executable).with_name("numtower")
    assert subprocess.check_output([command, "eval", "1/3 + 1/6"], text=True) == "1/2\n"
    assert subprocess.run([command, "eval", "1/0"], capture_output=True).returncode == 2


@pytest.mark.parametrize(
    "name", ["numtower", *(f"numtower._{n}" for n in ["course", "formats", "numbers", "poly", "roots"])]
)
def test_docstrings(name):
    # The classes name the package as their module, so doctest finds them only there.
    assert doctest.testmod(sys.modules[name], extraglobs=vars(numtower)).failed == 0


@pytest.mark.parametrize("page", ["README.md", "../../docs/python.md"])
def test_the_manual(page):
    failed, attempted = doctest.testfile(str(PACKAGE / page), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)


def test_the_notebook_runs():
    notebook = nbformat.read(PACKAGE / "roots-and-rounding.ipynb", as_version=4)
    NotebookClient(notebook).execute()
    kinds = {kind for cell in notebook.cells for output in cell.get("outputs", []) for kind in output.get("data", {})}
    assert {"text/latex", "image/svg+xml"} <= kinds

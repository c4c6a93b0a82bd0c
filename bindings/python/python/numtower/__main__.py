"""The `numtower` command."""

import signal
import sys

from numtower import _native


def main() -> int:
    # Python's handler only sets a flag, which the command never looks at.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.main(sys.argv[1:], [sys.executable, __file__])


if __name__ == "__main__":
    sys.exit(main())

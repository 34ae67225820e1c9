"""Gousset: opens the window, or hands over to a command."""

import sys
from pathlib import Path

from core.commands import run


def open_window(path: Path | None, language: str | None) -> int:
    from gui.shell.application import run as run_window

    return run_window(path, language)


def main() -> int:
    if getattr(sys, "frozen", False):
        from multiprocessing import freeze_support

        freeze_support()  # The standalone application starts its worker processes as itself.
    return run(sys.argv[1:], open_window)


if __name__ == "__main__":
    sys.exit(main())

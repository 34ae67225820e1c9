"""The command line. Its exit status is 0 if all holds, 1 if a joint fails, 2 for bad input."""

from core.commands.dispatch import run

__all__ = ["run"]

"""How slow work is watched and stopped."""

from collections.abc import Callable

Progress = Callable[[int, int], None]
"""Called with what is done and the total. Whatever it raises stops the work."""

IsCancelled = Callable[[], bool]


class Cancelled(Exception):
    """The caller stopped the work. No file is written."""


def stop_if(cancelled: IsCancelled | None) -> None:
    if cancelled and cancelled():
        raise Cancelled

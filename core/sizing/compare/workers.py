"""Shares the series of options out between this process and one more for each other core."""

import inspect
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import FIRST_COMPLETED, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from multiprocessing.synchronize import Event, Lock
from typing import NamedTuple

from core.checks import check_as_stated
from core.language import Text
from core.model import Fastener, Joint
from core.progress import IsCancelled
from core.sizing.compare.options import Option
from core.sizing.compare.series import Series
from core.sizing.results import GroupWorking, Sizing

_POLL = 0.05
"""Seconds between two looks at whether the user has cancelled."""

Texts = tuple[Text, ...]
Sent = tuple[Fastener, float | None, Joint, Texts, tuple[GroupWorking, ...], Texts, Texts]
"""An option without its checks, which cannot cross from one process to another."""


class _Shared(NamedTuple):
    """`stop` ends the comparison. Whoever takes a series' lock sizes that series."""

    stop: Event
    claims: list[Lock]


_shared: list[_Shared] = []
"""In a worker, what it shares with the comparison."""


def usable_cores() -> int:
    """One, where a worker would run the user's script again as it starts.

    Python starts each worker by importing the main script, which must therefore keep its work
    under `if __name__ == "__main__"`.
    """
    main = sys.modules["__main__"]
    if multiprocessing.parent_process() is not None:
        return 1
    if hasattr(main, "__file__") and not getattr(sys, "frozen", False):
        try:
            if "__main__" not in inspect.getsource(main):
                return 1
        except (OSError, TypeError):
            return 1
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _end_with_parent() -> None:
    """A worker whose parent was killed would otherwise wait for work for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _start(shared: _Shared) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which sets `stop`.
    _shared.append(shared)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _sent(option: Option) -> Sent:
    sizing = option.sizing
    findings = sizing.advice, sizing.working, sizing.relaxed, sizing.additions
    return option.fastener, option.thickness, sizing.joint, *findings


def _size(number: int, series: Series) -> list[Sent]:
    stop, claims = _shared[0]
    if stop.is_set() or not claims[number].acquire(block=False):
        return []
    return list(map(_sent, series.options(stop.is_set)))


def _received(series: Series, sent: Sent) -> Option:
    fastener, thickness, joint, advice, working, relaxed, additions = sent
    sizing = Sizing(check_as_stated(joint, series.basis), advice, working, relaxed, additions)
    return Option(fastener, thickness, sizing)


def options_of(
    every: Sequence[Series], processes: int, cancelled: IsCancelled | None
) -> Generator[Option, None, None]:
    """Each process takes the next series that is free. This one starts at once, on the first."""
    # Forking is not safe in a process that has threads, as the window's does.
    context = multiprocessing.get_context("spawn")
    shared = _Shared(context.Event(), [context.Lock() for _ in every])
    pool = ProcessPoolExecutor(processes - 1, context, _start, (shared,))
    try:
        waiting = {pool.submit(_size, n, every[n]): n for n in range(1, len(every))}
        free = list(waiting.items())
        yield from every[0].options(cancelled)
        while waiting and not (cancelled and cancelled()):
            done, _ = wait(waiting, 0 if free else _POLL, FIRST_COMPLETED)
            for future in done:
                series = every[waiting.pop(future)]
                try:
                    yield from (_received(series, sent) for sent in future.result())
                except BrokenProcessPool:
                    yield from series.options(cancelled)  # The system has ended the workers.
            if free:
                future, number = free.pop(0)
                if future in waiting and shared.claims[number].acquire(block=False):
                    del waiting[future]
                    yield from every[number].options(cancelled)
    finally:
        shared.stop.set()
        pool.shutdown(wait=True, cancel_futures=True)

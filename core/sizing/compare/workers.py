"""Sizes series of options in other processes, one for each core."""

import inspect
import multiprocessing
import os
import signal
import sys
from collections.abc import Generator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from multiprocessing.synchronize import Event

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

_stops: list[Event] = []
"""In a worker, the event by which the comparison stops it."""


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


def _start(stop: Event) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which sets `stop`.
    _stops.append(stop)


def _sent(option: Option) -> Sent:
    sizing = option.sizing
    findings = sizing.advice, sizing.working, sizing.relaxed, sizing.additions
    return option.fastener, option.thickness, sizing.joint, *findings


def _size(series: Series) -> list[Sent]:
    stopped = _stops[0].is_set
    return [] if stopped() else list(map(_sent, series.options(stopped)))


def _received(series: Series, sent: Sent) -> Option:
    fastener, thickness, joint, advice, working, relaxed, additions = sent
    sizing = Sizing(check_as_stated(joint, series.basis), advice, working, relaxed, additions)
    return Option(fastener, thickness, sizing)


def options_of(
    every: Sequence[Series], workers: int, cancelled: IsCancelled | None
) -> Generator[Option, None, None]:
    """In order. The first series is sized here while the workers start, so it comes at once."""
    # Forking is not safe in a process that has threads, as the window's does.
    context = multiprocessing.get_context("spawn")
    stop = context.Event()
    pool = ProcessPoolExecutor(workers, context, _start, (stop,))
    try:
        futures: list[Future[list[Sent]]] = [pool.submit(_size, series) for series in every[1:]]
        yield from every[0].options(cancelled)
        for series, future in zip(every[1:], futures, strict=True):
            while not wait([future], _POLL).done:
                if cancelled and cancelled():
                    return
            try:
                yield from (_received(series, sent) for sent in future.result())
            except BrokenProcessPool:
                yield from series.options(cancelled)  # The system has ended the workers.
    finally:
        stop.set()
        pool.shutdown(wait=True, cancel_futures=True)

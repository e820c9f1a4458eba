"""Long NumPy steps on a thread, where they leave the interpreter to the search for plans."""

from __future__ import annotations

from collections.abc import Callable, Generator
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

_T = TypeVar("_T")

_LEAST_WORK = 200_000


def in_background(step: Callable[[], _T], work: int) -> Generator[int, None, _T]:
    """The others get a turn of `work` meanwhile, however long it takes, so a seed repeats."""
    if work < _LEAST_WORK:
        yield work
        return step()
    thread = ThreadPoolExecutor(1, "relayplan-bound")
    result = thread.submit(step)
    thread.shutdown(wait=False)
    yield work
    return result.result()

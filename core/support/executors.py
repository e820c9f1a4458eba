"""Runs tasks on an executor: this machine's threads, or a cluster that the caller brings."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from typing import TypeVar

from .progress import Progress

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")

_MOST_THREADS = 4  # NumPy holds Python's lock too often for more to help
_QUEUED_FOR_A_CLUSTER = 256
_SECONDS_A_CHECK = 0.1


def results_in_order(
    work: Callable[[_Task], _Result],
    tasks: Iterable[_Task],
    executor: Executor | None,
    progress: Progress,
) -> Generator[tuple[_Task, _Result], None, None]:
    """Each task with its result. Only a few tasks are made ahead, and a cancel drops those."""
    threads = min(os.cpu_count() or 1, _MOST_THREADS)
    pool = executor or ThreadPoolExecutor(threads, "relayplan")
    most_queued = _QUEUED_FOR_A_CLUSTER if executor else 3 * threads
    queued: deque[tuple[_Task, Future[_Result]]] = deque()

    def oldest() -> tuple[_Task, _Result]:
        progress.check()
        while not wait([queued[0][1]], _SECONDS_A_CHECK).done:
            progress.check()
        task, future = queued.popleft()
        return task, future.result()

    try:
        for task in tasks:
            progress.check()
            queued.append((task, pool.submit(work, task)))
            if len(queued) >= most_queued:
                yield oldest()
        while queued:
            yield oldest()
    finally:
        for _, future in queued:
            future.cancel()
        if pool is not executor:
            pool.shutdown(wait=False)

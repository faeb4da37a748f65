"""A second process that shares the building of parts."""

import importlib
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from typing import TypeVar

from rancang.startup import start_quickly

Job = TypeVar("Job")
Result = TypeVar("Result")


@contextmanager
def helper_process() -> Iterator[Executor | None]:
    """Started early, it loads the CAD kernel while this process is still sizing. None on a single core."""
    if (os.cpu_count() or 1) < 2:
        yield None
        return
    # A forked child inherits the kernel's thread pool without its threads, and hangs.
    pool = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _start)
    pool.submit(_load_kernel)
    try:
        yield pool
    finally:
        for process in multiprocessing.active_children():
            process.terminate()
        pool.shutdown(cancel_futures=True)


def _start() -> None:
    start_quickly()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _load_kernel() -> None:
    importlib.import_module("rancang.solids.store")


def shared_out(
    work: Callable[[Job], Result], jobs: Sequence[Job], helper: Executor | None
) -> Iterator[tuple[Job, Result]]:
    """The helper starts at once from the last job; this process takes them from the first, as results are asked for."""
    try:
        futures = [helper.submit(work, job) for job in reversed(jobs)][::-1] if helper else []
    except BrokenExecutor:
        futures = []

    def result(number: int) -> Result:
        with suppress(BrokenExecutor):
            if futures and not futures[number].cancel():
                return futures[number].result()
        return work(jobs[number])

    return ((job, result(number)) for number, job in enumerate(jobs))

"""Running variants on this machine's cores, or on a Dask cluster."""

import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from typing import TypeVar

from rancang.helper import cores, stop_now, worker_pool
from rancang.inputs.errors import InputError, quoted

Job = TypeVar("Job")
Result = TypeVar("Result")

# An executor, and how many jobs to keep with it.
Workers = Callable[[], AbstractContextManager[tuple[Executor, int]]]

CONNECT_SECONDS = 10
MOST_LOCAL = 16  # each takes up to a gigabyte in a build
ON_A_CLUSTER = 64


@contextmanager
def _local() -> Iterator[tuple[Executor, int]]:
    count = min(cores(), MOST_LOCAL)
    pool = worker_pool(count)
    try:
        yield pool, 2 * count
    finally:
        stop_now(pool)


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Executor, int]]:
    try:
        from distributed import Client
    except ImportError as error:
        command = f'{sys.executable} -m pip install -e ".[cluster]"'
        raise InputError(f"--scheduler: needs Dask; in Rancang's folder, run: {command}") from error
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"--scheduler: no Dask scheduler answers at {quoted(address)}") from error
    with client:
        try:
            client.wait_for_workers(1, timeout=CONNECT_SECONDS)
        except OSError as error:
            raise InputError(f"--scheduler: the scheduler at {quoted(address)} has no workers") from error
        yield client.get_executor(pure=False), max(ON_A_CLUSTER, 2 * sum(client.nthreads().values()))


def workers_at(scheduler: str | None) -> Workers:
    return _local if scheduler is None else partial(_cluster, scheduler)


def run_all(
    work: Callable[[Job], Result], jobs: Iterable[tuple[int, Job]], workers: Workers
) -> Iterator[tuple[int, Result | BaseException]]:
    """Each job's number with its result or its error, as they finish.

    A process that dies takes its pool with it, so the jobs that were under way are tried again alone, in a new one.
    """
    fresh, suspects = iter(jobs), deque[tuple[int, Job]]()
    while True:
        with workers() as (executor, room):
            running: dict[Future[Result], tuple[int, Job]] = {}
            broken = False
            while not broken:
                alone = bool(suspects)
                while len(running) < (1 if alone else room) and (
                    job := suspects.popleft() if alone else next(fresh, None)
                ):
                    running[_submit(executor, work, job[1])] = job
                if not running:
                    return
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    job, error = running.pop(future), future.exception()
                    broken |= isinstance(error, BrokenExecutor)
                    if isinstance(error, BrokenExecutor) and not alone:
                        suspects.append(job)
                    else:
                        yield job[0], error or future.result()
            suspects += running.values()


def _submit(executor: Executor, work: Callable[[Job], Result], job: Job) -> Future[Result]:
    try:
        return executor.submit(work, job)
    except BrokenExecutor as error:
        failed: Future[Result] = Future()
        failed.set_exception(error)
        return failed

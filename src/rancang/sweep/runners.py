"""Running variants on this machine's cores, or on a Dask cluster."""

import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import AbstractContextManager, contextmanager
from itertools import islice
from typing import Any, TypeVar

from rancang.runtime.workers import Workers, cores
from rancang.text.errors import InputError, quoted

Job = TypeVar("Job")
Result = TypeVar("Result")

# A way to submit a job, and how many to keep under way.
Runner = AbstractContextManager[tuple[Callable[..., Future[Any]], int]]

CONNECT_SECONDS = 10
ON_A_CLUSTER = 64


@contextmanager
def _local() -> Iterator[tuple[Callable[..., Future[Any]], int]]:
    with Workers(cores()) as workers:
        yield workers.submit, 2 * workers.count


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Callable[..., Future[Any]], int]]:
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
        yield client.get_executor(pure=False).submit, max(ON_A_CLUSTER, 2 * sum(client.nthreads().values()))


def runner_at(scheduler: str | None) -> Runner:
    return _local() if scheduler is None else _cluster(scheduler)


def run_all(
    work: Callable[[Job], Result], jobs: Iterable[tuple[int, Job]], runner: Runner
) -> Iterator[tuple[int, Result | BaseException]]:
    """Each job's number with its result or its error, as they finish."""
    waiting, running = iter(jobs), dict[Future[Result], int]()
    with runner as (submit, room):
        while True:
            running |= {submit(work, job): number for number, job in islice(waiting, room - len(running))}
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                yield running.pop(future), future.exception() or future.result()

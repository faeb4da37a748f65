"""A second process that shares a build's work.

The two take jobs by making files, not through a queue: the CAD kernel holds Python's lock for seconds at a time, and a
queue would stand still meanwhile.
"""

import importlib
import multiprocessing
import os
import pickle
import shutil
import signal
import tempfile
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

from rancang.startup import start_quickly

Job = TypeVar("Job")
Result = TypeVar("Result")

HAND_OVER = 0.004  # seconds for the pool's own threads to pass a task on


@dataclass(frozen=True)
class Claims:
    folder: Path

    def take(self, number: int) -> bool:
        """True for the first process that asks."""
        try:
            (self.folder / str(number)).touch(exist_ok=False)
        except FileExistsError:
            return False
        return True


@dataclass(frozen=True)
class Offer(Generic[Result]):
    """Files that the helper writes aside, so that a build that stops leaves nobody writing in the user's folder."""

    claims: Claims
    wait: Callable[[], Result | None]

    def withdraw(self) -> bool:
        """True if the helper has not begun; then it never will."""
        return self.claims.take(0)

    def collect(self, folder: Path) -> Result | None:
        """Waits, and copies the files here. None if the helper has not written them."""
        if (result := self.wait()) is not None:
            # Not moved: on Windows, a file renamed out of a temporary folder can be opened only by its owner.
            written = self.claims.folder / "files"
            for path in sorted(written.rglob("*")):
                copy = folder / path.relative_to(written)
                if path.is_dir():
                    copy.mkdir(exist_ok=True)
                else:
                    shutil.copyfile(path, copy)
        return result


@dataclass(frozen=True)
class Helper:
    pool: ProcessPoolExecutor
    scratch: Path

    def new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.scratch))

    def stop(self) -> None:
        stop_now(self.pool)

    def offer(self, write: Callable[[Path], Result]) -> Offer[Result]:
        claims = Claims(self.new_folder())
        return Offer(claims, self.start(_take_up, claims, write))

    def start(self, task: Callable[..., Result], *arguments: object) -> Callable[[], Result | None]:
        """Returns a function that waits for the result, which is None if the helper has died."""
        future: Future[Result] | None = None
        with suppress(BrokenExecutor):
            future = self.pool.submit(task, *arguments)
            time.sleep(HAND_OVER)

        def wait() -> Result | None:
            with suppress(BrokenExecutor):
                return future.result() if future else None
            return None

        return wait


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def worker_pool(workers: int) -> ProcessPoolExecutor:
    # A forked child inherits the kernel's thread pool without its threads, and hangs.
    return ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start)


def stop_now(pool: ProcessPoolExecutor) -> None:
    for process in multiprocessing.active_children():
        process.terminate()
    pool.shutdown(cancel_futures=True)


@contextmanager
def helper_process() -> Iterator[Helper | None]:
    """Started early, it loads the CAD kernel while this process is still sizing. None on a single core."""
    if cores() < 2:
        yield None
        return
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        pool = worker_pool(1)
        pool.submit(_load_kernel)
        try:
            yield Helper(pool, Path(scratch))
        finally:
            stop_now(pool)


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


def _take_up(claims: Claims, write: Callable[[Path], Result]) -> Result | None:
    (claims.folder / "files").mkdir()
    return write(claims.folder / "files") if claims.take(0) else None


def _work_backwards(claims: Claims, count: int) -> bool:
    if (claims.folder / str(count - 1)).exists():
        return True  # it was busy, and the other process has done them all
    work, jobs = pickle.loads((claims.folder / "jobs").read_bytes())
    done = {}
    for number in reversed(range(count)):
        if not claims.take(number):
            break
        done[number] = work(jobs[number])
    (claims.folder / "done").write_bytes(pickle.dumps(done))
    return True


def shared_out(
    work: Callable[[Job], Result],
    jobs: Sequence[Job],
    helper: Helper | None,
    first: Callable[[], object] = lambda: None,
) -> list[Result]:
    """This process does `first` and then starts from the first job; the helper, once it is free, from the last."""
    if helper is None or len(jobs) < 2:
        first()
        return [work(job) for job in jobs]
    claims = Claims(helper.new_folder())
    (claims.folder / "jobs").write_bytes(pickle.dumps((work, jobs)))
    finished = helper.start(_work_backwards, claims, len(jobs))
    first()
    done: dict[int, Any] = {}
    for number, job in enumerate(jobs):
        if not claims.take(number):
            done |= pickle.loads((claims.folder / "done").read_bytes()) if finished() else {}
            break
        done[number] = work(job)
    return [done[number] if number in done else work(job) for number, job in enumerate(jobs)]

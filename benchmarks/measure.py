"""Timing a command, with the peak memory of all its processes."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import psutil

POLL = 0.1


@dataclass(frozen=True)
class Run:
    seconds: float
    gigabytes: float


def run(*words: str | Path, cache: Path | None = None) -> Run:
    environment = os.environ | ({"RANCANG_CACHE": str(cache)} if cache else {})
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(
        [sys.executable, *map(str, words)], env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    while True:
        try:
            status = process.wait(POLL)
            break
        except psutil.TimeoutExpired:
            with suppress(psutil.Error):
                peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
    if status:
        raise SystemExit(f"{' '.join(map(str, words))} ended with status {status}")
    return Run(time.perf_counter() - start, peak / 1e9)


@dataclass
class Results:
    """K is taken again for each machine and after each long run, because a shared machine's speed drifts."""

    units: list[float] = field(default_factory=list)
    over: int = 0

    def take_unit(self) -> None:
        self.units.append(run("-c", "import cadquery").seconds)

    def hold(self, name: str, value: float, limit: float, unit: str, more: str = "", *, least: bool = False) -> None:
        missed = value < limit if least else value > limit
        self.over += missed
        bound = f"at {'least' if least else 'most'} {limit:g}"
        print(f"{name:48} {value:6.2f} {unit:2} {bound:13} {more}{'  MISSED' * missed}", flush=True)

    def timed(self, name: str, limit: float, *words: str | Path, cache: Path | None = None, repeats: int = 1) -> Run:
        """The median run. Where it is repeated, each run starts from a copy of the cache as it stands."""
        runs = []
        for _ in range(repeats):
            with tempfile.TemporaryDirectory() as scratch:
                used = shutil.copytree(cache, Path(scratch, "cache")) if cache and repeats > 1 else cache
                runs.append(run("-m", "rancang", *words, cache=used))
            if runs[-1].seconds > 3 * self.units[-1]:
                self.take_unit()
        found = sorted(runs, key=lambda each: each.seconds)[repeats // 2]
        self.hold(name, found.seconds / statistics.median(self.units[-3:]), limit, "K", f"{found.gigabytes:.2f} GB")
        return found

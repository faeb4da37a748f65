"""Times the commands in multiples of a bare `import cadquery`, called K, measured between them."""

import statistics
import subprocess
import sys
import tempfile
import time

from rancang.machines import machine_names

ROUNDS = 3
BARE_IMPORT = ("-c", "import cadquery")


def seconds(*words: str) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, *words], check=True, capture_output=True)
    return time.perf_counter() - start


def commands(folder: str) -> list[tuple[tuple[str, ...], float]]:
    """Each with the most that it may take, in K."""
    timed: list[tuple[tuple[str, ...], float]] = [(("--help",), 0.15)]
    for machine in machine_names():
        build = ("build", machine, "--out", folder)
        timed += [(("size", machine), 1.2), ((*build, "--only", "step"), 5), (build, 12)]
    return timed


def main() -> int:
    over = 0
    with tempfile.TemporaryDirectory() as folder:
        timed = commands(folder)
        bare: list[float] = []
        times: dict[tuple[str, ...], list[float]] = {words: [] for words, _ in timed}
        for _ in range(ROUNDS):
            bare.append(seconds(*BARE_IMPORT))
            for words in times:
                times[words].append(seconds("-m", "rancang", *words))
    unit = statistics.median(bare)
    print(f"1 K = {unit:.2f} s; medians of {ROUNDS} runs")
    for words, limit in timed:
        ratio = statistics.median(times[words]) / unit
        over += ratio > limit
        shown = " ".join(word for word in words if word not in ("--out", folder))
        print(f"{shown:40} {ratio:5.2f} K, limit {limit:g} K{'  OVER' if ratio > limit else ''}")
    return 1 if over else 0


if __name__ == "__main__":
    sys.exit(main())

"""The commands, in multiples of a bare `import cadquery`."""

from pathlib import Path

from measure import Results

from rancang import load
from rancang.machines import machine_names, size_machine, studies_of

CHANGES = {"gearbox": "gears.teeth=12/38 18/32 21/29 24/26", "paratrike": "pilot.mass=80"}
USUAL_CHANGE = "rider.mass=110"
# This resizes every gear and shaft, so the cache holds nothing of weight, and the limit is that of an empty one.
EVERYTHING_CHANGES = {"gearbox": "engine.torque=11"}


def commands(results: Results, scratch: Path) -> None:
    results.timed("--help", 0.15, "--help", repeats=3)
    pair = "module=2", "teeth1=19", "teeth2=38", "torque=3kgf*m", "speed=2000"
    results.timed("calc", 0.5, "calc", "gear-pair", *pair, repeats=3)
    for machine in machine_names():
        out, cache = scratch / machine, scratch / f"{machine}-cache"
        build, change = ("build", machine, "--out", out), CHANGES.get(machine, USUAL_CHANGE)
        results.take_unit()
        results.timed(f"{machine}: size", 1.2, "size", machine, repeats=3)
        results.timed(
            f"{machine}: --only step, empty cache", 5, *build, "--only", "step", cache=scratch / f"{machine}-other"
        )
        whole = results.timed(f"{machine}: every output, empty cache", 12, *build, cache=cache)
        results.hold(f"{machine}: its memory", whole.gigabytes, 1.5, "GB")
        results.hold(f"{machine}: its STEP file", (out / f"{machine}.step").stat().st_size / 1e6, 12, "MB")
        results.timed(f"{machine}: nothing changed", 0.5, *build, cache=cache, repeats=3)
        results.timed(f"{machine}: {change}", 6, *build, "--set", change, cache=cache, repeats=3)
        if change := EVERYTHING_CHANGES.get(machine, ""):
            results.timed(f"{machine}: {change}", 12, *build, "--set", change, cache=cache)


def sweep(results: Results, scratch: Path) -> None:
    grid = "--vary", "rider.mass=60kg..150kg:40", "--vary", "chain.wheel_teeth=24,26,28,30,32"
    results.take_unit()
    results.timed("helicle: sweep of 200", 25, "sweep", "helicle", *grid, "--out", scratch / "sweep")


def stress(results: Results, scratch: Path) -> None:
    for machine in machine_names():
        design = load(machine)
        results.take_unit()
        for study in studies_of(design, *size_machine(design)):
            name = f"stress {machine} {study.part}"
            found = results.timed(name, 20, "stress", machine, study.part, "--out", scratch / "stress")
            results.hold(f"{name}: memory", found.gigabytes, 4, "GB")

"""Whether ten times the parts take ten times the time and memory, to build, verify and write as STEP."""

import json
import math
import subprocess
import sys
import threading
import time
from pathlib import Path

import psutil
from measure import Results

from rancang.elements.chain import lay_chain
from rancang.elements.skeleton import OPEN, Coped, Member, Skeleton
from rancang.export.step import write_assembly_step
from rancang.mechanisms.chain_drive.assembly import hang_chain
from rancang.mechanisms.weldment.assembly import weldment
from rancang.model.tree import Model
from rancang.solids.store import Store
from rancang.stock.catalogue import Catalogue
from rancang.stock.rows import Chain, Material
from rancang.stock.tubes import read_tube
from rancang.verify.fit import Fit
from rancang.working.sheet import Sheet

MOST = 15  # times, for ten times the parts


def _model(kind: str, times: int) -> Model:
    if kind == "chain":
        drive = lay_chain(
            Sheet("", ""), Catalogue().find(Chain, "50"), (15, 28), (72 * times - 21.5) * 15.875 / 2, 0.01
        )
        return Model(hang_chain(drive, 0j, complex(drive.centres), 0).group, None, "")
    # A spine with ribs, no two alike, so that each must be built.
    steel, ribs, members = Catalogue().find(Material, "mild steel"), 4, []
    for bay in range(5 * times):
        ends = (400.0 * bay, 0.0, 0.0), (400.0 * bay + 400, 0.0, 0.0)
        members.append(Member(f"spine_{bay}", "", read_tube("50x3"), steel, *ends))
        for rib in range(ribs):
            x, number = 400.0 * bay + 50 + 100 * rib, ribs * bay + rib
            far = x + 30 * math.sin(number), 300.0 + number, 0.0
            members.append(
                Member(f"rib_{number}", "", read_tube("25x2"), steel, (x, 0, 0), far, (Coped(f"spine_{bay}"), OPEN))
            )
    return Model(weldment("frame", Skeleton(tuple(members))), None, "")


def _measure(kind: str, times: int, path: Path) -> None:
    process = psutil.Process()
    sizes, start = [process.memory_info().rss], time.perf_counter()

    def watch() -> None:
        while True:
            sizes.append(process.memory_info().rss)
            time.sleep(0.02)

    threading.Thread(target=watch, daemon=True).start()
    model, store = _model(kind, times), Store()
    fit = Fit(model.instances, store)
    assert not fit.clashes() and not fit.floating()
    write_assembly_step(model, store, path)
    print(json.dumps([len(model.instances), time.perf_counter() - start, (max(sizes) - sizes[0]) / 1e6]))


def growth(results: Results, scratch: Path) -> None:
    for kind in ("chain", "frame"):
        commands = ([sys.executable, __file__, kind, times, scratch / "growth.step"] for times in ("1", "10"))
        (few, *small), (many, *large) = (json.loads(subprocess.check_output(command)) for command in commands)
        for what, unit, before, after in zip(("time", "memory"), ("s", "MB"), small, large, strict=True):
            results.hold(
                f"{kind}, {few} to {many} parts: {what}",
                after / before,
                MOST,
                "x",
                f"{before:.3g} to {after:.3g} {unit}",
            )


if __name__ == "__main__":
    _measure(sys.argv[1], int(sys.argv[2]), Path(sys.argv[3]))

"""A gear and a sprocket against two other libraries, which go in an environment that is thrown away."""

import os
import subprocess
import sys
from pathlib import Path

from measure import Results

PEERS = ("py-gearworks==0.0.24", "bd-warehouse==0.4.0")
RACES = {
    "38-tooth gear, against py-gearworks": (
        "from rancang.solids.toothed import Gear, ToothForm",
        "Gear(ToothForm(2, 38), 12).build()",
        "from py_gearworks import SpurGear",
        "SpurGear(number_of_teeth=38, module=2, height=12).build_part()",
    ),
    "28-tooth sprocket, against bd-warehouse": (
        "from rancang.solids.toothed import Sprocket, SprocketForm; from rancang.stock.rows import Chain; "
        "from rancang.stock.catalogue import Catalogue; chain = Catalogue().find(Chain, '50')",
        "Sprocket(SprocketForm(chain, 28), 30).build()",
        "from bd_warehouse.sprocket import Sprocket",
        "Sprocket(num_teeth=28, chain_pitch=15.875, roller_diameter=10.16, thickness=8.9, bore_diameter=30)",
    ),
}


def _seconds(python: str | Path, setup: str, statement: str) -> float:
    script = f"import statistics, timeit; print(statistics.median(timeit.repeat({statement!r}, {setup!r}, number=1)))"
    return float(subprocess.check_output([python, "-c", script]))


def peers(results: Results, scratch: Path) -> None:
    uv, python = (
        (sys.executable, "-m", "uv", "--quiet"),
        scratch / "peers" / ("Scripts" if os.name == "nt" else "bin") / "python",
    )
    subprocess.run([*uv, "venv", "--python", sys.executable, scratch / "peers"], check=True)
    subprocess.run([*uv, "pip", "install", "--python", scratch / "peers", *PEERS], check=True)
    for name, race in RACES.items():
        ours, theirs = _seconds(sys.executable, *race[:2]), _seconds(python, *race[2:])
        results.hold(name, theirs / ours, 10, "x", f"{1000 * ours:.0f} ms against {1000 * theirs:.0f}", least=True)

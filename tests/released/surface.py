"""Every name that a user's program may rely on, as plain lists that two releases can be compared by."""

import csv
import json

import typer

from rancang.cli.main import app
from rancang.inputs.signature import options_of
from rancang.machines import schema_of

# These folders hold a file for each part or printed piece, so what is in them follows the design.
NAMED_AFTER_PARTS = ("step/", "stl/", "shop/dxf/")

# Enough of each element's keys that every one of its values and checks appears.
CALCULATIONS = [
    "gear-pair module=2 teeth1=12 teeth2=38 centres=50 torque=31.8 speed=1750 face=20",
    "gear-pair module=2 teeth1=20 teeth2=40 speed=1000",
    "chain type=50 teeth1=15 teeth2=28 centres=397 speed=728 power=420",
    "chain type=428 teeth1=15 speed=728",
    "bearing bore=15 radial=1kN axial=200 speed=1000 life=2000",
    "shaft power=350 speed=390 moment=12 bending_allowable=90 twist_limit=1 endurance=180 yield_strength=345",
    "spring force=1200 index=6 allowable=300 coils=8 free_length=150",
    "weld diameter=38 moment=150 shear=1030 allowable=65",
    "weld runs=2 leg=4 shear=8000",
    "weld runs=2 length=60 spacing=40 shear=3000 torque=50",
    "section tube=51x38x3 moment=400",
    "section tube=38x2 moment=100",
    "key diameter=20 torque=40",
    "bolt tension=8kN shear=3kN grip=30 wall=6",
    "bolt tension=2kN",
    "axle load=1200 outer=130 inner=100 height=180",
    "axle load=1200 overhang=60",
]


def result_names(result):
    fields = {*result, *(f"checks.{field}" for check in result["checks"] for field in check)}
    fields |= {f"{table}.{field}" for table in ("values", "picks") for row in result[table].values() for field in row}
    checks = {check["id"] for check in result["checks"]}
    return {"values": sorted(result["values"]), "checks": sorted(checks), "fields": sorted(fields)}


def build_names(machine, folder):
    files = [path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()]
    kept = {next((inside for inside in NAMED_AFTER_PARTS if name.startswith(inside)), name) for name in files}
    names = result_names(json.loads((folder / "sizing.json").read_bytes()))
    names |= {"keys": sorted(schema_of(machine).keys()), "files": sorted(name for name in kept if name[0] != ".")}
    for name in files:
        if name.endswith(".csv"):
            with (folder / name).open(encoding="utf-8-sig", newline="") as file:
                names[name] = next(csv.reader(file))
    return names


def option_names(functions):
    return {name: [option.name for option in options_of(function)] for name, function in functions.items()}


def command_names():
    commands = typer.main.get_command(app).commands
    return {name: sorted(flag for each in command.params for flag in each.opts) for name, command in commands.items()}

"""Sized paratrikes, which several test files share."""

from functools import cache

import rancang
from rancang.machines import size_machine
from rancang.machines.paratrike.sizing.loads import Duty
from rancang.machines.paratrike.sizing.masses import weigh
from support import blank


@cache
def sized(*changes):
    trike, sheet = size_machine(rancang.load("paratrike", dict(changes)))
    return trike, sheet, {key: value.value for key, value in sheet.values.items()}


def default_duty():
    trike, _, values = sized()
    landing = (values[f"landing.{name}_load"] for name in ("wheel", "strut", "nose"))
    return Duty(trike.design, weigh(blank(), trike), *landing, values["mounts.shaking"])

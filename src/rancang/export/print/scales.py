"""Which scales work, and which one to use."""

import math
from collections.abc import Sequence

import numpy as np

from rancang.export.print.hinges import least_boss
from rancang.export.print.pieces import room_on
from rancang.geometry.space import Array
from rancang.inputs.print_keys import Bed, PrintKeys, Process, scale_text
from rancang.model.kit_plan import KitPlan, WorkingPlan
from rancang.text.errors import InputError

USUAL_SCALES = tuple(1 / n for n in (1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 18, 20, 24, 32, 35, 43, 48, 64, 72, 87, 100))
THINNEST_RUNNER = 2  # walls


def smallest_scale(plan: KitPlan | WorkingPlan, limits: Process) -> float:
    """Below it, teeth are too fine to work, a joint has no room for its pin, or a wheel is too thin to run on one."""
    if isinstance(plan, WorkingPlan):
        return 1 / max(math.floor(10 * plan.module / limits.module) / 10, 1)
    needs = [
        max(least_boss(limits) / hinge.largest_boss, THINNEST_RUNNER * limits.wall / (hinge.span[1] - hinge.span[0]))
        for hinge in plan.hinges
    ]
    return 1 / max(math.floor(1 / max(needs, default=USUAL_SCALES[-1])), 1)


def refuse_small_scale(plan: KitPlan | WorkingPlan, keys: PrintKeys) -> None:
    smallest = smallest_scale(plan, keys.limits)
    if keys.scale and keys.scale < smallest * (1 - 1e-9):
        finer = "; print.process = resin goes smaller" if keys.process == "fdm" else ""
        cause = f"the joints are too small for a wall of {keys.limits.wall:g} mm and pins of {keys.limits.pin:g} mm"
        if isinstance(plan, WorkingPlan):
            cause = f"the teeth are finer than a module of {keys.limits.module:g} mm"
        raise InputError(
            f"print.scale: at {scale_text(keys.scale)} {cause}; "
            f"the smallest scale that works is {scale_text(smallest)}{finer}"
        )


def largest_that_fits(sizes: Sequence[Array], bed: Bed, growth: float) -> float:
    """For boxes at full size, each standing on its first two sides. Every side gains `growth` in the model."""
    room = room_on(bed)

    def fits(size: Array) -> bool:
        return bool(size[2] <= room[2] and (np.sort(size[:2]) <= np.sort(room[:2])).all())

    scales = (*USUAL_SCALES, *(1 / n for n in range(110, 10_000, 10)))
    return next(scale for scale in scales if all(fits(scale * size + growth) for size in sizes))

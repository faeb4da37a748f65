"""Gear pairs that share one distance between their shafts."""

import math

from rancang.working.formula import involute

# ISO 54, first and second choice.
MODULES = (1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5)
SHIFT_SUMS = (-0.5, 1.1)  # beyond these the teeth are weak, or the contact ratio is poor
SOUND_SUMS = (-0.05, 0.8)  # where there is a free choice
PRESSURE_ANGLE = 20.0
FEWEST_TEETH = 12


def shift_sum(module: float, teeth: int, centres: float) -> float:
    """That puts gears with this many teeth between them on these centres."""
    cosine = module * teeth / 2 * math.cos(math.radians(PRESSURE_ANGLE)) / centres
    if cosine >= 1:
        return -math.inf
    gained = involute(math.degrees(math.acos(cosine))) - involute(PRESSURE_ANGLE)
    return gained * teeth / (2 * math.tan(math.radians(PRESSURE_ANGLE)))


def fits_centres(module: float, teeth: tuple[int, int], centres: float) -> bool:
    return SHIFT_SUMS[0] <= shift_sum(module, sum(teeth), centres) <= SHIFT_SUMS[1]


def teeth_for(ratio: float, tolerance: float, centres: float, modules: list[float]) -> tuple[int, int] | None:
    """The pair within the tolerance that has the first module of those given; else the pair that comes nearest."""
    found = []
    for rank, module in enumerate(modules):
        usual = round(2 * centres / module)
        for total in range(usual - 3, usual + 2):
            if SOUND_SUMS[0] <= shift_sum(module, total, centres) <= SOUND_SUMS[1]:
                for driver in range(FEWEST_TEETH, total - FEWEST_TEETH + 1):
                    error = abs((total - driver) / driver / ratio - 1)
                    found.append((rank if error <= tolerance else len(modules), error, (driver, total - driver)))
    return min(found)[2] if found else None

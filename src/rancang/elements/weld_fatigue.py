"""Fatigue of welded metal, by detail category and Miner's rule (EN 1993-1-9, as it is commonly quoted)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rancang.inputs.schema import Section, count, factor, in_g
from rancang.stock.rows import Material
from rancang.working.sheet import Sheet

METHOD = "EN 1993-1-9: detail categories, with damage added by Miner's rule"

# A detail's category is the stress range, in MPa, that it bears two million times.
THROAT = 36.0  # a crack through a fillet's throat
BOX_END, ROUND_END = 36.0, 40.0  # a tube that ends in a fillet
BUTT_FROM_ONE_SIDE = 50.0
ATTACHMENT = 56.0  # a tube or plate with something long welded on it
HOLE = 90.0  # the net section at a drilled hole
ALUMINIUM_SHARE = 0.35  # of steel's range: the lower end of the IIW's 0.35 to 0.4, which is unverified

KNEE_SHARE = (2 / 5) ** (1 / 3)  # of the category, at five million cycles
CUT_OFF_SHARE = KNEE_SHARE * (5 / 100) ** (1 / 5)  # at a hundred million


@dataclass(frozen=True)
class Repeat:
    """A load comes and goes `cycles` times, over a range of `share` times its size."""

    share: float
    cycles: float


class FatigueKeys(Section):
    bump_range: float = in_g(1.5, 0, 5, "Range of the vertical load over a hard bump, as in a cycle frame's test")
    bumps: int = count(50_000, 0, 10**9, "Hard bumps in its life")
    road_range: float = in_g(0.3, 0, 2, "Range of the vertical load from the road and from each footfall")
    road_cycles: int = count(5_000_000, 0, 10**9, "Such cycles in its life")
    hard_stops: int = count(5000, 0, 10**9, "Stops at the full deceleration")
    stops: int = count(100_000, 0, 10**9, "Stops at half of it")
    factor: float = factor(1.15, 1, 3, "Factor on every stress range")

    @property
    def vertical(self) -> tuple[Repeat, ...]:
        """How the standing load repeats."""
        return Repeat(self.factor * self.bump_range, self.bumps), Repeat(
            self.factor * self.road_range, self.road_cycles
        )

    @property
    def braking(self) -> tuple[Repeat, ...]:
        """How the load that a full stop adds repeats."""
        return Repeat(self.factor, self.hard_stops), Repeat(self.factor / 2, self.stops)


def category_in(metal: Material, category: float) -> float:
    """The categories above are those of steel."""
    return category * (ALUMINIUM_SHARE if metal.family == "aluminium" else 1)


def cycles_to_failure(category: float, stress_range: float) -> float:
    if stress_range >= KNEE_SHARE * category:
        return 2e6 * (category / stress_range) ** 3
    return 5e6 * (KNEE_SHARE * category / stress_range) ** 5 if stress_range > CUT_OFF_SHARE * category else math.inf


# A stress in MPa, and how it repeats.
Stressing = tuple[float, Sequence[Repeat]]


def damage_of(category: float, stresses: Sequence[Stressing]) -> float:
    """With no working, for finding the worst of many places."""
    return sum(
        each.cycles / cycles_to_failure(category, each.share * stress)
        for stress, repeats in stresses
        for each in repeats
    )


def state_category(sheet: Sheet, category: float) -> None:
    sheet.method = METHOD
    sheet.given("S_C", category, "MPa", "Detail category: the range that lasts two million cycles")
    sheet.work("Range at five million cycles, where the slope changes", "S_D = S_C * (2 / 5)**(1 / 3)", "MPa")
    sheet.work("Range below which there is no damage", "S_L = S_D * (5 / 100)**(1 / 5)", "MPa")


def life_at(sheet: Sheet, number: int) -> float:
    """Follows `state_category`, and needs the range S_1, S_2 or so on. It must lie above S_L."""
    steep = sheet[f"S_{number}"] >= sheet["S_D"]
    formula = f"2 * 10**6 * (S_C / S_{number})**3" if steep else f"5 * 10**6 * (S_D / S_{number})**5"
    return sheet.work("Cycles to failure at that range", f"N_{number} = {formula}")


def check_damage(sheet: Sheet, name: str, title: str, category: float, stresses: Sequence[Stressing]) -> None:
    method = sheet.method
    state_category(sheet, category)
    blocks = [(each.share * stress, each.cycles) for stress, repeats in stresses for each in repeats if each.cycles]
    harmful = [block for block in blocks if block[0] > sheet["S_L"]]
    for number, (stress_range, cycles) in enumerate(harmful, 1):
        sheet.given(f"S_{number}", stress_range, "MPa", "Stress range, with the factor on it")
        sheet.given(f"n_{number}", cycles, "", "Its cycles")
        life_at(sheet, number)
    if harmful:
        # The symbol stays on the sheet, where a plain D is a diameter.
        shares = " + ".join(f"n_{number} / N_{number}" for number in range(1, len(harmful) + 1))
        sheet.check(name, title, f"D_fat = {shares} <= 1", "")
    else:
        sheet.given("S_max", max((block[0] for block in blocks), default=0), "MPa", "Greatest stress range")
        sheet.check(name, title, "S_max <= S_L", "MPa", exact=True)
    sheet.method = method

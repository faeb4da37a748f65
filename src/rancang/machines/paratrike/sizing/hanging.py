"""How the paratrike hangs under its wing: where the hang holes go, and which one each pilot uses."""

import math
from dataclasses import dataclass, replace
from itertools import groupby

from rancang.elements.mass import centre_of_mass, total_mass
from rancang.machines.paratrike.layout import HANG_PITCH, Paratrike
from rancang.machines.paratrike.sizing.masses import Weights
from rancang.text.units import GRAVITY
from rancang.working.figures import Table
from rancang.working.sheet import Sheet

LIGHTEST_PILOT = 45.0
STEP = 5.0  # to which the hang points are placed
NEAREST_HANG = 130.0  # to the posts


@dataclass(frozen=True)
class Trim:
    """A pilot in the best hole, which is counted from 1 at the front. `centre` is x + iz, and so is `hang`."""

    pilot: float
    hole: int
    mass: float
    centre: complex
    hang: complex

    @property
    def attitude(self) -> float:
        return math.degrees(math.atan2((self.hang - self.centre).real, (self.hang - self.centre).imag))


def trims(trike: Paratrike, weights: Weights, *, fuel: bool = True) -> list[Trim]:
    """For each kilogram of pilot, from the design's own down."""
    heaviest, aim = trike.design.pilot.mass, trike.design.flight.attitude
    lightest = max(heaviest - trike.design.pilot.lighter, min(heaviest, LIGHTEST_PILOT))
    lumps = [lump for lump in weights.machine if fuel or lump.name != "fuel"]
    machine, (x, _, z), (pilot_x, _, pilot_z) = total_mass(lumps), centre_of_mass(lumps), centre_of_mass(weights.pilot)
    holes, found = [complex(hole[0], hole[2]) for hole in trike.hang_holes], []
    for less in range(int(heaviest - lightest) + 1):
        pilot = heaviest - less
        centre = (machine * complex(x, z) + pilot * complex(pilot_x, pilot_z)) / (machine + pilot)
        each = (Trim(pilot, number, machine + pilot, centre, hole) for number, hole in enumerate(holes, 1))
        found.append(min(each, key=lambda trim: abs(trim.attitude - aim)))
    return found


def hole_ranges(found: list[Trim]) -> list[tuple[int, float, float]]:
    """Each hole that is used, with its lightest and its heaviest pilot."""
    groups = ((hole, [trim.pilot for trim in group]) for hole, group in groupby(found, lambda trim: trim.hole))
    return [(hole, min(pilots), max(pilots)) for hole, pilots in groups]


def hang_advice(trike: Paratrike, weights: Weights) -> str:
    ranges = hole_ranges(trims(trike, weights))
    holes = ", ".join(
        f"hole {hole} for {low:g} to {high:g} kg" if low < high else f"hole {hole} for {low:g} kg"
        for hole, low, high in ranges
    )
    return f"counted from the front, {holes}"


def place_hang_points(sheet: Sheet, trike: Paratrike, weights: Weights) -> Paratrike:
    design, keys, found = trike.design, trike.design.flight, trims(trike, weights)
    own, lightest = found[0], found[-1]
    sheet.given("x_G", own.centre.real, "mm", "Centre of mass, ahead of the rear axles")
    sheet.given("z_G", own.centre.imag, "mm", "Its height")
    sheet.given("z_H", trike.hang_z, "mm", "Height of the hang points")
    sheet.given("theta_0", keys.attitude, "deg", "Attitude aimed at, nose up")
    aim = sheet.work("Where that puts them", "x_0 = x_G + (z_H - z_G) * tan(theta_0)", "mm")
    sheet.given("x_H", own.hang.real, "mm", "Where the best hole is", "x")
    sheet.report("hole", own.hole, "", "Hang hole for this pilot, counted from the front")
    sheet.work("Attitude, nose up, with the engine off", "theta = atan((x_H - x_G) / (z_H - z_G))", "deg", "attitude")
    sheet.given("z_p", trike.thrust_z, "mm", "Height of the thrust line")
    sheet.work("Thrust line above the centre of mass", "e = z_p - z_G", "mm", "thrust_offset")
    sheet.headline("hole", "attitude", "thrust_offset")
    sheet.given("T", design.engine.thrust, "N", "Thrust")
    sheet.given("W", own.mass * GRAVITY, "N", "Weight")
    formula = "theta_T = theta + asin(min(T * (z_H - z_p) / (W * sqrt((x_H - x_G)**2 + (z_H - z_G)**2)), 1))"
    sheet.work("Attitude at full thrust, steady", formula, "deg", "powered_attitude")
    sheet.given("Q_p", design.engine.torque, "N*mm", "Torque at the propeller")
    sheet.given("b_h", 2 * trike.cockpit, "mm", "Between the hang points")
    meaning = "Share of its load that this moves from one riser to the other, which turns the wing"
    sheet.work(meaning, "k_Q = 2 * Q_p / (b_h * W)", "", "torque_share")
    _check_pilots(sheet, trike, found, trims(trike, weights, fuel=False))

    wanted = lightest.centre.real + (trike.hang_z - lightest.centre.imag) * math.tan(math.radians(keys.attitude))
    # One hole more than the lightest pilot needs, for what the estimate of the masses has missed.
    behind = max(math.ceil((aim - wanted) / (HANG_PITCH * trike.along_rail[0]) + 0.5), trike.holes_behind)
    placed = trike.hang_x if abs(aim - trike.hang_x) < STEP else max(round(aim), NEAREST_HANG)
    return replace(trike, hang_x=placed, holes_behind=behind if placed == trike.hang_x else trike.holes_behind)


def _check_pilots(sheet: Sheet, trike: Paratrike, found: list[Trim], dry: list[Trim]) -> None:
    """Every pilot who may fly it, each in the best hole. Needs T, z_H, z_p and theta_0."""
    keys, thrust = trike.design.flight, trike.design.engine.thrust
    columns = ("Hole, from the front", ""), ("Lightest pilot", "kg"), ("Heaviest pilot", "kg")
    sheet.tables.append(Table("Which hang hole to use", columns, tuple(hole_ranges(found))))
    worst = max(found, key=lambda trim: abs(trim.attitude - keys.attitude))
    sheet.given("theta_w", worst.attitude, "deg", f"Attitude with a pilot of {worst.pilot:g} kg, in hole {worst.hole}")
    sheet.given("d_theta", keys.trim, "deg", "How far from the aim it may hang")
    sheet.check("trim", "Each pilot finds a hole", "abs(theta_w - theta_0) <= d_theta", "deg", "raise flight.depth")

    # The hole is chosen with a full tank, which is behind the pilot.
    emptied = (replace(empty, hang=full.hang) for full, empty in zip(found, dry, strict=True))
    sheet.given("theta_e", min(trim.attitude for trim in emptied), "deg", "Lowest attitude, with the tank empty")
    sheet.given("theta_d", keys.nose_down, "deg", "How far nose down it may then hang")
    title, remedy = "It does not hang too far nose down as its fuel is burnt", "raise flight.attitude or flight.depth"
    sheet.check("empty_tank", title, "0 - theta_e <= theta_d", "deg", remedy)

    def powered(trim: Trim) -> float:
        share = thrust * (trike.hang_z - trike.thrust_z) / (trim.mass * GRAVITY * abs(trim.hang - trim.centre))
        return trim.attitude + math.degrees(math.asin(min(share, 1)))

    worst = max(found, key=powered)
    sheet.given("theta_1", worst.attitude, "deg", f"Attitude with a pilot of {worst.pilot:g} kg, engine off")
    sheet.given("W_1", worst.mass * GRAVITY, "N", "Weight with that pilot")
    sheet.given("l_1", abs(worst.hang - worst.centre), "mm", "From the hole to the centre of mass")
    sheet.given("theta_max", keys.powered_attitude, "deg", "Greatest attitude")
    formula = "theta_P = theta_1 + asin(min(T * (z_H - z_p) / (W_1 * l_1), 1)) <= theta_max"
    sheet.check("powered", "Attitude at full thrust", formula, "deg", "raise flight.depth, or lower flight.attitude")

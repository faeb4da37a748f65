"""Parallel keys: shear across the key and pressure on its flanks."""

import math
from dataclasses import dataclass

from rancang.elements.material_limits import check_below_yield
from rancang.elements.stations import Keyway
from rancang.inputs.readers import MadeOf
from rancang.inputs.schema import Section, factor, key, number
from rancang.stock.rows import KeySize, Material
from rancang.working.sheet import Sheet

METHOD = "Sularso and Suga: shear and flank pressure, over the key's straight length"
STANDARD_LENGTHS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100)


class KeyKeys(Section):
    material: Material = key("S45C", MadeOf("steel"), "Material")
    factor: float = factor(9, 1, 30, "Tensile strength over allowable shear: 6, times 1 to 5 as shock rises")
    pressure: float = number(78.5, "MPa", 10, 400, "Allowable flank pressure: 8 kgf/mm2 on small shafts")
    least_length: float = number(
        0.75, "", 0, 2.5, "Least length, in shaft diameters; a short key strains its keyway's lip"
    )


@dataclass(frozen=True)
class ParallelKey:
    size: KeySize
    length: float
    material: Material

    def keyway(self, centre: float) -> Keyway:
        return Keyway(centre, self.length, self.size.width, self.size.shaft_depth)


def least_key_length(sheet: Sheet, diameter: float, width: float, flank: float, torque: float) -> float:
    """The straight length needed. Needs tau_k and p_k, the allowable shear and pressure."""
    sheet.given("T", torque, "N*mm", "Torque")
    sheet.given("d", diameter, "mm", "Shaft diameter")
    sheet.given("b", width, "mm", "Key width")
    sheet.given("t", flank, "mm", "Height of the lower flank, in shaft or hub")
    sheet.work("Force on the key", "F = 2 * T / d", "N", "force")
    for_shear = sheet.work("Length needed for shear", "l_s = F / (b * tau_k)", "mm", "shear_length")
    return max(for_shear, sheet.work("Length needed for pressure", "l_p = F / (t * p_k)", "mm", "pressure_length"))


def check_key_length(sheet: Sheet, length: float) -> None:
    sheet.given("l", length, "mm", "Key length, with round ends", "length")
    sheet.check("shear", "Shear stress in the key", "tau = F / (b * (l - b)) <= tau_k", "MPa")
    sheet.check("pressure", "Pressure on the key's flank", "p = F / (t * (l - b)) <= p_k", "MPa")


def check_key_limits(sheet: Sheet, material: Material) -> None:
    """Follows `least_key_length`. A shaft twists along a long key, so that its near end takes the load."""
    check_below_yield(sheet, "allowable", "allowable shear stress", sheet["tau_k"], material, in_shear=True)
    check_below_yield(sheet, "allowable_pressure", "allowable pressure", sheet["p_k"], material)
    sheet.work("Straight length that must bear", "l_b = max(l_s, l_p)", "mm")
    remedy = "use a thicker shaft, or a spline"
    sheet.within("even_load", "Length, for a key that bears evenly", "l_b <= 1.5 * d", "mm", remedy, advice=True)
    sheet.within("length", "Length, for a key that bears all along", "l_b <= 2.5 * d", "mm", remedy)


def key_length(needed: float, width: float) -> float:
    """The shortest standard length whose straight part is long enough."""
    return next((length for length in STANDARD_LENGTHS if length - width >= max(needed, width)), STANDARD_LENGTHS[-1])


def size_key(
    sheet: Sheet, keys: KeyKeys, size: KeySize, diameter: float, torque: float, longest: float = math.inf
) -> ParallelKey:
    """`longest` is what a bought hub has room for."""
    sheet.method = METHOD
    sheet.report("size", size.name, "", "Key section")
    sheet.given("sigma_B", keys.material.tensile_strength, "MPa", f"Tensile strength of {keys.material}")
    sheet.given("S_k", keys.factor, "", "Factor on the key")
    sheet.work("Allowable shear stress", "tau_k = sigma_B / S_k", "MPa")
    sheet.given("p_k", keys.pressure, "MPa", "Allowable flank pressure")
    flank = min(size.shaft_depth, size.height - size.shaft_depth)
    needed = least_key_length(sheet, diameter, size.width, flank, torque)
    sheet.given("l_min", keys.least_length * diameter, "mm", "Least length, from key.least_length")
    length = key_length(max(needed, keys.least_length * diameter - size.width), size.width)
    length = max(usual for usual in STANDARD_LENGTHS if usual <= min(length, longest))
    check_key_length(sheet, length)
    check_key_limits(sheet, keys.material)
    return ParallelKey(size, length, keys.material)

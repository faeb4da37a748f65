"""Buckling of a tube that is pinned at both ends."""

from functools import cache

from rancang.inputs.stock import Material
from rancang.inputs.tubes import TubeSize
from rancang.sizing.section import stiffness
from rancang.sizing.sheet import Sheet


def _failure_load(sheet: Sheet, tube: TubeSize, material: Material, length: float) -> float:
    sheet.method = "Rankine and Gordon: Euler's load and the squash load together"
    sheet.given("l", length, "mm", "Length between pins")
    sheet.given("E", material.elastic_modulus, "MPa", "Elastic modulus")
    sheet.given("I_min", min(stiffness(tube)[:2]), "mm^4", "Least second moment")
    sheet.given("A_c", tube.area, "mm^2", "Area")
    sheet.given("sigma_y", material.yield_strength, "MPa", "Yield strength")
    sheet.work("Euler's load", "P_e = pi**2 * E * I_min / l**2", "N")
    return sheet.work("Load at which it buckles", "P_c = 1 / (1 / P_e + 1 / (A_c * sigma_y))", "N")


@cache
def column_strength(tube: TubeSize, material: Material, length: float) -> float:
    return _failure_load(Sheet("", ""), tube, material, length)


def check_column(
    sheet: Sheet, title: str, tube: TubeSize, material: Material, length: float, force: float, factor: float
) -> None:
    _failure_load(sheet, tube, material, length)
    sheet.given("P", force, "N", "Force along it")
    sheet.given("S", factor, "", "Factor")
    sheet.check("buckling", title, "P <= P_c / S", "N")

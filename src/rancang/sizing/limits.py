"""Where a method stops holding, and what a material can be asked to bear."""

from rancang.inputs.stock import Material
from rancang.sizing.sheet import Sheet

METHOD = "The range in which the method holds"
SHEAR_SHARE = 0.577  # of the yield strength in tension, by von Mises


def within(sheet: Sheet, name: str, title: str, formula: str, unit: str, remedy: str, *, advice: bool = False) -> None:
    """Checks that the method is used inside its range. Such a check is not listed among the tightest."""
    method, sheet.method = sheet.method, METHOD
    sheet.check(name, title, formula, unit, remedy, advice=advice, exact=True)
    sheet.method = method


def check_bearable(sheet: Sheet, name: str, what: str, stated: float, whose: object, most: float) -> None:
    """Checks that a limit which the user may state is no more than `most`, which is all that the material has."""
    sheet.given("sigma_set", stated, "MPa", f"The {what}, as it is set")
    sheet.given("sigma_most", most, "MPa", f"The most that {whose} can have")
    remedy = f"set the {what} to {most:.0f} MPa or less, or use a stronger material"
    within(sheet, name, f"The {what} is one that {whose} can have", "sigma_set <= sigma_most", "MPa", remedy)


def check_below_yield(
    sheet: Sheet, name: str, what: str, stated: float, material: Material, *, in_shear: bool = False
) -> None:
    check_bearable(sheet, name, what, stated, material, material.yield_strength * (SHEAR_SHARE if in_shear else 1))

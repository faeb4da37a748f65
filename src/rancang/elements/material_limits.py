"""What a material can be asked to bear."""

from rancang.stock.rows import Material
from rancang.working.sheet import Sheet

SHEAR_SHARE = 0.577  # of the yield strength in tension, by von Mises


def check_bearable(sheet: Sheet, name: str, what: str, stated: float, whose: object, most: float) -> None:
    """Checks that a limit which the user may state is no more than `most`, which is all that the material has."""
    sheet.given("sigma_set", stated, "MPa", f"The {what}, as it is set")
    sheet.given("sigma_most", most, "MPa", f"The most that {whose} can have")
    remedy = f"set the {what} to {most:.0f} MPa or less, or use a stronger material"
    sheet.within(name, f"The {what} is one that {whose} can have", "sigma_set <= sigma_most", "MPa", remedy)


def check_below_yield(
    sheet: Sheet, name: str, what: str, stated: float, material: Material, *, in_shear: bool = False
) -> None:
    check_bearable(sheet, name, what, stated, material, material.yield_strength * (SHEAR_SHARE if in_shear else 1))

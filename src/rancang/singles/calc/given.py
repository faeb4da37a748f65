"""What several calculators do with inputs that may be missing."""

from typing import TypeVar

from rancang.elements.shaft import design_torque
from rancang.inputs.readers import Sized
from rancang.stock.catalogue import standard_catalogue
from rancang.stock.rows import Material
from rancang.text.errors import InputError
from rancang.working.sheet import Sheet

Size = TypeVar("Size")


def pinned_or_auto(size: Size | None) -> Sized[Size]:
    return Sized() if size is None else Sized("pinned", size)


def usual_steel(material: Material | None) -> Material:
    """What the defaults are taken from."""
    return material or standard_catalogue().find(Material, "S45C")


def strongest_steel(material: Material | None) -> Material:
    """What a stated limit is held against. With no material named, it fails only if no stock steel could bear it."""
    if material:
        return material
    strongest = max(standard_catalogue().rows(Material), key=lambda row: row.yield_strength)
    return strongest.model_copy(update={"name": "the strongest stock steel"})


def module_from(module: float | None, dp: float | None) -> float:
    if module and dp:
        raise InputError("module and dp are both given; leave one out")
    if dp:
        return 25.4 / dp
    if module:
        return module
    raise InputError("module: is needed, or else dp, the diametral pitch")


def torque_from(sheet: Sheet, torque: float | None, power: float | None, speed: float | None, service: float) -> float:
    """Leaves T on the sheet, as zero if there is neither a torque nor a power."""
    if power is not None:
        if torque is not None:
            raise InputError("torque and power are both given; leave one out")
        if speed is None:
            raise InputError("speed: is needed to turn the power into a torque")
        return design_torque(sheet, power, speed, service)
    if service == 1:
        return sheet.given("T", torque or 0, "N*mm", "Torque", "torque")
    sheet.given("T_0", torque or 0, "N*mm", "Torque")
    sheet.given("f_c", service, "", "Service factor")
    return sheet.work("Design torque", "T = f_c * T_0", "N*mm", "torque")

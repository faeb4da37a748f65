"""Numbers in the units that the report is read in."""

from dataclasses import dataclass

from rancang.text.units import GRAVITY
from rancang.working.records import figure_of

GRAVITATIONAL = {
    "N": ("kgf", GRAVITY),
    "N*mm": ("kgf*mm", GRAVITY),
    "N/mm": ("kgf/mm", GRAVITY),
    "N*s/mm": ("kgf*s/mm", GRAVITY),
    "MPa": ("kgf/mm^2", GRAVITY),
    "MPa^0.5": ("√(kgf/mm^2)", GRAVITY**0.5),
}
SIGNS = {"MPa^0.5": "√MPa", "*": "·", "^2": "²", "^3": "³", "^4": "⁴", "deg": "°"}


@dataclass(frozen=True)
class Units:
    kgf: bool = False

    def divisor(self, unit: str) -> float:
        return GRAVITATIONAL[unit][1] if self.kgf and unit in GRAVITATIONAL else 1.0

    def name(self, unit: str) -> str:
        text = GRAVITATIONAL[unit][0] if self.kgf and unit in GRAVITATIONAL else unit
        for plain, sign in SIGNS.items():
            text = text.replace(plain, sign)
        return text

    def text(self, value: float | str, unit: str) -> str:
        if isinstance(value, str):
            return value
        name = self.name(unit)
        space = "" if name in ("", "°") else "\u00a0"
        return figure_of(value / self.divisor(unit)).replace("-", "−") + space + name


SI = Units()

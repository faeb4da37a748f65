"""The units that each kind of quantity may be typed in.

pint only ever sees a unit from these lists: left to itself it reads PS as petasiemens and Nm as a yarn count.
"""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

GRAVITY = 9.80665
# The designs' own defaults need only these, and so are read without loading pint.
DECIMAL: dict[tuple[str | None, str | None], float] = {("N*m", "N*mm"): 1000.0, ("percent", "dimensionless"): 0.01}


@dataclass(frozen=True, eq=False)
class Kind:
    noun: str
    inner: str
    # Spellings, separated by spaces and as `squeeze` leaves them, against pint's name for the unit.
    spellings: dict[str, str]

    def pint_unit(self, typed: str) -> str | None:
        wanted = squeeze(typed)
        return next((unit for names, unit in self.spellings.items() if wanted in names.split(" ")), None)

    def factor(self, typed: str) -> float:
        """What one of this unit is in the unit used inside."""
        source, target = self.pint_unit(typed), self.pint_unit(self.inner)
        if (source, target) in DECIMAL:
            return DECIMAL[source, target]
        return 1.0 if source == target else float(_registry().Quantity(1.0, source).to(target).magnitude)


def squeeze(unit: str) -> str:
    return re.sub(r"[\s.·⋅*×^-]", "", unit.lower())


@cache
def _registry() -> Any:
    import pint  # half a second that most runs never need

    return pint.UnitRegistry()


LENGTH = Kind(
    "a length",
    "mm",
    {
        "mm millimetre millimetres millimeter millimeters": "mm",
        "cm": "cm",
        "m metre metres meter meters": "m",
        'in inch inches " ” ′′': "inch",
        "ft foot feet ' ’ ′": "foot",
    },
)
MASS = Kind("a mass", "kg", {"kg kgs kilo kilogram kilograms": "kg", "g gram grams": "g", "lb lbs": "lb", "t": "tonne"})
FORCE = Kind(
    "a force", "N", {"n newton newtons": "N", "kn": "kN", "dan": "daN", "kgf kg kp": "kgf", "lbf lb lbs": "lbf"}
)
TORQUE = Kind(
    "a torque",
    "N*mm",
    {
        "nmm": "N*mm",
        "nm": "N*m",
        "ncm": "N*cm",
        "knm": "kN*m",
        "kgfm kgm": "kgf*m",
        "kgfcm kgcm": "kgf*cm",
        "kgfmm kgmm": "kgf*mm",
        "lbft lbfft ftlb ftlbf ftlbs": "lbf*ft",
        "lbin lbfin inlb inlbf inlbs": "lbf*inch",
    },
)
STRESS = Kind(
    "a stress",
    "MPa",
    {
        "mpa n/mm2": "MPa",
        "gpa kn/mm2": "GPa",
        "kpa": "kPa",
        "pa n/m2": "Pa",
        "kgf/mm2 kg/mm2": "kgf/mm**2",
        "kgf/cm2 kg/cm2": "kgf/cm**2",
        "psi": "psi",
        "ksi kpsi": "ksi",
        "mpsi": "megapsi",
    },
)
POWER = Kind(
    "a power", "W", {"w watt watts": "W", "kw kilowatt": "kW", "hp bhp": "hp", "ps pk dk cv": "metric_horsepower"}
)
ROTATION = Kind(
    "a speed of rotation",
    "rpm",
    {"rpm 1/min /min r/min rev/min min1": "rpm", "hz rps 1/s rev/s": "revolution/second", "rad/s": "rad/s"},
)
SPEED = Kind("a speed", "km/h", {"km/h km/hr kph kmh km/jam": "km/hour", "mph": "mile/hour", "m/s": "m/s"})
ANGLE = Kind("an angle", "deg", {"deg degree degrees °": "degree", "rad": "rad"})
TIME = Kind("a time", "h", {"h hr hrs hour hours jam": "hour", "min": "minute"})
TWIST = Kind("a twist", "deg/m", {"deg/m °/m": "degree/m", "rad/m": "rad/m"})
RATE = Kind(
    "a spring rate", "N/mm", {"n/mm kn/m": "N/mm", "n/m": "N/m", "kgf/mm kg/mm": "kgf/mm", "lbf/in lb/in": "lbf/inch"}
)
PLAIN = Kind("a plain number", "", {"": "dimensionless", "%": "percent"})

KINDS = (LENGTH, MASS, FORCE, TORQUE, STRESS, POWER, ROTATION, SPEED, ANGLE, TIME, TWIST, RATE, PLAIN)


def kind_of(unit: str) -> Kind | None:
    return next((kind for kind in KINDS if kind.pint_unit(unit)), None)

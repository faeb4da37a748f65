"""The units that each kind of quantity may be typed in.

pint only ever sees a unit from these lists: left to itself it reads PS as petasiemens and Nm as a yarn count.
"""

import re
from dataclasses import dataclass, field
from functools import cache
from typing import Any

GRAVITY = 9.80665
# The designs' own defaults need only these, and so are read without loading pint.
DECIMAL: dict[tuple[str | None, str | None], float] = {("N*m", "N*mm"): 1000.0, ("percent", "dimensionless"): 0.01}
# Words that may stand anywhere in a unit, so that "meter per detik" is m/s and "putaran/menit" is rev/min.
WORDS = {
    "mm": "millimetre millimetres millimeter millimeters milimeter mili",
    "cm": "centimetre centimetres centimeter centimeters sentimeter senti",
    "m": "metre metres meter meters mtr",
    "km": "kilometre kilometres kilometer kilometers",
    "in": "inch inches inci inchi dim zoll",
    "ft": "foot feet kaki",
    "kg": "kilogram kilograms",
    "g": "gram grams gr",
    "ton": "tons tonne tonnes",
    "f": "force gaya",
    "n": "newton newtons",
    "kn": "kilonewton",
    "mpa": "megapascal megapaskal",
    "w": "watt watts",
    "s": "sec second seconds detik dtk det dt sekon",
    "min": "minute minutes menit mnt",
    "h": "hr hrs hour hours jam std",
    "rev": "revs put putaran u",
    "deg": "degree degrees derajat drajat",
    "rad": "radian radians",
    "2": "persegi kuadrat",
    "%": "percent persen",
    "/": "per",
}
_JOINERS = re.compile(r"[\s.·⋅*×^-]")
_SYMBOLS = {word: symbol for symbol, words in WORDS.items() for word in words.split()}
# Whoever chooses one of these does so to keep the number small: 1.500 kW is never 1500 kW.
LARGE = {
    *("m", "inch", "foot", "tonne", "kN", "tf", "kN*m", "tf*m"),
    *("GPa", "ksi", "megapsi", "kW", "hp", "metric_horsepower", "rad"),
}


@dataclass(frozen=True, eq=False)
class Kind:
    noun: str
    inner: str
    # Spellings, separated by spaces and as `squeeze` leaves them, against pint's name for the unit.
    spellings: dict[str, str]
    # Spellings of another kind that people use for this one, as kgf for a body's mass.
    borrowed: dict[str, str] = field(default_factory=dict)

    def pint_unit(self, typed: str) -> str | None:
        return _look_up(typed, self.spellings) or _look_up(typed, self.borrowed)

    def factor(self, typed: str) -> float:
        """What one of this unit is in the unit used inside."""
        source, target = self.pint_unit(typed), self.pint_unit(self.inner)
        if (source, target) in DECIMAL:
            return DECIMAL[source, target]
        return 1.0 if source == target else float(_registry().Quantity(1.0, source).to(target).magnitude)


def _look_up(typed: str, spellings: dict[str, str]) -> str | None:
    wanted = {squeeze(typed), squeeze(_JOINERS.sub("", typed))}  # "milli-metre" is one word
    return next((unit for names, unit in spellings.items() if wanted.intersection(names.split(" "))), None)


def squeeze(unit: str) -> str:
    """In lower case, with symbols for words, and with no spaces or signs of multiplication."""
    symbols = re.sub("[a-z]+", lambda word: _SYMBOLS.get(word[0], word[0]), unit.lower())
    return _JOINERS.sub("", symbols)


@cache
def _registry() -> Any:
    import pint  # half a second that most runs never need

    return pint.UnitRegistry()


LENGTH = Kind(
    "a length",
    "mm",
    {
        "mm": "mm",
        "cm": "cm",
        "m": "m",
        'in " ” ′′': "inch",
        "ft ' ’ ′": "foot",
    },
)
MASS = Kind(
    "a mass",
    "kg",
    {"kg kgs kilo": "kg", "g": "g", "lb lbs": "lb", "t ton": "tonne"},
    borrowed={"kgf kp": "kg", "lbf": "lb"},
)
FORCE = Kind(
    "a force",
    "N",
    {"n": "N", "kn": "kN", "dan": "daN", "kgf kg kp kilo": "kgf", "tf t ton tonf": "tf", "lbf lb lbs": "lbf"},
)
TORQUE = Kind(
    "a torque",
    "N*mm",
    {
        "nmm": "N*mm",
        "nm": "N*m",
        "ncm": "N*cm",
        "knm": "kN*m",
        "tfm tm tonm": "tf*m",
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
    "a power",
    "W",
    {"w": "W", "kw kilowatt": "kW", "hp bhp": "hp", "ps pk dk tk cv dayakuda tenagakuda": "metric_horsepower"},
)
ROTATION = Kind(
    "a speed of rotation",
    "rpm",
    {"rpm 1/min /min r/min rev/min min1 upm": "rpm", "hz rps 1/s rev/s": "revolution/second", "rad/s": "rad/s"},
)
SPEED = Kind(
    "a speed", "km/h", {"km/h kph kmh kmph kpj km/j": "km/hour", "mph": "mile/hour", "m/s": "m/s", "m/min": "m/min"}
)
ANGLE = Kind("an angle", "deg", {"deg °": "degree", "rad": "rad"})
TIME = Kind("a time", "h", {"h": "hour", "min": "minute", "s": "second"})
TWIST = Kind("a twist", "deg/m", {"deg/m °/m": "degree/m", "rad/m": "rad/m"})
RATE = Kind(
    "a spring rate", "N/mm", {"n/mm kn/m": "N/mm", "n/m": "N/m", "kgf/mm kg/mm": "kgf/mm", "lbf/in lb/in": "lbf/inch"}
)
PLAIN = Kind("a plain number", "", {"": "dimensionless", "%": "percent"})

KINDS = (LENGTH, MASS, FORCE, TORQUE, STRESS, POWER, ROTATION, SPEED, ANGLE, TIME, TWIST, RATE, PLAIN)

# These are read only by the keys that they suit: elsewhere, g is a gram and T is a tonne.
COUNTED = Kind("a count", "t", {"t teeth gigi mata buah bh pcs": "dimensionless"})
ACCELERATION = Kind("an acceleration", "g", {"g": "standard_gravity", "m/s2": "m/s**2"})
AREA = Kind("an area", "m2", {"m2": "m**2", "cm2": "cm**2", "ft2": "foot**2"})
MASS_PER_AREA = Kind("a mass per area", "kg/m2", {"kg/m2 kgf/m2": "kg/m**2", "g/m2 gsm": "g/m**2"})


@cache
def kind_of(unit: str) -> Kind | None:
    return next((kind for kind in KINDS if _look_up(unit, kind.spellings)), None)


def is_large(unit: str) -> bool:
    return any(kind.pint_unit(unit) in LARGE for kind in KINDS)

"""The stresses that a gear's teeth may carry, from their material and its heat treatment (ISO 6336-5)."""

from dataclasses import dataclass

from rancang.elements.material_limits import check_bearable
from rancang.stock.rows import Material
from rancang.text.errors import InputError
from rancang.working.sheet import Sheet

TREATMENTS = ("auto", "none", "induction", "case")
WORDS = {"none": "not hardened", "induction": "induction hardened", "case": "case hardened"}
TEST_GEAR_FACTOR = 2.0  # Y_ST. The usual root limit leaves it out, which is a factor of safety of 2.


@dataclass(frozen=True)
class Endurance:
    """The root's and the flank's limits for an endless life, in MPa."""

    root: float
    flank: float


@dataclass(frozen=True)
class GearMetal:
    """`usual` is for good commercial quality, which ISO calls MQ, and `best` for the best that can be made, ME."""

    material: Material
    treatment: str
    usual: Endurance
    best: Endurance

    def __str__(self) -> str:
        return f"{self.material} ({WORDS[self.treatment]})"


def gear_metal(material: Material, treatment: str = "auto", key: str = "treatment") -> GearMetal:
    """With `auto`, a steel that is made for case hardening is taken to get it, and any other is left as it is sold."""
    if treatment == "auto":
        treatment = "case" if material.hardening == "case" else "none"
    if treatment not in ("none", material.hardening):
        example = {"case": "15CrNi6", "induction": "S45C"}[treatment]
        raise InputError(f"{key}: {material} cannot be {WORDS[treatment]} for a gear; {example} can")
    return GearMetal(material, treatment, *_endurances(material, treatment))


def _endurances(material: Material, treatment: str) -> tuple[Endurance, Endurance]:
    """The standard's straight lines in hardness, as they are commonly quoted; not read in its own text."""
    if treatment == "case":
        return Endurance(475, 1500), Endurance(525, 1650)
    if treatment == "induction":  # at 500 HV, the softest that the lines cover, and at the hardest for the best
        return Endurance(359, 1152), Endurance(391, 1323)
    if material.family == "cast iron":
        brinell = min(100 + 0.44 * material.tensile_strength, 240)  # EN 1561's relation for grey iron
        usual = Endurance(0.256 * brinell + 8, 1.033 * brinell + 132)
        return usual, Endurance(0.2 * brinell + 53, 1.465 * brinell + 122)
    brinell = material.tensile_strength / 3.4
    usual = Endurance(0.455 * min(brinell, 210) + 69, min(brinell, 210) + 190)
    return usual, Endurance(0.386 * brinell + 147, 1.52 * brinell + 250)


def root_limit(sheet: Sheet, name: str, metal: GearMetal, stated: float | None) -> float:
    """The metal's own limit, or else the stated one, which is checked against the metal."""
    if stated is None:
        return metal.usual.root
    most = min(TEST_GEAR_FACTOR * metal.best.root, metal.material.tensile_strength)
    check_bearable(sheet, name, "allowable root stress", stated, metal, most)
    return stated


def flank_limit(sheet: Sheet, metals: tuple[GearMetal, GearMetal], stated: float | None) -> float:
    """The same for contact stress, where the softer of the two gears decides."""
    if stated is None:
        return min(metal.usual.flank for metal in metals)
    softer = min(metals, key=lambda metal: metal.best.flank)
    check_bearable(sheet, "contact_limit", "allowable contact stress", stated, softer, softer.best.flank)
    return stated

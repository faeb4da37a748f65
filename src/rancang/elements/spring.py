"""Helical compression springs of round wire, with closed and ground ends."""

import math
from dataclasses import dataclass

from rancang.elements.material_limits import check_bearable
from rancang.working.figures import Chart, Curve, Panel
from rancang.working.sheet import Sheet

METHOD = "Wahl's corrected shear stress; rate from the torsion of the active coils"
WIRES = (
    *(0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.3, 2.6, 2.9, 3.2, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7),
    *(8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 20),
)
END_COILS = 2
SOLID_ENDS = 1.5  # wires that the two ground ends add to the solid length
DENSITY, SHEAR_MODULUS = 7850.0, 80_000.0
ENDURANCE_SHARE, YIELD_SHARE = 0.22, 0.45  # of the tensile strength, in shear
FATIGUE_FACTOR = 1.5


@dataclass(frozen=True)
class WireSteel:
    """Tensile strength is `strength` / d**`exponent` (Shigley), and static shear may reach `share` of it.

    That law is fitted to wire from `thinnest` to `thickest`, and the steel is not drawn much beyond them.
    """

    strength: float
    exponent: float
    share: float
    thinnest: float
    thickest: float


STEELS = {
    "music-wire": WireSteel(2211, 0.145, 0.45, 0.1, 6.5),
    "oil-tempered": WireSteel(1855, 0.187, 0.5, 0.5, 12.7),
    "chrome-vanadium": WireSteel(2005, 0.168, 0.5, 0.8, 11.1),
    "chrome-silicon": WireSteel(1974, 0.108, 0.5, 1.6, 9.5),
    "hot-wound": WireSteel(1225, 0, 0.45, 9, 60),  # SUP9 or 5160 bar, hardened after coiling; JIS G 4801, unverified
}
STEEL_CHOICES = ("auto", *STEELS)
USUAL_STEELS = ("oil-tempered", "hot-wound", "music-wire")


def steels_for(wire: float) -> list[str]:
    """Those that are made in this size, the usual ones first."""
    names = dict.fromkeys((*USUAL_STEELS, *STEELS))
    return [name for name in names if STEELS[name].thinnest <= wire <= STEELS[name].thickest]


def steel_named(steel: str, wire: float) -> str:
    return next(iter(steels_for(wire)), "music-wire") if steel == "auto" else steel


def solid_length(wire: float, coils: float) -> float:
    return (coils + SOLID_ENDS) * wire


@dataclass(frozen=True)
class CoilSpring:
    """`diameter` is the coil's mean, and `coils` are the active ones."""

    wire: float
    diameter: float
    coils: float
    free_length: float
    shear_modulus: float

    @property
    def rate(self) -> float:
        return self.shear_modulus * self.wire**4 / (8 * self.diameter**3 * self.coils)

    @property
    def solid_length(self) -> float:
        return solid_length(self.wire, self.coils)

    @property
    def mass(self) -> float:
        return DENSITY * 1e-9 * math.pi**2 / 4 * self.wire**2 * self.diameter * (self.coils + SOLID_ENDS)

    def load_line(self, title: str, lengths: dict[str, float]) -> Chart:
        """With named lengths marked on it."""
        travel = self.free_length - self.solid_length
        line = Curve(f"{self.rate:.4g} N/mm", (0, travel), (0, self.rate * travel))
        marks = tuple((name, self.free_length - length) for name, length in lengths.items())
        return Chart(title, "Compression", "mm", (Panel("Force", "N", (line,)),), (*marks, ("solid", travel)))


def wahl_factor(sheet: Sheet, index: float) -> float:
    """Stress at the inside of a coil over plain torsion: curvature plus direct shear."""
    sheet.method = METHOD
    sheet.given("C", index, "", "Index: mean coil diameter over wire", "index")
    return sheet.work("Wahl factor", "K_w = (4 * C - 1) / (4 * C - 4) + 0.615 / C", "", "wahl_factor")


def least_wire(sheet: Sheet, force: float, allowable: float) -> float:
    """Follows `wahl_factor`."""
    sheet.given("F", force, "N", "Working load")
    sheet.given("tau_a", allowable, "MPa", "Allowable shear stress at the working load")
    return sheet.work("Least wire", "d_min = sqrt(8 * K_w * C * F / (pi * tau_a))", "mm", "least_wire")


def state_wire(sheet: Sheet, wire: float) -> None:
    """Follows `wahl_factor`."""
    sheet.given("d", wire, "mm", "Wire diameter")
    title = "Index, for a spring that can be coiled and does not tangle"
    sheet.within("index", title, "abs(C - 8) <= 4", "", "keep the index from 4 to 12", advice=True)
    sheet.work("Mean coil diameter", "D = C * d", "mm", "coil_diameter")


def check_working_stress(sheet: Sheet) -> None:
    """Follows `least_wire` and `state_wire`."""
    sheet.check(
        "stress", "Stress in the spring at its working load", "tau = 8 * K_w * F * D / (pi * d**3) <= tau_a", "MPa"
    )


def spring_rate(sheet: Sheet, coils: float, shear_modulus: float) -> float:
    """Follows `state_wire`."""
    sheet.given("n_a", coils, "", "Active coils")
    sheet.given("G", shear_modulus, "MPa", "Shear modulus")
    sheet.within("coils", "Active coils, for an even rate", "n_a >= 3", "", "use more coils", advice=True)
    sheet.work("Solid length", f"L_s = (n_a + {SOLID_ENDS}) * d", "mm", "solid_length")
    return sheet.work("Rate", "k = G * d**4 / (8 * D**3 * n_a)", "N/mm", "rate")


def wire_strength(sheet: Sheet, steel: str, tensile: float | None = None) -> float:
    """Follows `state_wire`. A `tensile` strength that is known takes the place of the steel's law."""
    steel = steel_named(steel, sheet["d"])
    constants = STEELS[steel]
    sheet.report("steel", steel, "", "Spring steel")
    sheet.given("k_s", constants.share, "", "Share of the tensile strength that static shear may reach")
    if tensile:
        sheet.given("sigma_B", tensile, "MPa", "Tensile strength", "tensile_strength")
    else:
        sheet.given("A", constants.strength, "MPa", f"Strength constant of {steel} wire")
        sheet.given("m", constants.exponent, "", "Its exponent")
        sheet.work("Tensile strength", "sigma_B = A / d**m", "MPa", "tensile_strength")
    return sheet.work(
        "Load at which it takes a set", "F_y = k_s * sigma_B * pi * d**3 / (8 * K_w * D)", "N", "yield_load"
    )


def check_steel(sheet: Sheet, steel: str, allowable: float | None) -> None:
    """Follows `wire_strength`, once the wire is picked: a thicker one would mend none of this."""
    wire, steel = sheet["d"], steel_named(steel, sheet["d"])
    law, others = STEELS[steel], steels_for(wire)
    remedy = f"set the steel to {' or '.join(others)}" if others else "use a thicker wire"
    too_thin = wire < law.thinnest
    sheet.given("d_end", law.thinnest if too_thin else law.thickest, "mm", f"Where the strength law of {steel} ends")
    title = f"The strength of {steel} is known from {law.thinnest:g} to {law.thickest:g} mm"
    sheet.within("wire_size", title, "d >= d_end" if too_thin else "d <= d_end", "mm", remedy)
    if allowable:
        most = sheet["k_s"] * sheet["sigma_B"]
        check_bearable(sheet, "allowable", "allowable stress", allowable, f"{wire:g} mm {steel}", most)


def check_closed(sheet: Sheet, free_length: float, seating: float) -> None:
    """Follows `spring_rate` and `wire_strength`. `seating` is 0.5 between flat plates and 1 between pivots."""
    sheet.given("L_0", free_length, "mm", "Free length", "free_length")
    sheet.work("Angle of the free coils", "lambda_0 = atan((L_0 - 1.5 * d) / (pi * D * n_a))", "deg")
    title = "Angle of the coils, for wire in plain torsion"
    sheet.within("pitch", title, "lambda_0 <= 12.5", "deg", "use more coils or a larger index", advice=True)
    sheet.work("Load when solid", "F_s = k * (L_0 - L_s)", "N", "solid_load")
    formula = "tau_s = 8 * K_w * F_s * D / (pi * d**3) <= k_s * sigma_B"
    sheet.check("solid_stress", "Stress in the spring when solid", formula, "MPa")
    sheet.method = "Shigley's condition for a steel spring that is stable at any compression"
    sheet.given("alpha", seating, "", "End condition")
    sheet.check("buckling", "Free length against buckling", "L_0 <= 2.63 * D / alpha", "mm")


def check_fatigue(sheet: Sheet, least: float, most: float, factor: float) -> None:
    """A load that goes between `least` and `most` without end. Follows `wire_strength`."""
    sheet.method = "Bhandari: the line from the endurance limit under a load from zero to the yield strength, in shear"
    sheet.given("F_min", least, "N", "Least load of each cycle")
    sheet.given("F_max", most, "N", "Greatest load of each cycle")
    sheet.work("Endurance limit of unpeened wire", f"tau_e = {ENDURANCE_SHARE} * sigma_B", "MPa")
    sheet.work("Yield strength in shear", f"tau_y = {YIELD_SHARE} * sigma_B", "MPa")
    # Curvature raises the stress only locally, so it counts in the amplitude and not in the mean.
    sheet.work("Mean stress", "tau_m = 4 * (1 + 0.5 / C) * (F_max + F_min) * D / (pi * d**3)", "MPa", "mean_stress")
    sheet.work("Amplitude", "tau_v = 4 * K_w * (F_max - F_min) * D / (pi * d**3)", "MPa", "stress_amplitude")
    formula = "S_F = tau_y / (tau_m + tau_v * (2 * tau_y / tau_e - 1))"
    sheet.work("Factor against fatigue", formula, "", "fatigue_factor")
    sheet.given("S_f", factor, "", "Least factor against fatigue")
    sheet.check("fatigue", "Factor against fatigue of the spring", "S_F >= S_f", "")

"""The strength of spur gear teeth: root and flank by ISO 6336, and the Lewis rule."""

import math
from dataclasses import dataclass

import numpy as np

from rancang.elements.gear_metal import GearMetal
from rancang.elements.gear_pair import GearPair
from rancang.elements.tooth import DEDENDUM, ToothForm
from rancang.stock.rows import Material
from rancang.working.formula import involute
from rancang.working.sheet import Sheet

# Form factors for 20° full-depth teeth, from Sularso and Suga. Only the value for 38 teeth is verified.
LEWIS_TEETH = (10, 12, 14, 15, 17, 20, 25, 30, 34, 38, 43, 50, 60, 75, 100, 150, 300)
LEWIS_FORM = (
    *(0.201, 0.245, 0.276, 0.289, 0.302, 0.32, 0.339, 0.358, 0.371),
    *(0.383, 0.396, 0.408, 0.421, 0.434, 0.446, 0.459, 0.471),
)
# K1 of the simplified dynamic factor for spur gears, by ISO 1328 accuracy grade.
DYNAMIC_K1 = {5: 7.5, 6: 14.9, 7: 26.8, 8: 39.1, 9: 52.8, 10: 76.6, 11: 102.6}
FASTEST, FASTEST_MANY_TEETH, MANY_TEETH = 10.0, 3.0, 50


@dataclass(frozen=True)
class Blank:
    """What a gear is cut from, and the root stress that it may carry."""

    metal: GearMetal
    root_limit: float


def tooth_forces(sheet: Sheet, torque: float, speed: float, face: float) -> float:
    """Follows `lay_gears`. Torque and speed are the first gear's. Returns the force along the line of action."""
    sheet.given("T_1", torque, "N*mm", "Torque on the first gear")
    sheet.given("n_1", speed, "rpm", "Its speed")
    sheet.given("b", face, "mm", "Face width")
    sheet.work("Tangential force", "F_t = 2 * T_1 / d_1", "N", "tangential_force")
    sheet.work("Pitch line speed", "v = pi * d_1 * n_1 / 60000", "m/s", "pitch_line_speed")
    return sheet.work("Force along the line of action", "F_n = F_t / cos(alpha)", "N", "normal_force")


def load_factors(sheet: Sheet, application: float, face_load: float, grade: int) -> None:
    """Follows `tooth_forces`."""
    sheet.method = "ISO 6336 method B, with the simplified dynamic factor and a stated face load factor"
    sheet.given("K_A", application, "", "Application factor")
    sheet.given("K_beta", face_load, "", "Face and transverse load factors together")
    sheet.given("K_1", DYNAMIC_K1[grade], "N/mm", f"Dynamic constant for accuracy grade {grade}")
    sheet.work("Ratio", "u = z_2 / z_1", "", "ratio")
    sheet.work("Speed term", "X = z_1 * v / 100 * sqrt(u**2 / (1 + u**2))", "m/s")
    fastest = FASTEST_MANY_TEETH if min(sheet["z_1"], sheet["z_2"]) >= MANY_TEETH else FASTEST
    sheet.given("X_max", fastest, "m/s", "Speed term at which the teeth come too near resonance for the method")
    sheet.within("speed", "Speed, for the dynamic factor", "X <= X_max", "m/s", "use fewer teeth or a lower speed")
    sheet.work("Resonance factor", "K_3 = min(max(2.071 - 0.357 * X, 1), 2)")
    formula = "K_v = 1 + (K_1 / max(K_A * F_t / b, 100) + 0.0193) * X * K_3"
    sheet.work("Dynamic factor", formula, "", "dynamic_factor")
    title = "Face width, for a face load factor that is stated"
    sheet.within("face_width", title, "b <= 2 * min(d_1, d_2)", "mm", "use a larger module and a narrower face")
    sheet.work("All load factors", "K = K_A * K_v * K_beta")


def nominal_contact_stress(sheet: Sheet, first: Material, second: Material) -> float:
    """Follows `load_factors`."""
    for i, material in ((1, first), (2, second)):
        sheet.given(f"E_{i}", material.elastic_modulus, "MPa", f"Elastic modulus of {material}")
        sheet.given(f"nu_{i}", material.poisson_ratio, "", f"Poisson's ratio of {material}")
    sheet.work("Elasticity factor", "Z_E = sqrt(1 / (pi * ((1 - nu_1**2) / E_1 + (1 - nu_2**2) / E_2)))", "MPa^0.5")
    sheet.work("Zone factor", "Z_H = sqrt(2 / (cos(alpha)**2 * tan(alpha_w)))")
    sheet.work("Contact ratio factor", "Z_epsilon = sqrt((4 - epsilon) / 3)")
    formula = "sigma_H0 = Z_H * Z_E * Z_epsilon * sqrt(F_t / (d_1 * b) * (u + 1) / u)"
    return sheet.work("Nominal contact stress", formula, "MPa", "nominal_contact_stress")


def single_contact_factor(pair: GearPair, contact_ratio: float) -> float:
    """The greater of Z_B and Z_D: contact stress under a single pair of teeth, over that at the pitch point."""
    factors = [1.0]
    for own, mate in ((pair.first, pair.second), (pair.second, pair.first)):
        own_roll, mate_roll = (math.sqrt((gear.tip_radius / gear.base_radius) ** 2 - 1) for gear in (own, mate))
        product = (own_roll - math.tau / own.teeth) * (mate_roll - (contact_ratio - 1) * math.tau / mate.teeth)
        factors.append(math.tan(math.radians(pair.working_angle)) / math.sqrt(max(product, 1e-4)))
    return max(factors)


def root_factors(gear: ToothForm, contact_ratio: float) -> tuple[float, float]:
    """Y_F and Y_S, at the 30° tangent, with the load at the outer point of single contact (ISO 6336-3)."""
    alpha, z, rack = math.radians(gear.pressure_angle), gear.teeth, gear.rack_radius
    land = math.pi / 4 - DEDENDUM * math.tan(alpha) - (1 - math.sin(alpha)) * rack / math.cos(alpha)
    g = rack - DEDENDUM + gear.shift
    h = 2 / z * (math.pi / 2 - land) - math.pi / 3
    theta = math.pi / 6
    for _ in range(30):
        theta = 2 * g / z * math.tan(theta) - h
    chord = z * math.sin(math.pi / 3 - theta) + math.sqrt(3) * (g / math.cos(theta) - rack)
    fillet = rack + 2 * g**2 / (math.cos(theta) * (z * math.cos(theta) ** 2 - 2 * g))

    shared = math.pi * gear.module * math.cos(alpha) * max(contact_ratio - 1, 0)
    radius = math.hypot(math.sqrt(gear.tip_radius**2 - gear.base_radius**2) - shared, gear.base_radius)
    pressure = math.acos(gear.base_radius / radius)
    gamma = (math.pi / 2 + 2 * gear.shift * math.tan(alpha)) / z + involute(gear.pressure_angle)
    gamma -= involute(math.degrees(pressure))
    load_angle = pressure - gamma
    reach = (math.cos(gamma) - math.sin(gamma) * math.tan(load_angle)) * 2 * radius / gear.module
    arm = (reach - z * math.cos(math.pi / 3 - theta) - g / math.cos(theta) + rack) / 2

    form = 6 * arm * math.cos(load_angle) / (chord**2 * math.cos(alpha))
    stoutness = chord / arm
    return form, (1.2 + 0.13 * stoutness) * (chord / (2 * fillet)) ** (1 / (1.21 + 2.3 / stoutness))


def check_teeth(sheet: Sheet, pair: GearPair, blanks: tuple[Blank, Blank], contact_limit: float) -> None:
    """Follows `load_factors`."""
    title = "Contact ratio, for a method that loads one pair of teeth"
    sheet.within("single_contact", title, "epsilon <= 2", "", "use a larger pressure angle", advice=True)
    nominal_contact_stress(sheet, blanks[0].metal.material, blanks[1].metal.material)
    sheet.given("Z_B", single_contact_factor(pair, sheet["epsilon"]), "", "Single pair contact factor, the greater")
    sheet.given("sigma_HP", contact_limit, "MPa", "Allowable contact stress")
    sheet.check("flank", "Contact stress", "sigma_H = Z_B * sigma_H0 * sqrt(K) <= sigma_HP", "MPa")
    for i, which, gear, blank in ((1, "first", pair.first, blanks[0]), (2, "second", pair.second, blanks[1])):
        form, correction = root_factors(gear, sheet["epsilon"])
        sheet.given(f"Y_F{i}", form, "", f"Form factor, {which}")
        sheet.given(f"Y_S{i}", correction, "", f"Stress correction factor, {which}")
        sheet.given(f"sigma_FP{i}", blank.root_limit, "MPa", f"Allowable root stress of {blank.metal}")
        formula = f"sigma_F{i} = F_t / (b * m) * Y_F{i} * Y_S{i} * K <= sigma_FP{i}"
        sheet.check(f"root{i}", f"Root stress, {which} gear", formula, "MPa")


def check_lewis(sheet: Sheet, teeth: int, allowable: float) -> None:
    """The textbook rule for slow, plainly cut, unshifted 20° teeth. Follows `tooth_forces`."""
    sheet.method = "Lewis, with Barth's speed factor for up to 10 m/s (Sularso and Suga)"
    sheet.given("Y", float(np.interp(teeth, LEWIS_TEETH, LEWIS_FORM)), "", f"Lewis form factor for {teeth} teeth")
    sheet.given("sigma_a", allowable, "MPa", "Allowable bending stress")
    sheet.within("lewis_speed", "Speed, for plainly cut teeth", "v <= 10", "m/s", "cut them finely", advice=True)
    sheet.work("Speed factor", "f_v = 3 / (3 + v)")
    sheet.work("Allowable load on each millimetre of face", "w_a = sigma_a * m * Y * f_v", "N/mm")
    sheet.check("lewis", "Tooth load by Lewis", "w = F_t / b <= w_a", "N/mm")


def life_limits(sheet: Sheet, hours: float, root_limit: float, contact_limit: float) -> tuple[float, float]:
    """The root and contact limits of steel for a finite life, on the curves for hardened teeth, which are the lower.

    Follows `load_factors`."""
    sheet.given("L_h", hours, "h", "Time at this torque")
    sheet.given("sigma_Flim", root_limit, "MPa", "Root limit for an endless life")
    sheet.given("sigma_Hlim", contact_limit, "MPa", "Contact limit for an endless life")
    sheet.work("Load cycles of the faster gear", "N_L = 60 * L_h * n_1 * max(1, 1 / u)")
    sheet.work("Life factor for the root", "Y_N = min(max((3 * 10**6 / N_L)**0.115, 1), 2.5)", "", "root_life_factor")
    formula = "Z_N = min(max((5 * 10**7 / N_L)**0.0756, 1), 1.6)"
    sheet.work("Life factor for the flank", formula, "", "flank_life_factor")
    root = sheet.work("Root limit for this life", "sigma_FN = Y_N * sigma_Flim", "MPa")
    return root, sheet.work("Contact limit for this life", "sigma_HN = Z_N * sigma_Hlim", "MPa")

"""Fatigue of a turning shaft under reversed bending and steady torque."""

from rancang.working.sheet import Sheet

METHOD = "Shigley: distortion energy, with reversed bending and steady torque"


def fatigue_diameter(sheet: Sheet) -> float:
    """By Goodman. Needs M, T, K_f, K_fs, S_e, S_ut and S."""
    sheet.method = METHOD
    formula = "d_f = (16 * S / pi * (2 * K_f * M / S_e + sqrt(3) * K_fs * T / S_ut))**(1 / 3)"
    return sheet.work("Least diameter against fatigue", formula, "mm", "fatigue_diameter")


def check_fatigue(sheet: Sheet, yield_strength: float | None) -> None:
    """Follows `fatigue_diameter`, and needs d."""
    sheet.method = METHOD
    sheet.work("Alternating stress", "sigma_a = 32 * K_f * M / (pi * d**3)", "MPa")
    sheet.work("Mean stress", "sigma_m = 16 * sqrt(3) * K_fs * T / (pi * d**3)", "MPa")
    sheet.work("Factor by Goodman", "S_G = 1 / (sigma_a / S_e + sigma_m / S_ut)", "", "goodman_factor")
    if yield_strength:
        sheet.given("S_y", yield_strength, "MPa", "Yield strength")
        formula = "S_A = 1 / sqrt((sigma_a / S_e)**2 + (sigma_m / S_y)**2)"
        sheet.work("Factor by the ASME ellipse", formula, "", "asme_factor")
        sheet.work("Factor by Soderberg", "S_S = 1 / (sigma_a / S_e + sigma_m / S_y)", "", "soderberg_factor")
        sheet.check("first_turn", "Yield on the first turn", "sqrt(sigma_a**2 + sigma_m**2) <= S_y / S", "MPa")
    sheet.check("fatigue", "Factor against fatigue, by Goodman", "S_G >= S", "")

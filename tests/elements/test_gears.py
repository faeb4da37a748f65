import math

import pytest

from rancang import InputError
from rancang.elements.gear_pair import check_mesh, lay_gears, least_shift
from rancang.elements.gear_strength import check_lewis, load_factors, nominal_contact_stress, root_factors, tooth_forces
from rancang.elements.tooth import ToothForm
from support import INCH, KGF, LBF, PSI, blank, check_named, material, near


def test_the_helicle_sources_gear():
    sheet = blank()
    lay_gears(sheet, 1.9, (38, 45))
    tooth_forces(sheet, 7500, 534.78, 12)
    check_lewis(sheet, 38, 13 * KGF)
    found = [sheet[symbol] for symbol in ("d_1", "d_a1", "d_f1", "v", "f_v", "w_a")]
    assert found == near([72.2, 76, 67.45, 2.0217, 0.59741, 5.6516 * KGF])


@pytest.mark.parametrize(
    ("teeth", "diameters"),
    [
        ((12, 38), (19, 28, 71, 80)),
        ((17, 33), (29, 38, 61, 70)),
        ((21, 29), (37, 46, 53, 62)),
        ((24, 26), (43, 52, 47, 56)),
    ],
)
def test_the_gearbox_sources_diameters(teeth, diameters):
    sheet = blank()
    assert lay_gears(sheet, 2, teeth).centres == near(50)
    assert [sheet[symbol] for symbol in ("d_f1", "d_a1", "d_f2", "d_a2")] == near(diameters)


def test_undercut_fails_until_the_pinion_is_shifted():
    assert least_shift(12, 20) == near(0.29813)
    plain, shifted = blank(), blank()
    check_mesh(plain, lay_gears(plain, 2, (12, 38)), 1.2, 0.25)
    check_mesh(shifted, lay_gears(shifted, 2, (12, 38), centres=50), 1.2, 0.25)
    assert not check_named(plain, "undercut1").passed
    assert (shifted.passed, shifted["x_1"], shifted["x_2"]) == (True, near(0.3), near(-0.3))


def test_khurmi_12_3():
    # An addendum of 10 on module 12 is the standard tooth with its tips turned down.
    sheet = blank()
    lay_gears(sheet, 12, (30, 80))
    sheet.given("d_a1", 380, "mm", "")
    sheet.given("d_a2", 980, "mm", "")
    steps = {line.result.symbol: line for line in sheet.lines if hasattr(line, "result")}
    found = [sheet.work("", f"{symbol} = {steps[symbol].expression}") for symbol in ("g_alpha", "epsilon")]
    assert (round(found[0], 1), round(found[1], 1)) == (52.3, 1.5)


def test_iso_6336_30_example_1_in_its_transverse_plane():
    """The example is helical. Its transverse section is a spur pair, and the helix's own factors are applied here."""
    helix, normal = math.radians(15.8), math.radians(20)
    transverse = math.atan(math.tan(normal) / math.cos(helix))
    sheet = blank()
    shifts = (0.14522 * math.cos(helix), None)
    lay_gears(
        sheet, 8 / math.cos(helix), (17, 103), shifts=shifts, centres=500, pressure_angle=math.degrees(transverse)
    )
    assert [sheet[symbol] for symbol in ("d_1", "d_2", "alpha_w")] == near([141.34, 856.35, 21.066])
    assert abs(sheet["x_2"]) < 1e-3
    tooth_forces(sheet, 9e6, 360, 100)
    load_factors(sheet, 1, 1, 5)
    assert sheet["F_t"] == near(127352)
    steel = material("S45C", shear_modulus=206000 / 2.6)
    spur = nominal_contact_stress(sheet, steel, steel) / sheet["Z_epsilon"]
    base_helix = math.atan(math.tan(helix) * math.cos(transverse))
    assert spur * math.sqrt(math.cos(base_helix) / 1.55 / math.cos(helix)) == near(1207, 2e-3)


def test_shigley_14_1_forces():
    sheet = blank()
    lay_gears(sheet, INCH / 8, (16, 40))
    tooth_forces(sheet, 365 * LBF * INCH, 1200, 1.5 * INCH)
    speed_factor = (1200 + sheet["v"] * 196.85) / 1200
    assert speed_factor == near(1.52, 3e-3)
    assert speed_factor * sheet["F_t"] / (sheet["b"] * sheet["m"] * 0.296) == near(10_000 * PSI, 3e-3)


@pytest.mark.parametrize(("teeth", "shift"), [(17, 0), (25, 0), (12, 0.5), (60, -0.3)])
def test_root_factors_against_the_generated_tooth(teeth, shift):
    """With a contact ratio of 1 the load is at the tip, so the 30° section can be measured on the outline itself."""
    form = ToothForm(1, teeth, shift)
    fillet = [form._fillet(i * math.radians(70) / 4000) for i in range(4001)]
    at = min(
        range(4000), key=lambda i: abs((fillet[i + 1] - fillet[i]).imag / (fillet[i + 1] - fillet[i]).real + 3**-0.5)
    )
    load_angle = math.acos(form.base_radius / form.tip_radius) - form.half_angle(form.tip_radius)
    arm, chord = form.base_radius / math.cos(load_angle) - fillet[at].real, 2 * fillet[at].imag
    a, b, c = fillet[at - 20], fillet[at], fillet[at + 20]
    radius = abs(b - a) * abs(c - b) * abs(c - a) / (2 * abs(((b - a).conjugate() * (c - a)).imag))
    measured = (
        6 * arm * math.cos(load_angle) / (chord**2 * math.cos(math.radians(20))),
        (1.2 + 0.13 * chord / arm) * (chord / (2 * radius)) ** (1 / (1.21 + 2.3 * arm / chord)),
    )
    assert root_factors(form, 1) == near(measured, 2e-3)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"centres": 80}, "no shift fits"),
        ({"shifts": (0.1, 0.1), "centres": 50}, "leave one out"),
        ({"shifts": (-1, -1)}, "too thin"),
    ],
)
def test_impossible_pairs_are_refused(arguments, cause):
    with pytest.raises(InputError, match=cause):
        lay_gears(blank(), 2, (12, 38), **arguments)

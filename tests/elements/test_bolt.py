from rancang.elements.bolt import bolt_stiffness, check_bearing_wall, check_shear, check_tension, plate_stiffness
from support import INCH, KGF, LBF, PSI, check_named, near, stated


def test_the_paratrike_sources_stiffness():
    assert bolt_stiffness(stated(A_d=113.1, A_t=80.2), 21000 * KGF, 32, 15) == near(60941 * KGF)


def test_shigley_8_4():
    sheet = stated(d=0.625 * INCH, A_d=0.3068 * INCH**2, A_t=0.226 * INCH**2)
    assert bolt_stiffness(sheet, 30e6 * PSI, 1.5 * INCH, 0.75 * INCH) == near(5.21e6 * LBF / INCH, 2e-3)
    assert plate_stiffness(sheet, 14e6 * PSI) == near(8.95e6 * LBF / INCH, 2e-3)
    check_tension(sheet, 85e3 * PSI, 0.75, 6000 * LBF, 1)
    assert (sheet["C"], sheet["F_i"]) == near((0.368, 14400 * LBF), 2e-3)
    factors = [1 / check_named(sheet, name).utilisation for name in ("proof", "separation")]
    assert factors == near([2.18, 3.8], 3e-3)


def test_double_shear_and_bearing():
    sheet = stated(A_t=58)
    check_shear(sheet, 580, 11600, 2, 1.5)
    check_bearing_wall(sheet, 10, 4, 240)
    assert [(check.demand, check.passed) for check in sheet.checks] == [(100, True), (290, False)]

import math

from rancang.elements.section import Forces, check_stress, combined_stress, section_properties, stress_in
from rancang.elements.weld import check_leg, least_leg, load_round_tube, load_runs
from rancang.stock.tubes import read_tube
from support import INCH, LBF, PSI, blank, near, stated


def test_the_helicle_sources_rail():
    sheet, rail = blank(), read_tube("51x38x3")
    section_properties(sheet, rail)
    assert sheet["I_x"] == near(1.7706e5)
    assert stress_in(rail, Forces(strong=804.55e3 / 2)) == near(57.935)
    assert combined_stress(sheet, rail, Forces(strong=804.55e3)) == near(115.87)
    check_stress(sheet, "stress", "", 219.943, 3)
    assert (sheet.checks[0].capacity, sheet.passed) == (near(73.314), False)


def test_a_round_tube_under_bending_and_torsion():
    modulus = math.pi * (38**4 - 34**4) / (32 * 38)
    found = stress_in(read_tube("38x2"), Forces(torque=1e5, strong=6e4, weak=8e4))
    assert found == near(math.sqrt(1e10 + 0.75e10) / modulus)


def test_the_paratrike_sources_weld():
    for forces, stress in ((Forces(strong=150000), 23.381), (Forces(shear=1030), 1.5252)):
        sheet = stated(tau_w=65)
        load_round_tube(sheet, read_tube("38x2"), forces)
        check_leg(sheet, 8)
        assert (sheet["a"], sheet["a"] * sheet["L"], sheet["tau"]) == near((5.6569, 675.32, stress))


def test_the_handcycle_sources_weld():
    sheet = stated(tau_w=100)
    load_round_tube(sheet, read_tube("31.75x2"), Forces(strong=104000))
    assert least_leg(sheet) == near(1.8577)


def test_a_weld_round_a_box():
    # Blodgett's line modulus, b d + d² / 3.
    assert load_round_tube(blank(), read_tube("60x40x3"), Forces(strong=3.6e5)) == near(100)


def test_schaum_25_8():
    sheet = stated(tau_w=13600 * PSI)
    runs = [(INCH * a, INCH * b) for a, b in ((5j, 5 + 5j), (-5j, 5 - 5j), (-5j, 5j))]
    assert load_runs(sheet, runs, -8000j * LBF, -8000 * 23.75 * LBF * INCH) == near(3330 * LBF / INCH, 2e-3)
    assert sheet["J"] == near(385.4 * INCH**3)
    assert int(1000 * least_leg(sheet) / INCH) == 346  # the book prints three decimals

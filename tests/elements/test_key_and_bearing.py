import pytest

import rancang
from rancang.elements.bearing import check_static, rating_life
from rancang.elements.key import least_key_length, size_key
from support import INCH, KGF, LBF, PSI, STOCK, bearing, blank, near, stated


def test_shigley_7_6():
    sheet = stated(tau_k=0.577 * 54000 * PSI / 1.5, p_k=54000 * PSI / 1.5)
    least_key_length(sheet, 1.4375 * INCH, 0.375 * INCH, 0.375 / 2 * INCH, 4200 * LBF * INCH)
    assert (round(sheet["l_s"] / INCH, 2), round(sheet["l_p"] / INCH, 2)) == (0.75, 0.87)


def test_a_key_gets_the_next_standard_length():
    # 5000 N on a 2.5 mm flank at 78.5 MPa needs 25.5 mm, and the round ends add 6.
    sheet = blank()
    key = size_key(sheet, rancang.load("helicle").key, STOCK.key(20), 20, 50000)
    assert (key.size.name, key.length, sheet.passed) == ("6x6", 32, True)


@pytest.mark.parametrize(
    ("size", "rating", "radial", "speed", "hours", "rel"),
    [
        (6201, 535 * KGF, 195 * KGF, 534.78, 643.62, 1e-4),  # the helicle's source
        (6302, 11400, 889.44, 6000, 5848.7, 1e-4),  # the paratrike's
        (6202, 7000, 774.7, 2149.38, 5720.4, 1e-4),  # the gearbox's
        (6208, 29100, 2500, 900, 29000, 0.01),  # NSK, 5.7, example 1
        (6208, 29100, 3200, 650, 19000, 0.02),  # NTN, example 1
    ],
)
def test_life_under_radial_load(size, rating, radial, speed, hours, rel):
    sheet = blank()
    row = bearing(size).model_copy(update={"dynamic_rating": rating})
    assert rating_life(sheet, row, radial, 0, speed) == near(hours, rel)
    assert sheet["P"] == radial


def test_ntn_example_2_with_axial_load():
    sheet = blank()
    rating_life(sheet, bearing(6208), 3200, 1800, 650)
    # By hand from the f0 Fa / C0 table: 14 x 1.8 / 17.9 = 1.408, so Y = 1.444.
    assert sheet["P"] == near(0.56 * 3200 + 1.444 * 1800, 1e-3)
    # NTN reads Y = 1.48 from the older table by Fa / C0, and gets its life from the load that follows.
    assert sheet["P"] == near(4460, 0.02)
    assert rating_life(blank(), bearing(6208), 4460, 0, 650) == near(7000, 0.03)


def test_static_load():
    sheet = blank()
    check_static(sheet, bearing(6201), 1000, 3000, 1.5)
    assert (sheet["P_0"], sheet.passed) == (2100, False)

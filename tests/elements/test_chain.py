import cmath
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import rancang
from rancang.elements.chain import chain_length, check_chain, lay_chain, rated_power
from rancang.elements.chain_path import chain_path
from rancang.elements.sprocket import SprocketForm
from rancang.stock.rows import Chain
from support import INCH, STOCK, blank, chain, near

KEYS = rancang.load("helicle").chain


def test_the_helicle_sources_chain():
    sheet = blank()
    assert chain_length(sheet, chain(50), (28, 15), 397) == (72, near(399.49))
    assert [sheet[s] for s in ("L_0", "l", "d_1", "d_2")] == [near(71.687), 1143, near(141.79), near(76.355)]
    assert [SprocketForm(chain(50), z).largest_hub for z in (28, 15)] == [near(124.26), near(58.051)]


def test_the_helicle_sources_counter_shaft_speed():
    result = rancang.size(rancang.load("helicle", {"motor.speed": 208.556}))
    assert result.values["drive.counter_speed"] == near(389.3)


def test_the_handcycle_sources_chain():
    sheet = blank()
    assert chain_length(sheet, chain("05B"), (44, 22), 720) == (214, near(723.46))
    assert [sheet[s] for s in ("L_0", "d_1", "d_2")] == [near(213.14), near(112.14), near(56.213)]


def test_shigley_17_5():
    sheet, no_140 = blank(), chain(50).model_copy(update={"pitch": 1.75 * INCH})
    assert chain_length(sheet, no_140, (17, 34), 43.75 * INCH) == (76, near(43.93 * INCH, 2e-4))
    assert sheet["L_0"] == near(75.79)
    assert rated_power(sheet, no_140, KEYS, 300) == near(72.4 * 745.7, 1e-3)


def test_jindal_30_3():
    sheet, row = blank(), chain("06B").model_copy(update={"pitch": 9.52, "breaking_load": 10700})
    chain_length(sheet, row, (21, 42), 476)
    assert check_chain(sheet, row, KEYS, 1000, 2557.8) == near(767.6)
    assert (sheet["L_0"] * 9.52, sheet["v"], sheet["S"]) == (near(1254.01), near(3.332), near(13.94))


def test_iso_606_sprocket():
    form = SprocketForm(chain("08B"), 19)
    assert (form.pitch_diameter, form.root_diameter) == (near(77.159), near(68.649))
    assert form.tip_limits == near((80.28, 84.524))
    assert form.seat_limits == near((4.298, 4.438), 2e-4)
    assert form.flank_limits == near((21.445, 36.831))
    assert 80.28 < form.tip_diameter < 84.524


def test_sprockets_that_would_overlap_are_refused():
    with pytest.raises(rancang.InputError, match="overlap"):
        chain_length(blank(), chain(50), (28, 15), 100)


@given(
    st.sampled_from(STOCK.rows(Chain)), st.integers(11, 60), st.integers(11, 60), st.floats(25, 60), st.floats(0, 30)
)
def test_the_chain_closes_and_sits_in_both_sprockets(row, first, second, pitches, turn):
    drive = lay_chain(blank(), row, (first, second), pitches * row.pitch, 0.015)
    path = chain_path(drive.driver, drive.driven, drive.links, drive.centres, turn)
    assert len(path.pins) == drive.links
    assert all(
        abs(abs(b - a) - row.pitch) < 1e-6 for a, b in zip(path.pins, path.pins[1:] + path.pins[:1], strict=True)
    )
    for form, centre, gap in ((drive.driver, 0, path.gaps[0]), (drive.driven, drive.centres, path.gaps[1])):
        seats = [
            centre + cmath.rect(form.pitch_diameter / 2, math.radians(gap + 360 * i / form.teeth))
            for i in range(form.teeth)
        ]
        assert sum(min(abs(pin - seat) for pin in path.pins) < 1e-6 for seat in seats) >= form.teeth // 3

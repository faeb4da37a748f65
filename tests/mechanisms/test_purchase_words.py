"""What a tyre is asked to carry, and the symbols that a fatigue check must leave alone."""

import pytest

import rancang
from rancang.elements.weld_fatigue import Repeat, check_damage
from rancang.mechanisms.wheel.sizing import rating_words
from rancang.stock.rows import TyreSize
from rancang.text.units import GRAVITY
from rancang.working.sheet import Sheet
from support import STOCK


@pytest.mark.parametrize(("load", "rating"), [(101, 110), (120, 120), (121, 130), (192, 195)])
def test_a_tyre_is_asked_for_its_own_load(load: float, rating: int) -> None:
    tyre = next(each for each in STOCK.all_rows(TyreSize) if each.bead_seat == 406)
    words = rating_words(rancang.load("helicle").wheels, load * GRAVITY, tyre)
    assert words.startswith(f"rated for {rating} kg")
    assert ("16 in moped" in words) == (rating > 120)


def test_fatigue_damage_leaves_a_diameter_alone() -> None:
    sheet = Sheet("", "")
    sheet.given("D", 22.2, "mm", "Diameter")
    check_damage(sheet, "fatigue", "", 71, [(100, [Repeat(1, 1e5)])])
    assert sheet["D"] == 22.2

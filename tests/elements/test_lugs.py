"""Lugs, tabs and welded aluminium, against sums done by hand."""

import math

import pytest

from rancang.elements.fixing import Action
from rancang.elements.lug import check_eye, check_wall_under
from rancang.elements.weld import WeldKeys
from rancang.elements.weld_fatigue import Repeat, category_in
from rancang.geometry.outline import circle, rectangle
from rancang.geometry.space import ORIGIN
from rancang.inputs.schema import defaults_of
from rancang.mechanisms.pin_axle.wheel import sold_tyre
from rancang.mechanisms.weldment.fittings import Fitting, Lug, Tab
from rancang.solids.plate import Plate
from rancang.solids.reamed import reamed
from rancang.stock.tubes import TubeSize, round_tube
from support import blank, check_named, material, near

WELDED, TUBE = material("6061-T6", yield_strength=90), round_tube(50, 4)


def test_aluminium_has_a_third_of_steels_range():
    assert (category_in(WELDED, 40), category_in(material("mild steel"), 40)) == near((14, 40))


@pytest.mark.parametrize(("force", "holds"), [(3000, True), (6000, False)])
def test_a_pin_in_a_lug(force, holds):
    check_eye(sheet := blank(), [Action("", 1.5, (0.6 * force, 0, 0.8 * force))], 10, 7, 8, WELDED)
    tear_out, pressure = sheet.checks
    assert (tear_out.demand, tear_out.capacity) == near((force / 112, 0.577 * 60))
    assert (pressure.demand, pressure.capacity) == near((force / 80, 60))
    assert tear_out.passed == pressure.passed == holds


@pytest.mark.parametrize(
    ("tube", "thrust"),
    [
        (TUBE, 5 * 90 * 16 * (1 + 0.25 * 2)),  # EN 1993-1-8, table 7.3: a plate along a round tube
        (TubeSize(50, 50, 4, is_round=False), 90 * 16 * (2 * 2 + 4 * 0.8) / 0.64),  # table 7.11, with beta = 0.36
    ],
    ids=["round", "box"],
)
def test_the_wall_under_a_plate(tube, thrust):
    check_wall_under(sheet := blank(), "wall", "", (100, 18), tube, 50, WELDED, [Action("", 2, (0, 0, 4000))])
    assert sheet.checks[0].demand == near(2 * 4000 / thrust)


def stresses(plate, action):
    Fitting("it", "it", plate, "tube", WELDED, [action]).size(sheet := blank(), defaults_of(WeldKeys), TUBE)
    return sheet


def test_each_of_a_pair_of_lugs_takes_half():
    sheet = stresses(Lug(ORIGIN, 60, 10, 24), Action("", 1.5, (1200, 0, 0), (0, 0, 30)))
    assert check_named(sheet, "it.root").demand == near(math.hypot(600 * 30 / 6000, math.sqrt(3) * 1.5 * 600 / 600))
    assert sheet.number("it.line_force") == near(math.hypot(1200 / 120, 36_000 / (2 * 60**2 / 6)))


def test_a_tab_bends_at_its_nearer_weld_and_tires_as_aluminium():
    tab, lever = Tab(ORIGIN, 60, 10, round_tube(24, 3), 56), 56 - 6  # the wedge is 1.5 wide at 6 from the line
    sheet = stresses(tab, Action("", 1.5, (0, 0, 600), tab.hole, repeats=(Repeat(1, 1e6),)))
    stress = math.hypot(600 * lever / 1000, math.sqrt(3) * 1.5)
    tired = check_named(sheet, "it.root_fatigue")
    assert check_named(sheet, "it.root").demand == near(stress)
    assert tired.demand == near(1e6 / (2e6 * (0.35 * 56 / stress) ** 3)) and tired.blocks


def test_only_the_holes_to_be_reamed_are_cut_small():
    plate = reamed(Plate(rectangle(100, 50), 8, (circle(20, -25), circle(12, 25))), 20)
    assert [hole.size[0] for hole in plate.flat()[1:]] == near([19, 12])


@pytest.mark.parametrize(
    ("radius", "name", "rolls_on"), [(180, "4.00-6", 180), (150, "4.00-4", 150), (190, "4.00-8", 202)]
)
def test_the_tyre_is_one_that_is_sold(radius, name, rolls_on):
    tyre = sold_tyre(radius, 100, 1)
    assert (tyre.name, tyre.radius) == (name, rolls_on)

"""The checks on joints must pass a sound machine, and name each fault that is planted in it."""

import math
from dataclasses import replace

import numpy as np
import pytest
from bench import CHECKS, STEEL, bench

from rancang.elements.brake import DiscBrake
from rancang.elements.fixing import SizedBolts, SizedWeld
from rancang.geometry.outline import circle, rectangle
from rancang.geometry.space import ORIGIN, SIDE_VIEW
from rancang.mechanisms.hub.sizing import HubAxle
from rancang.mechanisms.wheel.assembly import joined_wheel, plain_hub
from rancang.mechanisms.wheel.sizing import WheelFixings
from rancang.model.bodies import joined_model
from rancang.model.joinery import Joinery
from rancang.model.joints import Fastening
from rancang.model.tree import Group, Model
from rancang.solids.plate import cut_plate
from rancang.solids.store import Store
from rancang.stock.rows import TyreSize
from rancang.verify.fit import Fit
from rancang.verify.joints import check_joints
from rancang.verify.travel import free_travel, with_move
from rancang.verify.variety import advise_on_variety
from rancang.working.sheet import Sheet
from support import STOCK, bearing, near

STORE = Store()


def failures(model, check_ids=CHECKS):
    sheet = Sheet("", "")
    check_joints(sheet, model, Fit(model.instances, STORE), STOCK, check_ids)
    assert sheet.check_ids == ("held", "sized", "secured", "assembly")
    return {check.id: check.title for check in sheet.checks if not check.passed}


def plate(name, outline, thickness, *holes):
    return cut_plate(name, name, STEEL, outline, thickness, holes=holes)


def test_the_sound_machine_passes():
    assert failures(bench()) == {}


@pytest.mark.parametrize(
    ("fault", "failing", "words"),
    [
        ("missing weld", "held sized assembly", "no joint leads from bench_bracket"),
        ("aluminium bracket", "held", "bench_rail, bench_bracket: aluminium does not weld to steel"),
        ("missing circlip", "held", "bench_pulley, bearing_6201_zz can be pulled off along y"),
        ("no hole", "held", "bolt_m6x40 has no hole in bench_bracket"),
        ("short screw", "held", "only 4 mm of M6 is engaged"),
        ("lever tied down", "held", "the lever cannot move"),
        ("unchecked bracket", "sized", "bench_seat, which bears a load"),
        ("plain nut", "secured", "bolt_m6x20, lock_nut_m6 carries a load and has no lock"),
        ("pivot on a thread", "secured", "bench_lever turns on the thread of bolt_m6x20"),
        ("shut in", "assembly", 'its circlip.": bench_pulley cannot be got in, for it meets bench_strap'),
        ("linked belt", "assembly", "bench_belt is linked with a welded loop through bench_stub"),
    ],
)
def test_a_planted_fault_is_named(fault, failing, words):
    found = failures(bench(fault))
    assert list(found) == failing.split()
    assert words in found[failing.split()[0]]


def test_a_welded_loop_that_goes_through_a_belt_and_back_is_not_linked():
    assert "linked" not in failures(bench("shut in"))["assembly"]


def test_a_check_that_is_named_must_exist():
    assert "names frame.strength, which is not a check" in failures(bench(), ())["sized"]


@pytest.mark.parametrize(
    ("kind", "names", "check", "words"),
    [
        ("seat", ("seat", "lever"), "held", "bench_seat does not touch the rest"),
        ("press", ("seat", "bracket"), "held", "neither lies inside the other"),
        ("clamp", ("lug", "lever"), "held", "no screw or nut"),
        ("bond", ("seat", "bracket"), "held", "no glue"),
        ("unit", ("belt", "pulley"), "held", "bench_pulley is made"),
        ("thread", ("stub", "bearing_6201_zz"), "held", "not both 10 mm across"),
        ("weld", ("bearing_6201_zz", "stub"), "assembly", "bearing_6201_zz is welded to bench_stub"),
    ],
)
def test_a_joint_that_the_solids_do_not_bear_out(kind, names, check, words):
    model = bench()
    parts = [next(each.source for each in model.instances if each.part.label.name == name) for name in names]
    model.joinery.join(kind, *parts, fastening=Fastening("M10", 10, lock="glue") if kind == "thread" else None)
    assert words in failures(model)[check]


@pytest.mark.parametrize(("height", "passes"), [(25, True), (26, False)])
def test_an_unchecked_weld_may_hold_two_kilograms(height, passes):
    root, joinery = Group("rig"), Joinery()
    joinery.frame = root.add(plate("base", rectangle(200, 200), 5), ORIGIN.moved(z=-5))
    # Each millimetre of a 100 mm square of steel weighs 78.5 g.
    joinery.weld(root.add(plate("block", rectangle(100, 100), height)), joinery.frame, SizedWeld(3), 400)
    assert list(failures(joined_model(root, joinery, None, ""))) == ([] if passes else ["sized"])


def pin_under_a_roof(headroom, *way_out):
    """A pin, 20 long, is pressed 10 deep into a base. Over it is a roof of 2 mm sheet on a post."""
    root, joinery = Group("rig"), Joinery()
    joinery.frame = base = root.add(plate("base", rectangle(100, 100), 10, circle(10)))
    floor = root.add(plate("floor", rectangle(100, 100), 2), ORIGIN.moved(z=-2))
    post = root.add(plate("post", rectangle(10, 100), 10 + headroom), ORIGIN.moved(45, 0, 10))
    roof = root.add(plate("roof", rectangle(100, 100), 2), ORIGIN.moved(z=20 + headroom))
    for part, onto in ((floor, base), (post, base), (roof, post)):
        joinery.weld(part, onto, SizedWeld(3, CHECKS), 100)
    pin = root.add(plate("pin", circle(10), 20), ORIGIN.turned(7))
    joinery.join("press", pin, base)
    joinery.step("Press the pin in.", [pin], base, *way_out)
    return failures(joined_model(root, joinery, None, "")).get("assembly", "")


def test_a_part_may_leave_its_hole_and_then_turn_aside():
    assert pin_under_a_roof(11) == ""
    assert "rig_pin cannot be got in, for it meets rig_roof" in pin_under_a_roof(9)


def test_a_given_way_out_is_followed():
    assert pin_under_a_roof(15, (0, 0, 12), (-30, 0, 0)) == ""
    assert "meets rig_post" in pin_under_a_roof(15, (0, 0, 12), (60, 0, 0))


@pytest.mark.parametrize(("offset", "distance"), [(0, math.inf), (0.3, 980), (30, 980), (54.5, 980), (55, math.inf)])
def test_travel_towards_a_thin_sheet_with_a_hole(offset, distance):
    sheet, pin = STORE[plate("sheet", rectangle(100, 100), 0.5, circle(10))], STORE[plate("pin", circle(10), 20)]
    start = ORIGIN.moved(offset, 0, -1000).turned(7).matrix
    assert free_travel(sheet, pin, with_move(start, np.array([0, 0, 5000.0]))) == near(distance)


def test_a_wheel_is_laced_with_flexible_spokes_and_a_rigid_rim():
    joinery, group = Joinery(), Group("wheel", SIDE_VIEW)
    axle = HubAxle(bearing("6201"), STOCK.thread(12), STEEL, 100, 6)
    hub = plain_hub("hub", axle, STOCK.find(TyreSize, "47-507"), STOCK)
    joinery.frame = group.add(hub.shell())
    fixings = WheelFixings(CHECKS, CHECKS, SizedBolts(STOCK.thread(5), 5000, CHECKS))
    joined_wheel(joinery, "wheel", joinery.frame, group, hub, DiscBrake(160), fixings)
    assert failures(joined_model(Group("rig").include(group), joinery, None, "")) == {}


@pytest.mark.parametrize(("count", "passes"), [(5, True), (6, False)])
def test_advice_on_the_number_of_plates_and_tubes(count, passes):
    root, sheet = Group("rig"), Sheet("shop", "")
    for number in range(count):
        root.add(part := plate("tab", circle(10), number + 2))
    for number in range(count + 3):
        root.add(replace(part, label=replace(part.label, stock=f"round tube {20 + number}x2")))
    advise_on_variety(sheet, Model(root, None, ""))
    assert {check.id: check.passed for check in sheet.checks} == {"shop.plates": passes, "shop.tubes": passes}
    assert sheet.passed

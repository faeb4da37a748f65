"""The verifier must catch what is planted, and pass what merely fits."""

from dataclasses import replace

import pytest

from rancang.geometry.outline import circle, rectangle
from rancang.geometry.space import ORIGIN
from rancang.model.part import Label
from rancang.model.tree import Group, Model, Motion
from rancang.solids.plate import Plate
from rancang.solids.store import Store
from rancang.verify.checks import check_fit, check_mass, check_motion, check_solids
from rancang.verify.fit import Fit
from rancang.working.sheet import Sheet

BLOCK = Plate(rectangle(100, 100), 20, (circle(30),), label=Label("block", ""))
PIN = Plate(circle(30), 40, label=Label("pin", ""))
CUBE = Plate(rectangle(10, 10), 10, label=Label("cube", ""))


def rig(*extras, pin=PIN):
    group = Group("rig")
    group.add(BLOCK)
    group.add(pin, ORIGIN.turned(7))  # so that its facets cross the hole's
    for part, placement in extras:
        group.add(part, placement)
    return group


def failures(group, motions=(), assumed=10):
    sheet, store = Sheet("", ""), Store()
    model = Model(group, assumed, "frame.mass", motions)
    if broken := check_solids(sheet, model, store, lambda done: None):
        model = model.without(broken)
    fit = Fit(model.instances, store)
    check_fit(sheet, model, fit)
    for motion in model.motions:
        check_motion(sheet, model, fit, motion)
    check_mass(sheet, model, store)
    return {check.id: check.title for check in sheet.checks if not check.passed}


def test_an_exact_fit_and_a_resting_part_pass():
    assert failures(rig((CUBE, ORIGIN.moved(30, 0, 20)))) == {}


@pytest.mark.parametrize("height", [19.9, 15, 5], ids=["slightly", "half", "wholly inside"])
def test_a_planted_overlap_is_named(height):
    found = failures(rig((CUBE, ORIGIN.moved(30, 0, height))))
    assert list(found) == ["overlap"]
    assert "rig_block and rig_cube" in found["overlap"]


def test_an_overlap_thinner_than_the_facets_is_still_found():
    assert "rig_block and rig_pin" in failures(rig(pin=replace(PIN, outline=circle(30.02))))["overlap"]


def test_planted_floating_parts_are_named_even_when_they_touch_each_other():
    found = failures(
        rig((CUBE, ORIGIN.moved(30, 0, 21)), (CUBE, ORIGIN.moved(30, 0, 31)), (CUBE, ORIGIN.moved(-30, 0, 20)))
    )
    assert found == {"floating": "Parts that nothing holds: rig_cube (2)"}


def test_a_collision_in_motion_names_the_pose():
    def slid(x):
        return rig((CUBE, ORIGIN.moved(x, 0, 20)))

    motion = Motion("slide", "Sliding", {"it out": lambda: slid(40), "it in": lambda: slid(17)})
    (title,) = failures(slid(30), (motion,)).values()
    assert "rig_cube and rig_pin" in title
    assert title.endswith("with it in")


def test_mass_may_exceed_the_assumption_by_a_tenth():
    mass = 7.85e-6 * (100 * 100 * 20 + 706.86 * 20)
    assert failures(rig(), assumed=mass / 1.09) == {}
    assert list(failures(rig(), assumed=mass / 1.11)) == ["mass"]


def test_a_failed_boolean_is_a_failed_check_and_the_rest_goes_on():
    halved = replace(CUBE, notches=(rectangle(1, 40),))
    assert failures(rig((halved, ORIGIN))) == {
        "built": "Parts that could not be built: rig_cube: it comes out as 2 solids, not one"
    }


def test_two_shapes_with_one_label_get_their_own_names():
    names = Model(rig((replace(PIN, thickness=5), ORIGIN)), 0, "").names.values()
    assert sorted(name for name in names if "pin" in name) == ["rig_pin", "rig_pin_v2"]

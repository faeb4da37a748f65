"""Rigid bodies, their motions and their holes, as they follow from joints."""

import numpy as np
import pytest

from rancang.geometry.outline import circle, rectangle
from rancang.geometry.space import ORIGIN
from rancang.model.bodies import Bodies, joined_model
from rancang.model.joinery import Joinery
from rancang.model.joints import Freedom
from rancang.model.tree import Group
from rancang.solids.plate import Plate


def gear_train():
    """A driver at the origin turns a gear at x = 30 backwards, half as far. A peg stands 10 beyond each centre."""
    root, joinery = Group("rig"), Joinery()
    base = root.add(Plate(rectangle(100, 100), 5), name="base")
    for name, x in (("driver", 0), ("driven", 30)):
        gear = root.add(Plate(circle(20), 5), ORIGIN.moved(x), name=name)
        joinery.join("press", root.add(Plate(circle(2), 5), ORIGIN.moved(x + 10), name=f"{name} peg"), gear)
        joinery.join("bearing", gear, base, freedom=Freedom(name, "", gear, poses=(180,) if x == 0 else ()))
    joinery.join("mesh", root["driver"], root["driven"], ratio=-0.5)
    return root, joinery


def places(group):
    return np.array([each.placement.point() for each in group.instances()])


def test_a_freedom_carries_what_is_fixed_to_it_and_not_what_it_drives():
    root, joinery = gear_train()
    assert list(Bodies(root, joinery).moving.values()) == [{root[n], root[f"{n} peg"]} for n in ("driver", "driven")]


def test_a_turn_is_passed_on_in_the_ratio():
    (motion,) = joined_model(*gear_train(), None, "").motions
    posed = motion.poses["the driver at +180°"]()
    assert places(posed) == pytest.approx(np.array([(0, 0, 0), (0, 0, 0), (-10, 0, 0), (30, 0, 0), (30, -10, 0)]))


def test_a_slide_runs_along_the_axis_of_the_part_that_it_is_on():
    root, joinery = Group("rig", ORIGIN.moved(z=100).facing(-1)), Joinery()
    rail, block = root.add(Plate(circle(5), 50)), root.add(Plate(circle(20), 5), ORIGIN.moved(z=10))
    joinery.join("slide", block, rail, freedom=Freedom("take_up", "", rail, poses=(15,), slides=True))
    (motion,) = joined_model(root, joinery, None, "").motions
    assert places(motion.poses["the take up at +15 mm"]()) == pytest.approx(np.array([(0, 0, 100), (0, 0, 75)]))


def test_a_hole_is_drilled_where_its_bolt_lies_in_another_group():
    plates, bolts, joinery = Group("plates", ORIGIN.turned(90)), Group("bolts", ORIGIN.moved(z=5)), Joinery()
    plate = plates.add(Plate(rectangle(100, 100), 5))
    joinery.drill(plate, bolts.add(Plate(circle(6), 1), ORIGIN.moved(20, 10)), 6.6, 1, -6)
    joined_model(Group("rig").include(plates, bolts), joinery, None, "")
    assert plate.part.holes == (circle(6.6, 10 - 20j),)

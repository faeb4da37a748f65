import json
import math
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from front_end_rig import STOCK, Rig

from rancang.geometry.space import ORIGIN
from rancang.inputs.readers import Sized
from rancang.mechanisms.fork.threaded import SteeringStop
from rancang.mechanisms.front_end.sizing import size_front_wheel
from rancang.mechanisms.hub.through_axle import TyreLoad
from rancang.model.bodies import Bodies
from rancang.solids.store import Store
from rancang.stock.tubes import read_tube
from rancang.text.errors import InputError
from rancang.verify.checks import check_fit, check_motion
from rancang.verify.fit import Fit
from rancang.verify.joints import check_joints
from rancang.working.sheet import Sheet
from support import bearing, near

STORE = Store()


@cache
def usual():
    return Rig()


def pinned(size):
    return Sized("pinned", read_tube(size) if isinstance(size, str) else size)


def faults_in_solids(rig, model):
    sheet, fit = Sheet("", ""), Fit(model.instances, STORE)
    check_fit(sheet, model, fit)
    for motion in model.motions:
        check_motion(sheet, model, fit, motion)
    check_joints(sheet, model, fit, STOCK, rig.sheet.check_ids)
    return [check.title for check in sheet.checks if check.blocks]


@pytest.mark.parametrize(("rider", "tyre"), [(150, "54-559"), (40, "37-406"), (200, "54-559"), (150, "54-622")])
def test_it_is_sized_with_parts_that_are_sold(rider, tyre):
    rig = Rig(rider, tyre)
    assert not rig.failed
    assert rig.front.bar_tube.depth == 22.2
    assert rig.front.axle.bearing.outside <= 35  # or the disc's screws on their 44 mm circle would break into its seat


def test_it_fits_steers_holds_together_and_can_be_assembled():
    assert faults_in_solids(usual(), usual().model()) == []


def test_its_lumps_weigh_what_its_solids_do():
    solids = sum(STORE[item.part].mass for item in usual().model().instances if "frame" not in item.path)
    assert sum(lump.mass for lump in usual().front.lumps) == near(solids, rel=0.05)


def test_the_crown_meets_the_stop_just_past_the_lock():
    model = usual().model()
    bodies = Bodies(model.root, model.joinery)
    steering = next(freedom for freedom in bodies.freedoms if freedom.name == "steering")
    poses = [list(bodies.posed(steering, angle).instances()) for angle in (39, 42, -42)]
    found = Fit(model.instances, STORE).clashes_in(poses)
    names = [{item.part.label.name for clash in each for item in (clash.first, clash.second)} for each in found]
    assert names == [set(), {"fork_crown", "steering_stop"}, {"fork_crown", "steering_stop"}]


def test_the_stop_never_hides_the_lower_bearing():
    fork = usual().front.fork
    assert SteeringStop(fork, 5).reach > fork.bearing.outside / 2


def test_the_kit_has_its_pieces_and_pins():
    kit = usual().model().kit
    assert [piece.name for piece in kit.pieces] == ["frame", "fork", "handlebar", "front_wheel"]
    assert [hinge.name for hinge in kit.hinges] == ["steering_pin", "front_wheel_pin"]


def test_it_keeps_the_released_names():
    path = Path(__file__).parents[1] / "released" / "format-1" / "names.json"
    released, sheet = json.loads(path.read_bytes())["machines"]["helicle"], usual().sheet
    for kind, ours in (("values", sheet.values), ("checks", sheet.check_ids)):
        names = {name for name in released[kind] if name.startswith(("fork.", "handlebar.", "front_"))}
        assert names
        assert names <= set(ours)


def test_the_dropouts_together_carry_the_force_at_the_road_and_its_moment():
    front = usual().front
    load = TyreLoad("braking", 1, -1000 + 2000j)
    at_axle = [each.actions([load], ORIGIN)[0] for each in front.dropouts.values()]
    force = complex(*(sum(action.force[axis] for action in at_axle) for axis in (0, 1)))
    # The fork leans back by 20°, and 1000 N at the rim of a wheel of radius 333.5 turns it clockwise.
    assert force == near((-1000 + 2000j) * complex(math.cos(math.radians(20)), -math.sin(math.radians(20))))
    assert sum(action.moment[2] for action in at_axle) == near(-1000 * 333.5)


def test_the_clamp_is_checked_for_the_lean_on_the_grips_over_a_bump():
    assert usual().sheet.check_named("handlebar.clamp.slip").demand == near(1.5 * 2 * 0.3 * 150 * 9.80665 * 120)


def test_the_bar_is_checked_for_bending_and_twist():
    # Over a bump, each hand leans with 441.3 N, 225.6 mm from the clamp and 120 mm behind it.
    # The tube has a section modulus of 588.9 mm3 and an area of 126.9 mm2.
    bending, shear = 441.3 * 225.6 / 588.9, 441.3 * 120 / (2 * 588.9) + 2 * 441.3 / 126.9
    expected = math.sqrt(bending**2 + 3 * shear**2)
    assert usual().sheet.check_named("handlebar.tube.stress").demand == near(expected, rel=2e-3)


FAULTS = {
    "thin dropouts": (
        {"dropout": 2},
        "fork.dropout_left.root fork.dropout_left.root_fatigue fork.dropout_left.ear fork.dropout_left.ear_fatigue "
        "fork.dropout_right.root front_axle.nut.eye front_brake.caliper.bearing",
    ),
    "a thin axle": (
        {"changes": {"axle": {"diameter": pinned(10), "bearing": pinned(bearing("6000")), "clamp": 30_000}}},
        "front_axle.peak front_axle.bearing.static front_axle.nut.spacer",
    ),
    "large bearings and a loose nut": (
        {"changes": {"axle": {"bearing": pinned(bearing("6204")), "clamp": 100}}},
        "front_axle.disc_circle front_axle.nut.tight",
    ),
    "oily clamps and weak glue": (
        {"changes": {"fixing": {"friction": 0.02}, "handlebar": {"grip_bond": 0.01}}},
        "handlebar.clamp.slip fork.stem.bolts.slip handlebar.lever.slip handlebar.throttle.slip handlebar.grip.bond",
    ),
    "a thin bar, swept far back": (
        {"changes": {"handlebar": {"tube": pinned("25.4x1"), "setback": 260, "width": 520}}},
        "handlebar.tube.stress handlebar.tube.fatigue handlebar.clamp.crush handlebar.tube.straight",
    ),
    "a thick bar": (
        {"changes": {"handlebar": {"tube": pinned("42.4x3.2")}}},
        "handlebar.clamp.cap",
    ),
    "a thin stem": (
        {"changes": {"fork": {"stem": pinned("16x1.5")}}},
        "fork.stem.foot.stress fork.stem.foot.fatigue fork.stem.top.stress fork.stem.top.fatigue "
        "fork.stem.spigot.stress fork.stem.spigot.fatigue",
    ),
    "a wide stem and a light crown": (
        {"changes": {"fork": {"stem": pinned("60.3x2"), "crown": pinned("50x30x2")}}},
        "fork.stem.diameter fork.crown.depth fork.crown.socket",
    ),
    "a wrench on the bar": (
        {"changes": {"handlebar": {"twist": 1e6}}},
        "fork.stop.root fork.stop.wall fork.stem.bolts.bearing",
    ),
    "a soft disc": ({"changes": {"brake": {"disc_strength": 210}}}, "front_brake.disc_screws.bearing"),
    "a giant": (
        {"rider": 600},
        "front_brake.torque front_brake.caliper.shear front_brake.disc_screws.shear front_wheel.slack "
        "front_wheel.spokes front_wheel.tyre",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_planted_fault_is_named(fault):
    changes, checks = FAULTS[fault]
    assert set(checks.split()) <= Rig(**changes).failed


def test_a_stop_from_too_fast_overheats_the_disc():
    sheet = Sheet("", "")
    size_front_wheel(sheet, usual().front, replace(usual().duty, top_speed=80))
    assert sheet.check_named("front_brake.heat").blocks


def test_a_steerer_that_no_lock_nut_fits_is_refused():
    with pytest.raises(InputError, match="no lock nut fits 38 mm"):
        Rig(changes={"fork": {"steerer": pinned("38x3")}})

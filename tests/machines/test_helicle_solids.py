"""Measured on the STEP file, read back in."""

import math

import pytest

import rancang
from support import diameters, near, read_step

COMPONENTS = (
    *("rail", "hub_motor", "input_shaft", "rear_sprocket", "freewheel_body", "counter_shaft", "counter_spur_gear"),
    *("roller_spur_gear", "rear_roller", "belt", "board", "front_roller", "fork_blade", "throttle", "brake_lever"),
    *("handlebar", "stem", "front_wheel_rim", "rear_wheel_rim", "battery", "controller", "head_tube", "torque_arm"),
    *("rear_dropout_left", "bearing_housing", "chain_adjuster_block", "roller_bracket", "brake_caliper_160"),
)


@pytest.fixture(scope="module")
def parts(helicle):
    return read_step(helicle / "helicle.step")


def centre(solid):
    return solid.BoundingBox().center


def test_every_component_is_there(parts):
    assert {f"helicle_{name}" for name in COMPONENTS} <= set(parts)
    assert len(parts["chain_50_inner_link"]) == len(parts["chain_50_outer_link"]) == 36


def test_main_dimensions(parts):
    rear, front = parts["tyre_47-406"][0].BoundingBox(), parts["tyre_54-559"][0].BoundingBox()
    assert (rear.center.x, rear.zmin, front.zmin, front.center.x) == pytest.approx((0, 0, 0, 1695), abs=1e-3)
    left, right = sorted((rail.BoundingBox() for rail in parts["helicle_rail"]), key=lambda box: -box.ymax)
    assert (left.ymax - right.ymin, left.zlen, left.ylen) == near((559, 51, 38))
    assert centre(parts["helicle_handlebar"][0]).z - parts["helicle_belt"][0].BoundingBox().zmax == near(1050, 3e-3)
    lower, upper = sorted(map(centre, parts["bearing_6007_zz"]), key=lambda spot: spot.z)
    assert math.degrees(math.atan2(upper.z - lower.z, lower.x - upper.x)) == near(70)


def test_the_counter_shaft_runs_in_two_6201_bearings(parts):
    shaft = centre(parts["helicle_counter_shaft"][0])
    on_it = [b for b in parts["bearing_6201_zz"] if math.hypot(centre(b).x - shaft.x, centre(b).z - shaft.z) < 1e-3]
    assert [(min(diameters(b)), max(diameters(b))) for b in on_it] == [(12, 32), (12, 32)]
    assert 12 in diameters(parts["helicle_counter_shaft"][0]) & diameters(parts["helicle_counter_spur_gear"][0])
    assert 32 in diameters(parts["helicle_bearing_housing"][0])


def test_the_gears_are_at_their_centres_and_the_chain_is_in_one_plane(parts):
    mate = rancang.size("helicle").values["gears.roller_teeth"]
    shaft, roller = centre(parts["helicle_counter_shaft"][0]), centre(parts["helicle_rear_roller"][0])
    assert math.hypot(shaft.x - roller.x, shaft.z - roller.z) == near(2 * (38 + mate) / 2)
    assert math.hypot(shaft.x, shaft.z - 250) == pytest.approx(399.49, abs=0.5)
    names = ("chain_50_inner_link", "chain_50_outer_link", "helicle_rear_sprocket", "helicle_freewheel_sprocket")
    assert len({round(centre(solid).y, 3) for name in names for solid in parts[name]}) == 1


def test_a_stronger_motor_grows_the_shaft_and_all_that_fits_it(built):
    folder = built("strong", "helicle", "--set", "motor.power=1500W", "--only", "step")
    parts = read_step(folder / "helicle.step")
    # 23.6 N·m at Kt 2 needs 16.9 mm for torsion alone, and bending takes it past 17.
    for name in ("counter_shaft", "counter_spur_gear", "freewheel_body"):
        assert 20 in diameters(parts[f"helicle_{name}"][0])
    housing = parts["helicle_bearing_housing"][0]
    (bearing,) = (
        s
        for name in parts
        if name.startswith("bearing_")
        for s in parts[name]
        if (centre(s) - centre(housing)).Length < 5
    )
    assert min(diameters(bearing)) == 20
    assert 32 < max(diameters(bearing)) in diameters(housing)

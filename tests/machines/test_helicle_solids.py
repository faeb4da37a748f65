"""Measured on the STEP file, read back in."""

import json
import math

import pytest

import rancang
from rancang.machines import assemble_machine, size_machine
from rancang.solids.store import build_part
from support import bearing, diameters, near, read_step

COMPONENTS = (
    *("rail", "hub_motor", "input_shaft", "rear_sprocket", "freewheel_sprocket", "counter_shaft", "idler"),
    *("roller_spur_gear", "rear_roller", "belt", "board", "front_roller", "fork_blade", "throttle", "brake_lever"),
    *("handlebar", "stem", "front_wheel_rim", "rear_wheel_rim", "battery", "controller", "head_tube", "torque_arm"),
    *("rear_dropout_left", "bearing_housing", "chain_adjuster_block", "roller_bracket", "counter_spur_gear"),
    *("idler_comb", "board_tab", "drive_guard", "battery_tray", "battery_strap"),
)


@pytest.fixture(scope="module")
def parts(helicle):
    return read_step(helicle / "helicle.step")


@pytest.fixture(scope="module")
def values(helicle):
    return {key: row["value"] for key, row in json.loads((helicle / "sizing.json").read_bytes())["values"].items()}


def centre(solid):
    return solid.BoundingBox().center


def plane_of_teeth(sprocket):
    middle, corners = sprocket.Center(), [vertex.Center() for vertex in sprocket.Vertices()]
    radii = [math.hypot(corner.x - middle.x, corner.z - middle.z) for corner in corners]
    tips = [corner.y for corner, radius in zip(corners, radii, strict=True) if radius > max(radii) - 1]
    return (min(tips) + max(tips)) / 2


def headset(parts):
    """The name of the highest bearing."""
    return max((name for name in parts if name.startswith("bearing_")), key=lambda name: centre(parts[name][0]).z)


def test_every_component_is_there(parts):
    assert {f"helicle_{name}" for name in COMPONENTS} <= set(parts)
    for start, count in (("helicle_front_brake_caliper", 1), ("helicle_rear_brake_caliper", 1), ("brake_disc", 2)):
        assert sum(len(parts[name]) for name in parts if name.startswith(start)) == count
    assert len(parts["chain_50_inner_link"]) == len(parts["chain_50_outer_link"]) == 36


def test_main_dimensions(parts):
    rear, front = parts["tyre_47-406"][0].BoundingBox(), parts["tyre_54-559"][0].BoundingBox()
    assert (rear.center.x, rear.zmin, front.zmin, front.center.x) == pytest.approx((0, 0, 0, 1695), abs=1e-3)
    left, right = sorted((rail.BoundingBox() for rail in parts["helicle_rail"]), key=lambda box: -box.ymax)
    assert (left.ymax - right.ymin, left.ylen) == near((559, 38))
    lower, upper = sorted(map(centre, parts[headset(parts)]), key=lambda spot: spot.z)
    assert math.degrees(math.atan2(upper.z - lower.z, lower.x - upper.x)) == near(70)


def test_the_deck_slopes_up_to_the_front_and_the_bar_stands_over_it(parts, values):
    rear, front = (centre(parts[f"helicle_{end}_roller"][0]) for end in ("rear", "front"))
    slope = math.atan2(front.z - rear.z, front.x - rear.x)
    assert math.degrees(slope) == near(values["treadmill.incline"])

    def over_rollers(spot):
        return (spot.z - rear.z) * math.cos(slope) - (spot.x - rear.x) * math.sin(slope)

    # The tops of the 50 mm idlers are level with those of the 60.3 mm rollers.
    assert {round(over_rollers(centre(idler)), 2) for idler in parts["helicle_idler"]} == {5.15}
    # The rider stands half a wheelbase along the deck from the rear axle, on a belt 2 mm thick.
    over_axle = 32.15 - over_rollers(type(rear)(0, 0, 250))
    underfoot = 250 + 1695 / 2 * math.sin(slope) + over_axle * math.cos(slope)
    assert centre(parts["helicle_grip"][0]).z - underfoot == near(1050, 3e-3)


def test_the_counter_shaft_runs_in_two_6201_bearings(parts):
    shaft = centre(parts["helicle_counter_shaft"][0])
    on_it = [b for b in parts["bearing_6201_zz"] if math.hypot(centre(b).x - shaft.x, centre(b).z - shaft.z) < 1e-3]
    assert [(min(diameters(b)), max(diameters(b))) for b in on_it] == [(12, 32), (12, 32)]
    assert 12 in diameters(parts["helicle_counter_shaft"][0]) & diameters(parts["helicle_torque_limiter"][0])
    assert 32 in diameters(parts["helicle_bearing_housing"][0])


def test_the_gears_are_at_their_centres_and_the_chain_is_in_one_plane(parts, values):
    mate = values["gears.roller_teeth"]
    shaft, roller = centre(parts["helicle_counter_shaft"][0]), centre(parts["helicle_rear_roller"][0])
    assert math.hypot(shaft.x - roller.x, shaft.z - roller.z) == near(2 * (38 + mate) / 2)
    assert math.hypot(shaft.x, shaft.z - 250) == pytest.approx(399.49, abs=0.5)
    links = (*parts["chain_50_inner_link"], *parts["chain_50_outer_link"])
    sprockets = (*parts["helicle_rear_sprocket"], *parts["helicle_freewheel_sprocket"])
    assert len({round(y, 3) for y in (*(centre(link).y for link in links), *map(plane_of_teeth, sprockets))}) == 1


def test_a_stronger_motor_grows_the_shaft_and_all_that_fits_it():
    """Only the parts that are measured are built."""
    design = rancang.load("helicle", {"motor.power": "1500 W"})
    sizes, sheet = size_machine(design)
    parts = {part.label.name: part for part in assemble_machine(design, sizes).names}
    # 23.6 N·m at Kt 2 needs 16.9 mm for torsion alone, and bending takes it past 17.
    bore = sheet.number("counter_shaft.diameter")
    assert bore > 17
    for name in ("counter_shaft", "torque_limiter", f"bearing_csk{bore:g}p"):
        assert bore in diameters(build_part(parts[name]).solid)
    row = bearing(sheet.values["counter_shaft.bearing"].value)
    assert row.bore == bore
    assert 32 < row.outside in diameters(build_part(parts["bearing_housing"]).solid)

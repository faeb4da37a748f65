import random
import re
from pathlib import Path

import numpy as np
import pytest

import rancang
from rancang.elements.frame_model import solve_frame
from rancang.inputs.readers import Sizing
from rancang.machines import size_machine
from rancang.machines.helicle.sizing.loads import load_cases, side_point, weigh
from rancang.machines.helicle.skeleton import frame_skeleton
from rancang.stock.rows import TyreSize
from random_designs import MAIN_KEYS, seeds
from support import STOCK, blank, check_named, near

MANUAL = (Path(__file__).parents[2] / "docs/helicle.md").read_text(encoding="utf-8")
# The ranges that the manual promises, from its rows of key, default and range.
RANGES = {
    key: (int(low), int(high))
    for key, low, high in re.findall(r"^\| `([\w.]+)` \|[^|]+\| (\d+) to (\d+) \|$", MANUAL, re.MULTILINE)
}

HARDEST = (("rider.mass", 200), ("motor.power", 1500), ("frame.wheelbase", 2000), ("chain.freewheel_teeth", 22))
ENDS = [
    pytest.param(key, value, marks=[] if (key, value) in HARDEST else [pytest.mark.designs])
    for key, ends in RANGES.items()
    for value in ends
]


def size(**changes):
    return rancang.size(rancang.load("helicle", {key.replace("__", "."): value for key, value in changes.items()}))


def blocking(changes):
    return {check.id for check in rancang.size(rancang.load("helicle", changes)).checks if check.blocks}


def test_the_default_keeps_the_sources_sizes():
    result = size()
    given = {
        "frame.rail": "51x38x3",
        "input_shaft.diameter": 15,
        "counter_shaft.diameter": 12,
        "counter_shaft.bearing": "6201",
        "chain.type": "50",
        "chain.links": 72,
        "gears.module": 2,
        "gears.face": 12,
    }
    assert given.items() <= result.values.items()
    assert result.passed
    assert len({check.id for check in result.checks}) == len(result.checks)


def test_whatever_can_be_auto_is_reported_under_its_key():
    keys = [name for name, key in rancang.load("helicle").keys().items() if isinstance(key.reader, Sizing)]
    result = rancang.size(rancang.load("helicle", dict.fromkeys(keys, "auto")))
    assert set(keys) <= set(result.values)
    assert result.passed


def test_the_manual_gives_a_range_for_each_main_key():
    assert set(RANGES) >= {key for key, choices in MAIN_KEYS["helicle"].items() if isinstance(choices, range)}


@pytest.mark.parametrize(("key", "value"), ENDS)
def test_each_end_of_each_range_passes(key, value):
    assert blocking({key: value}) == set()


@pytest.mark.parametrize("seed", seeds(8))
def test_a_random_design_fails_only_on_its_gearing_or_on_a_bought_parts_rating(seed):
    chance = random.Random(seed)
    changes = {key: chance.randint(*ends) for key, ends in RANGES.items()}
    changes |= {wheel: chance.choice(STOCK.rows(TyreSize)).name for wheel in ("wheels.rear", "wheels.front")}
    assert (
        blocking(changes) - {"treadmill.start", "rear_wheel.tyre", "rear_sprocket.thread", "front_brake.torque"}
        == set()
    )


def test_a_heavier_rider_gets_stiffer_rails_and_a_pinned_one_fails():
    assert size(rider__mass=280).values["frame.rail"] != "51x38x3"
    assert not check_named(size(rider__mass=280, frame__rail="51x38x3"), "frame.rail.stress").passed


def test_a_hard_push_outweighs_the_motor():
    result = size(rider__push=500, treadmill__incline=0, gears__roller_teeth=60)
    # The belt's middle is 60.3 / 2 + 1 from the roller's axis.
    assert result.values["drive.counter_torque"] == near(500 * 31.15 * 38 / 60)


def test_a_short_deck_is_only_advice():
    result = size(frame__wheelbase=1550)
    assert (result.passed, check_named(result, "treadmill.stride").passed) == (True, False)


def test_a_pinned_bearing_sets_its_shaft_or_is_refused():
    assert size(counter_shaft__bearing=6303).values["counter_shaft.diameter"] == 17
    with pytest.raises(rancang.InputError, match="6303 does not fit the shaft of 12 mm"):
        size(counter_shaft__bearing=6303, counter_shaft__diameter=12)


def test_the_beam_models_reactions_are_those_of_statics():
    helicle, sheet = size_machine(rancang.load("helicle"))
    weights = weigh(blank(), helicle)
    rear, front = side_point(helicle.rear_hub), side_point(helicle.front_hub)
    skeleton = frame_skeleton(helicle) + helicle.fork.skeleton
    responses = solve_frame(skeleton, {rear: "DX DY DZ RX", front: "DY DZ"}, load_cases(helicle, weights))
    cases = {response.case.name: response for response in responses}
    standing, bump, braking = (cases[name] for name in ("standing", "bump", "braking"))
    mass, x, z = (sheet.values[f"mass.{name}"].value for name in ("assumed", "laden_centre_x", "laden_centre_z"))
    weight = (mass + 150) * 9.80665
    for response, down, on_front in ((standing, 1, x), (bump, 2, 2 * x), (braking, 1, x + 0.5 * z)):
        loads = [response.reactions[axle][2] for axle in (rear, front)]
        assert loads == near(weight * np.array([down - on_front / 1695, on_front / 1695]))
    # The front brake alone stops it, and in a swerve the machine's own inertia holds the tyres' loads.
    assert braking.reactions[rear][0] == pytest.approx(0, abs=1e-4 * weight)
    for axle in (rear, front):
        assert cases["cornering"].reactions[axle][:3] == pytest.approx([0, 0, 0], abs=1e-4 * weight)


def test_the_tyres_are_rated_for_a_rider_who_moves_along_the_deck():
    still, moving = size(rider__stray=0), size(rider__stray=339, wheels__tyre_load=120)
    for name in ("rear_wheel.tyre", "rider_forward.tyre"):
        # A fifth of the wheelbase moves a fifth of the rider.
        assert check_named(moving, name).demand - check_named(still, name).demand == near(30)
        assert not check_named(moving, name).passed

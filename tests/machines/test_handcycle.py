import json
import random
from functools import cache

import numpy as np
import pytest

import rancang
from rancang.elements.frame_model import solve_frame
from rancang.inputs.readers import Sizing
from rancang.machines import size_machine
from rancang.machines.handcycle.layout import side_point
from rancang.machines.handcycle.sizing.drive import ride
from rancang.machines.handcycle.sizing.loads import load_cases, weigh
from rancang.machines.handcycle.skeleton import rear_contact, whole_skeleton
from support import blank, check_named, near

RANGES = {
    "rider.mass": (40, 140),
    "rider.height": (1400, 2000),
    "duty.speed": (8, 30),
    "duty.gradient": (0, 8),
    "crank.length": (150, 220),
    "chain.crank_teeth": (28, 52),
    "chain.wheel_teeth": (14, 32),
}


@cache
def sized(*changes):
    cycle, sheet = size_machine(rancang.load("handcycle", dict(changes)))
    return cycle, sheet, {key: value.value for key, value in sheet.values.items()}


def test_the_default_ride():
    _, sheet, values = sized()
    assert sheet.passed and (values["mass.all_up"], values["duty.power"]) == (130, near(106.24))
    assert values["chain.links"] % 2 == 0
    assert [values[key] for key in ("frame.tube", "fork.tube", "frame.axle_plate")] == ["31.75x2", "30x2", 4]
    assert check_named(sheet, "frame.keel.stress").capacity == near(83.333)
    keys = [name for name, key in rancang.load("handcycle").keys().items() if isinstance(key.reader, Sizing)]
    assert set(keys) <= set(values)


def test_the_sources_forces():
    sheet = blank()
    ride(sheet, rancang.load("handcycle"), 130, 300)
    assert [sheet[symbol] for symbol in ("F", "F_h", "n")] == near([25.497, 76.492, 66.315])
    assert sized(("crank.start_force", 72.07))[2]["crank.moment"] == near(14414)


def test_a_hill_and_the_air_cost_what_they_should():
    sheet = blank()
    ride(sheet, rancang.load("handcycle", {"duty.gradient": "5 %", "duty.drag_area": 0.5}), 130, 300)
    assert sheet["F"] == near(1274.86 * (0.02 + 0.05) / np.hypot(1, 0.05) + 0.3 * (15 / 3.6) ** 2)
    assert [(check.id, check.blocks) for check in sheet.checks if not check.passed] == [("effort", False)]


def test_short_and_tall_riders_get_their_own_machines():
    short, tall = (sized(("rider.height", height)) for height in (1400, 2000))
    assert all(tall[2][key] > short[2][key] + 100 for key in ("fit.wheelbase", "fit.crank_x", "fit.crank_height"))
    for (cycle, sheet, _), height in ((short, 1400), (tall, 2000)):
        assert all(check_named(sheet, f"fit.{name}").passed for name in ("reach", "chest", "thigh", "shin"))
        assert abs(cycle.crank - cycle.shoulder) + 200 < height * (600 / 1700 + 0.045)


def test_cranks_too_long_for_a_short_rider_hit_the_chest():
    assert check_named(sized(("rider.height", 1400), ("crank.length", 240))[1], "fit.chest").blocks


def test_the_inner_wheel_is_about_to_lift_in_the_design_turn():
    """The beam model's reaction is a second route to the tipping rule."""
    cycle, sheet, values = sized()
    weights = weigh(blank(), cycle)
    turn = next(case for case in load_cases(cycle, weights, 0) if case.name == "cornering")
    held = {
        side_point(complex(cycle.front_hub.real)): "DX DY DZ",
        rear_contact(cycle, 1): "DY DZ",
        rear_contact(cycle, -1): "DZ",
    }
    inner = solve_frame(whole_skeleton(cycle), held, [turn])[0].reactions[rear_contact(cycle, -1)][2]
    assert 0 < inner < 0.05 * weights.rear
    assert check_named(sized(("frame.track", values["frame.track"] - 40))[1], "frame.tipping").blocks
    assert check_named(sheet, "frame.tipping").passed


@pytest.mark.parametrize(("key", "value"), [(key, value) for key, ends in RANGES.items() for value in ends])
def test_each_end_of_each_range_passes(key, value):
    assert [check.id for check in sized((key, value))[1].checks if check.blocks] == []


def test_a_random_design_passes():
    chance = random.Random(2)
    assert sized(*((key, chance.randint(*ends)) for key, ends in RANGES.items()))[1].passed


def test_the_shortest_riders_machine_builds_and_moves(built):
    folder = built("handcycle", "handcycle", "--set", "rider.height=1400", "--only", "print")
    passed = {check["id"] for check in json.loads((folder / "sizing.json").read_text())["checks"] if check["passed"]}
    assert {"solids.motion.steering", "solids.motion.cranks", "solids.motion.seat", "print.motion"} <= passed

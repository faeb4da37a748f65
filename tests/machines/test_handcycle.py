"""The handcycle's sizes, against its source's figures and hand calculations."""

import math
from functools import cache

import pytest

import rancang
from rancang.inputs.readers import Sizing
from rancang.machines import size_machine
from rancang.machines.handcycle.sizing.drive import ride, size_gears
from rancang.machines.handcycle.sizing.frame import solve
from rancang.machines.handcycle.sizing.loads import weigh
from rancang.machines.handcycle.skeleton import rear_contact
from support import blank, check_named, near, typed

# Each design has several main keys at an end of their range, and between them they have both ends of every key.
ENDS = [
    "rider.mass=40 rider.height=2000 duty.speed=30 chain.crank_teeth=28",
    "rider.mass=140 duty.speed=8 crank.length=220 chain.crank_teeth=52",
    "rider.height=1400 crank.length=150 chain.wheel_teeth=32",
    "duty.gradient=8 chain.wheel_teeth=14",
]


@cache
def sized(words=""):
    cycle, sheet = size_machine(rancang.load("handcycle", typed(words)))
    return cycle, sheet, {key: value.value for key, value in sheet.values.items()}


def test_the_default_keeps_the_sources_sizes():
    _, sheet, values = sized()
    assert sheet.passed and values["chain.links"] % 2 == 0
    assert [values[key] for key in ("frame.tube", "fork.tube", "hub.gears")] == ["31.75x2", "30x2", 1]
    assert values["duty.power"] == near(values["mass.all_up"] * 9.80665 * 0.02 * 15 / 3.6)
    keys = [name for name, key in rancang.load("handcycle").keys().items() if isinstance(key.reader, Sizing)]
    assert set(keys) <= set(values)


def test_the_sources_forces():
    sheet = blank()
    ride(sheet, rancang.load("handcycle"), 130, 300)
    assert [sheet[symbol] for symbol in ("F", "P", "F_h", "n")] == near([25.497, 106.24, 76.492, 66.315])
    # 150 N on the handles is 50 N at the tyre, which is 3.922 % of 130 kg; rolling takes 2 % of that weight.
    assert sheet["s_max"] == near(1.922, 1e-3)
    assert sized()[2]["crank.moment"] == 300 * 200


def test_a_hill_and_the_air_cost_what_they_should():
    sheet = blank()
    ride(sheet, rancang.load("handcycle", {"duty.gradient": "5 %", "duty.drag_area": 0.5}), 130, 300)
    assert sheet["F"] == near(1274.86 * (0.02 + 0.05) / math.hypot(1, 0.05) + 0.3 * (15 / 3.6) ** 2)
    assert [(check.id, check.blocks) for check in sheet.checks if not check.passed] == [("effort", False)]


@pytest.mark.parametrize(
    ("words", "gears"),
    [
        ("duty.gradient=1", 1),  # 115 N on the handles
        ("duty.gradient=3", 3),  # 191 N, or 140 N at 0.733
        ("duty.gradient=5", 8),  # 267 N, or 141 N at 0.527
        ("chain.wheel_teeth=14", 3),
        ("chain.wheel_teeth=30", 3),
    ],
)
def test_a_hub_gear_is_picked_for_a_hill_or_for_teeth_that_no_freewheel_has(words, gears):
    assert size_gears(blank(), rancang.load("handcycle", typed(words)), 130) == gears


def test_a_hub_that_is_not_sold_is_refused():
    with pytest.raises(rancang.InputError, match=r"hub\.gears: .* 1, 3, 8"):
        size_gears(blank(), rancang.load("handcycle", {"hub.gears": 5}), 130)


@pytest.mark.parametrize("words", ENDS)
def test_each_end_of_each_range_passes(words):
    assert [check.id for check in sized(words)[1].checks if check.blocks] == []


def test_short_and_tall_riders_get_their_own_machines():
    tall, short = sized(ENDS[0]), sized(ENDS[2])
    assert all(tall[2][key] > short[2][key] + 80 for key in ("fit.wheelbase", "fit.crank_x", "fit.crank_height"))
    for (cycle, _, _), height, crank in ((short, 1400, 150), (tall, 2000, 200)):
        assert abs(cycle.crank - cycle.shoulder) + crank < height * (600 / 1700 + 0.045)


def test_a_short_rider_is_told_which_cranks_clear_the_chest():
    # The arm's 540 mm must hold the chest's 77, a gap of 31, a handle's 17 and two cranks, which leaves 207 for each.
    chest = check_named(sized("rider.height=1400 crank.length=240")[1], "fit.chest")
    assert chest.blocks and chest.remedy == "set crank.length to 205 mm or less"
    verdicts = [
        check_named(sized(words)[1], "fit.turning").passed for words in ("", "rider.height=1400 crank.length=240")
    ]
    assert verdicts == [True, False]


def test_it_tips_no_sooner_than_the_beam_model_says():
    """With a side load alone, the inner wheel's load falls in a straight line to nothing."""
    cycle, sheet, _ = sized()
    weights = weigh(blank(), cycle)
    turn = next(each for each in solve(cycle, weights) if each.case.name == "cornering")
    lifts_at = 0.4 * weights.rear / (weights.rear - turn.reactions[rear_contact(cycle, -1)][2])
    term = sheet.terms_of("frame.tipping")
    assert lifts_at == near(term["b"] * (1 - term["x_G"] / term["l_w"]) / (2 * term["z_G"]), 1e-3)
    # Braking and the seat's travel take a further share of the rear's load away.
    left = 1 - (term["x_s"] + 0.25 * term["z_G"]) / (term["l_w"] - term["x_G"])
    assert check_named(sheet, "frame.tipping").capacity == near(lifts_at * left, 1e-3)


def test_the_spring_gives_back_the_energy_that_steering_takes_from_the_weight():
    """A second route: each weight's fall, from the geometry of a fork turned by a few degrees."""
    cycle, sheet, values = sized()
    weights, fork, turn = weigh(blank(), cycle), cycle.fork, 4
    axis = fork.axis_frame(0)
    steer = axis.turned(turn) @ axis.inverse()
    lean = steer.direction((0, 1, 0))[2]
    tyre_rises = steer.apply(fork.placement.point())[2] - fork.wheel_radius * math.sqrt(1 - lean**2)
    # The frame sinks by as much as the tyre would rise, and the steered weights move against the frame.
    rises = sum(9.80665 * lump.mass * (steer.apply(lump.centre)[2] - lump.centre[2]) for lump in weights.steered)
    energy = weights.front * tyre_rises - rises
    term = {each.symbol: each.value for each in sheet.section_named("centring").terms.values()}
    assert 40 < fork.trail <= 50
    assert 2 * abs(energy) / math.radians(turn) ** 2 == near(values["centring.flop"], 0.02)
    assert values["centring.flop"] <= term["F"] * (term["l_l"] - term["l_0"]) / (1 - math.cos(cycle.stop.angle)) * 1.1

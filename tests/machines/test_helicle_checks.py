"""Each check on the helicle's deck, drive, rear wheel and rack passes the default, and fails on a planted fault.

The default's sizes are kept while a key changes, so nothing can grow to meet the fault.
"""

from dataclasses import replace
from functools import cache

import pytest

import rancang
from rancang.elements.torque_limiter import LIMITERS, check_limiter
from rancang.machines import size_machine
from rancang.machines.helicle.sizing.deck import size_deck
from rancang.machines.helicle.sizing.deck_fixings import size_deck_fixings, size_drive_fixings
from rancang.machines.helicle.sizing.drive import size_drive
from rancang.machines.helicle.sizing.loads import weigh
from rancang.machines.helicle.sizing.rear_fixings import size_rack_fixings, size_rear_fixings
from rancang.machines.helicle.sizing.riding import size_incline
from rancang.machines.helicle.sizing.wheels import size_rear_wheel
from rancang.stock.tubes import read_tube
from support import STOCK, blank, check_named, typed

OVERLOADED = "rider.mass=300 loads.bump=6 loads.standing_factor=10 loads.dynamic_factor=10 weld.leg=3"
SHAKEN = "rider.mass=300 idlers.sharing=1 fatigue.factor=3 fatigue.bump_range=5 fatigue.road_range=2 "
SHAKEN += "fatigue.stops=1000000000 fatigue.bumps=1000000000 weld.leg=3"

# The keys that are changed, and the checks that must then fail.
BAD_KEYS = {
    "treadmill.incline=0": "treadmill.start",
    "treadmill.greatest_tension=100": "treadmill.grip treadmill.hold",
    "treadmill.board=9": "treadmill.board_stress treadmill.board_sag",
    "idlers.rating=300": "idlers.rating",
    "idlers.tube=25.4x2 idlers.sharing=1": "idlers.stress",
    "idlers.axle=8": "idlers.axle_stress",
    "treadmill.roller=38x2 roller_axle.diameter=17": "roller_axle.bearing_size",
    "counter_shaft.diameter=10": "counter_shaft.one_way",
    "motor.power=3000 motor.speed=200 chain.type=50": "rear_sprocket.thread",
    "roller_axle.diameter=12": "roller_axle.screw backstop.torque",
    "gears.roller_material=S45C": "roller.weld.preheat",
    "chain.wheel_teeth=12 chain.type=50 motor.thread=60": "chain.lockring",
    "motor.power=3000 counter_shaft.diameter=12": "freewheel.torque freewheel.key.shear freewheel.key.pressure",
    "rider.push=600 gears.slip_margin=2 counter_shaft.diameter=12": "limiter.torque",
    "rider.mass=300 loads.braking=0.7 rider.position=0.6 rider.centre_height=1300": "mass.pitch_over",
    "motor.thread=30 input_shaft.diameter=25": "input_shaft.thread",
    "motor.flats=14 input_shaft.diameter=15": "input_shaft.flats",
    "motor.power=3000 motor.overload=5 input_shaft.diameter=15": (
        "torque_arm.flats torque_arm.one_arm torque_arm.stress"
    ),
    "frame.dropout=3 loads.bump=6 input_shaft.diameter=15": "frame.dropout_pressure frame.dropout_jaw",
    "motor.nut_torque=10000 wheels.grip=1.1": "axle_nut.slip",
    "motor.nut_torque=200000": "axle_nut.stress axle_nut.collar",
    "wheels.tyre_load=50": "rear_wheel.tyre",
    "wheels.spoke_tension=500": "rear_wheel.slack",
    "wheels.spoke_strength=600": "rear_wheel.spokes",
    "battery.mass=30 battery.strap_rating=200": "battery.straps",
    "battery.mass=30 loads.dynamic_factor=10 weld.leg=2": (
        "battery.upstand.root battery.upstand.throat battery.upstand.wall"
    ),
    "battery.mass=30 loads.dynamic_factor=10 weld.leg=1 weld.strength=20": "battery.tray.throat",
    f"{OVERLOADED} roller_axle.diameter=17 idlers.sharing=1 treadmill.roller=38x2": (
        "backstop.static roller.stress comb.seat.pressure comb.weld.throat comb.weld.wall"
    ),
    OVERLOADED: (
        "roller_bracket.weld.throat roller_bracket.weld.wall roller_screw.flats board_tab.root board_tab.weld.throat "
        "board_tab.weld.wall board_bolt.bearing bearing_mount.root bearing_mount.weld.throat bearing_mount.weld.wall "
        "guard.stress guard.weld.wall rear_brake.bolts.shear rear_disc.shear rear_dropout.root rear_dropout.ear "
        "rear_dropout.weld.throat rear_dropout.weld.wall adjuster.weld.throat adjuster.weld.wall adjuster.separation"
    ),
    SHAKEN: (
        "comb.weld.fatigue roller_bracket.weld.fatigue roller.weld.fatigue roller.plug.fatigue "
        "bearing_mount.root_fatigue bearing_mount.weld.fatigue rear_dropout.weld.fatigue rear_dropout.root_fatigue"
    ),
    "weld.leg=1 weld.strength=20": "roller.weld.throat roller.plug.throat guard.weld.throat",
}


@cache
def default():
    return size_machine(rancang.load("helicle"))


@cache
def checked(words="", overload=1):
    return checks_of(replace(default()[0], design=rancang.load("helicle", typed(words))), overload)


def checks_of(helicle, overload=1):
    """One pass of all but the frame and the front end, with `overload` times the counter shaft's torque."""
    sheet, torque = blank(), overload * default()[1].number("drive.counter_torque")
    size_drive(sheet, helicle)
    size_deck(sheet, helicle, torque)
    weights = weigh(sheet.section("mass", ""), helicle)
    size_incline(sheet, helicle, weights)
    size_rear_wheel(sheet, helicle, weights, torque)
    size_deck_fixings(sheet, helicle, torque)
    size_drive_fixings(sheet, helicle, torque)
    size_rear_fixings(sheet, helicle, weights, torque)
    size_rack_fixings(sheet, helicle)
    return sheet


def test_with_no_fault_all_pass():
    assert [check.id for check in checked().checks if not check.passed and check.id != "treadmill.stride"] == []


def assert_fails(sheet, name):
    assert not check_named(sheet, name).passed


@pytest.mark.parametrize(
    ("name", "words"), [pytest.param(name, words, id=name) for words in BAD_KEYS for name in BAD_KEYS[words].split()]
)
def test_a_bad_key_fails(name, words):
    assert_fails(checked(words), name)


@pytest.mark.parametrize(
    "name",
    [
        "roller_bracket.wall",
        "tension_bolt.separation",
        "roller_screw.separation",
        "housing_screw.slip",
        "housing_screw.shear",
    ],
)
def test_a_hundred_times_the_torque_fails(name):
    assert_fails(checked(overload=100), name)


def test_every_check_says_how_to_mend_it():
    assert [check.id for check in default()[1].checks if not check.remedy] == []


def test_a_limiter_too_small_for_its_shaft_fails():
    sheet = blank()
    check_limiter(sheet, LIMITERS[0], LIMITERS[0].largest_bore + 1, LIMITERS[0].greatest_torque)
    assert {check.id: check.passed for check in sheet.checks} == {"torque": True, "bore": False}


def test_a_rail_too_shallow_for_its_comb_fails():
    helicle = default()[0]
    assert_fails(checks_of(replace(helicle, tubes=helicle.tubes | {"frame.rail": read_tube("25x25x2")})), "comb.depth")


def test_a_freewheel_too_large_for_its_sprocket_fails():
    helicle = replace(default()[0], design=rancang.load("helicle", {"chain.type": "50"}), clutch=STOCK.one_way(30))
    assert_fails(checks_of(helicle), "chain.freewheel_body")

"""Each of the handcycle's own checks passes the default, and fails on a planted fault.

The default's sizes are kept while a key changes, so nothing can grow to meet the fault.
"""

from dataclasses import replace
from functools import cache

import pytest

import rancang
from rancang.elements.mass import total_mass
from rancang.machines import size_machine
from rancang.machines.handcycle.fixings import Fixings
from rancang.machines.handcycle.sizing import cranks, drive, front_wheel, rear_wheels, seating, stability
from rancang.machines.handcycle.sizing.fit import check_fit
from rancang.machines.handcycle.sizing.frame import size_frame
from rancang.machines.handcycle.sizing.loads import on_front_tyre, weigh
from rancang.machines.handcycle.sizing.steering import size_steering_fixings
from support import blank, near, typed

PINNED = "crank.spindle=20 crank.width=24 crank.mount=8 frame.track=840 frame.axle_plate=4 seat.tube=25x25x2 "
PINNED += "seat.plate=4 brake.disc=160 rear_brake.disc=160 rear_axle.diameter=20 rear_axle.bearing=6004 "
PINNED += "wheel_shaft.bearing=6902 frame.dropout=8 weld.leg=2 chain.type=081 "
OVERLOADED = "rider.mass=180 crank.start_force=800 loads.bump=6 loads.standing_factor=10 loads.dynamic_factor=10 "
OVERLOADED += "legs.lean=1000 legs.push=500 legs.strap=100 seat.push=1500 fork.centring=2 loads.cornering=0.8 "
OVERLOADED += "crank.nut_clamp=1000 rear_axle.clamp=1000 fixing.friction=0.05 weld.strength=20"
SHAKEN = "rider.mass=180 fatigue.factor=3 fatigue.stroke_force=600 fatigue.starts=1000000000 fatigue.bump_range=5 "
SHAKEN += "fatigue.stops=1000000000 fatigue.turns=1000000000"

# The keys that are changed, and the checks that must then fail.
BAD_KEYS = {
    OVERLOADED: """
        crank.hub_flats crank.mount_stress crank.mount_bolts.slip crank.shell_weld.throat crank.ring_weld.throat
        crank.nuts.tight crank.handle.stress crank.handle.seated crank.handle.thread crank.handle.bond crank.lever.slip
        hub.nose fork.dropout_left.root fork.dropout_left.ear fork.dropout_right.throat
        frame.tipping frame.axle_plate.ear frame.axle_plate.root frame.axle_plate.weld.throat frame.sleeve.weld.throat
        rear_axle.nuts.tight rear_wheel.side fork.stem.bolts.slip fork.stop.root centring.arm.root centring.tab.root
        centring.arm.throat centring.tab.throat centring.eye_bolt.separation seat.tube.stress seat.tube.mitre seat.pan
        seat.back seat.bolts.slip seat.lug.root seat.lug.throat seat.sleeve.throat seat.belt.shear
        seat.belt.strap legs.tray legs.tray_weld.throat legs.strap legs.flanges legs.foot_plate legs.bolts.bearing
    """,
    SHAKEN: """
        crank.spindle_fatigue crank.arm_fatigue crank.handle.fatigue crank.mount_stress_fatigue rear_axle.fatigue
        frame.axle_plate.root_fatigue seat.tube.fatigue seat.lug.fatigue fork.dropout_left.fatigue
    """,
    "crank.nut_clamp=30000 rear_axle.clamp=40000 crank.bush_pressure=1 loads.top_speed=80 rear_brake.leverage=5": """
        crank.nuts.spacer rear_axle.nuts.spacer crank.handle.bush brake.heat rear_brake.torque
    """,
    "hub.gears=1 chain.wheel_teeth=14 chain.type=40 duty.grip=0.4": "hub.fewest_teeth chain.sold duty.stopping",
    "hub.gears=1 chain.wheel_teeth=30 wheel_shaft.bearing=6002 rear_axle.diameter=30 rear_axle.bearing=6006": """
        hub.most_teeth wheel_shaft.nose rear_axle.disc
    """,
    "crank.start_force=800 crank.length=240 chain.crank_teeth=20 chain.wheel_teeth=40 loads.dynamic_factor=10": """
        hub.torque hub.thread
    """,
    "rider.height=2100 rider.leg=0.54 duty.grip=1": "fit.knee",
}
BAD_WITH_A_HUB_GEAR = (
    "hub.load=30 hub.brake_torque=50Nm hub.nut_torque=15Nm loads.dynamic_factor=10 fixing.friction=0.05"
)


@cache
def default():
    return size_machine(rancang.load("handcycle"))


def failing(words, **changes):
    """With the default's sizes. The frame is left out, for it is slow."""
    design, sheet = rancang.load("handcycle", typed(PINNED + words)), blank()
    cycle = replace(default()[0], design=design, fixings=Fixings(), **changes)
    weights, duty = weigh(blank(), cycle), sheet.section("duty", "")
    check_fit(sheet.section("fit", ""), cycle)
    drive.size_gears(sheet.section("hub", ""), design, total_mass(weights.everything))
    drive.ride(duty, design, total_mass(weights.everything), 300)
    stability.check_grip(duty, cycle, weights)
    stability.size_track(sheet.section("frame", ""), cycle, weights)
    drive.size_chain(sheet.section("chain", ""), cycle, duty["P"], duty["n"])
    cranks.size_cranks(sheet.section("crank", ""), cycle)
    cranks.size_crank_fixings(sheet, cycle)
    on_tyre = on_front_tyre(cycle, weights, duty["F"])
    front_wheel.size_front_wheel(sheet, cycle, weights, duty["F"])
    front_wheel.size_dropouts(sheet.section("frame", ""), cycle, on_tyre)
    front_wheel.size_front_fixings(sheet, cycle, weights, on_tyre)
    rear_wheels.size_rear_wheels(sheet, cycle, weights)
    rear_wheels.size_rear_fixings(sheet, cycle, weights)
    size_steering_fixings(sheet, cycle, weights)
    seating.size_seat(sheet.section("seat", ""), cycle, weights)
    seating.size_seat_fixings(sheet, cycle, weights)
    seating.size_leg_rests(sheet, cycle)
    return {check.id for check in sheet.checks if check.blocks}


@pytest.mark.parametrize("words", BAD_KEYS, ids=range(len(BAD_KEYS)))
def test_a_bad_key_fails_its_checks(words):
    names, passed = set(BAD_KEYS[words].split()), {check.id for check in default()[1].checks if check.passed}
    assert names - passed == set()
    assert names - failing(words) == set()


def test_a_hub_gear_is_held_to_its_ratings_and_in_its_slots():
    names = {"hub.load", "hub.brake_torque", "hub.lugs", "wheel_shaft.nut.slip", "wheel_shaft.nut.tabs"}
    assert names & failing("", gears=8) == set()
    assert names - failing(f"{BAD_WITH_A_HUB_GEAR} loads.cornering=0.8", gears=8) == set()


def test_a_short_wheelbase_pitches():
    chain = default()[0].chain
    assert {"duty.pitching"} - failing("duty.grip=1", chain=replace(chain, centres=610)) == set()


def test_a_spring_for_a_long_trail_is_overstressed():
    found = failing("fork.trail=160 fork.offset=100 fork.centring=2 rider.mass=180 fork.lock=40")
    assert {"centring.shear", "centring.hook"} - found == set()


def test_thin_tubes_fail_at_their_joints():
    words = "frame.keel=40x2 fork.stem=30x4 fork.steerer=20x4 fork.crown=22.2x2 crank.start_force=400"
    cycle = replace(default()[0], design=rancang.load("handcycle", typed(words)), fixings=Fixings())
    pinned = {
        key: cycle.design.keys()[key].reader.read(size, None).size for key, size in typed(words).items() if "x" in size
    }
    cycle, sheet = replace(cycle, tubes=cycle.tubes | pinned), blank()
    size_frame(sheet, cycle, weigh(blank(), cycle))
    names = "frame.keel.mitre frame.keel.fatigue fork.stem.spigot.stress fork.stem.spigot.fatigue fork.stem.diameter "
    names += "fork.crown.cope fork.crown.stop fork.crown.joint_wall"
    assert set(names.split()) - {check.id for check in sheet.checks if check.blocks} == set()


@pytest.mark.parametrize(
    ("name", "demand"),
    [
        # 300 N at 76 mm on a bar of 15, whose modulus is 331.3 mm3.
        ("crank.handle.stress", 68.81),
        # 300 N on 15 x 15 mm.
        ("crank.handle.bush", 1.3333),
        # 60 N m at the cranks, through 44 and 22 teeth, whose pitch circles are 178.02 and 89.24.
        ("hub.torque", 30_077),
        # That torque on a thread of 33.5 is 4489 N, sheared over 0.75 x 105.2 x 11 mm2.
        ("hub.thread", 5.170),
        # 100 N in the middle of a square strip 2 thick: 1.5 F / t2.
        ("legs.foot_plate", 37.5),
        # 78 % of 90 kg at 0.5 g and 0.4 g together is 440.8 N; half on each side, times 1.5.
        ("seat.belt.strap", 330.6),
    ],
)
def test_by_hand(name, demand):
    assert default()[1].check_named(name).demand == near(demand, 1e-3)

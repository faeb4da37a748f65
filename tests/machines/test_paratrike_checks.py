"""The paratrike's checks against sums done by hand, and a planted fault for each."""

import math
from dataclasses import replace

from paratrike_rig import default_duty, sized

import rancang
from rancang.machines.paratrike.fixings import Fixings
from rancang.machines.paratrike.sizing.frame import size_frame
from rancang.machines.paratrike.sizing.hanging import hole_ranges, trims
from rancang.machines.paratrike.sizing.masses import weigh
from rancang.stock.tubes import read_tube
from support import blank, check_named, near, typed

G = 9.80665

WEAK_PARTS = (
    "mounts.strength=500 mounts.axial_rate=50 engine.idle=1000 engine.strap=50 engine.tank_friction=0.1 "
    "guard.net_push=500 guard.cord_strength=100 guard.net_gap=40 brake.deceleration=0.4 brake.friction=1.2 "
    "wheels.rating=300 wheels.tipping=1.2 wheels.pressure=0.8 flight.trim=0.5 flight.powered_attitude=5 "
    "flight.attitude=0 flight.nose_down=0.1 frame.bush_pressure=2 axle.clamp=500 propeller.preload=0.1 "
    "engine.torque=200 engine.thrust=900 strut.rod_strength=200 strut.crookedness=10 pilot.leg=800 "
    "engine.length=500 propeller.clearance=25"
)
THIN_METAL = (
    "pilot.mass=150 frame.bracket=5 engine.plate=5 frame.board=6 frame.plate=5 flight.plate=8 flight.shackle=8 "
    "axle.dropout=4 axle.clamp=20000 harness.crash=20 brake.push=600 weld.leg=2 pilot.reach=1100 frame.wheelbase=1350 "
    "engine.mass=40 strut.crookedness=10 fork.bearing=6206 pilot.knees=200 pilot.leg=1300"
)
THIN_TUBES = (
    "frame.keel=45x2 frame.cross_bar=45x2 frame.post=45x2 frame.hanger=45x2 frame.engine_mount=45x2 frame.side=32x2 "
    "frame.arm=38x2 frame.yoke=100x40x4 frame.guard=25.4x1.5 strut.tube=25.4x0.5 fork.peg=22.2x1.5 fork.steerer=30x4 "
    "fork.blade=40x20x2 fork.crown=50x30x3"
)


def still_passing(sheet, names):
    assert all(check_named(sized()[1], name).passed for name in names.split())
    return [name for name in names.split() if check_named(sheet, name).passed]


def test_weak_bought_parts_and_tight_limits_are_found():
    names = (
        "mounts.strength mounts.isolation propeller.gap propeller.screws.slip guard.net guard.cord tank.straps "
        "brake.stopping brake.release mass.tyre mass.tipping wheels.flange hang.trim hang.powered hang.empty_tank "
        "pivot_bolts.bush axle.nut.tight strut.tube.thread pilot.leg propeller.sag pilot.pedal"
    )
    assert still_passing(sized(*typed(WEAK_PARTS).items())[1], names) == []


def test_thin_metal_is_found():
    """One pass over the frame is enough, with the default's landing."""
    design, tubes = rancang.load("paratrike", typed(f"{THIN_METAL} {THIN_TUBES}")), typed(THIN_TUBES)
    trike = sized()[0]
    wheel = replace(trike.wheel, axle=replace(trike.axle, keys=design.axle))
    trike = replace(trike, design=design, wheel=wheel, tubes={key: read_tube(size) for key, size in tubes.items()})
    trike = replace(trike, bracket=5, engine_plate=5, board=6, hang_x=200, fixings=Fixings())
    size_frame(sheet := blank(), trike, replace(default_duty(), design=design, weights=weigh(blank(), trike)))
    names = (
        "hang.pressure frame.hanger.under_hang_plate frame.side.fatigue frame.keel.hole frame.keel.hole_fatigue "
        "frame.keel.hole_to_weld frame.keel.joint_wall frame.keel.under_fork_stop frame.engine_mount.under_plate "
        "frame.keel.weld.throat bracket.root engine.plate_lower frame.board seat.pan_tab.root strut.tube.stress "
        "harness.bolts.pressure axle.rear_dropout.root axle.nut.spacer brake.pedal brake.lever pilot.knee"
    )
    assert still_passing(sheet, names) == []


def test_a_heavy_engine_far_back_tips_the_empty_machine():
    design = rancang.load("paratrike", typed("engine.mass=60 engine.centre=250 frame.wheelbase=1250"))
    weigh(sheet := blank(), replace(sized()[0], design=design))
    assert not check_named(sheet, "empty").passed and check_named(sized()[1], "mass.empty").passed


def test_no_check_has_the_id_of_another():
    ids = sized()[1].check_ids
    assert len(ids) == len(set(ids))


def test_the_pull_on_a_shackle():
    _, sheet, values = sized()
    lift = 4 * values["mass.all_up"] * G / 2
    pull = math.hypot(lift, lift * math.tan(math.radians(15)), 550 / 2)
    pressure = check_named(sheet, "hang.pressure")
    assert (values["hang.load"], pressure.demand, pressure.capacity) == near((lift, pull / (10 * 12), 92 / 1.5))
    assert check_named(sheet, "hang.tear_out").demand == near(pull / (2 * (18 - 10.5 / 2) * 12))


def test_a_lighter_pilot_hangs_further_back():
    trike, _, values = sized()
    found = trims(trike, default_duty().weights)
    ranges = hole_ranges(found)
    assert (ranges[0][0], ranges[0][2], ranges[-1][1]) == (3, 65, 45) and ranges[-1][0] > 3
    # Taking 20 kg away at the pilot's centre moves the whole centre back by this much.
    moved = 20 * (1500 - 930 + 110 - values["mass.laden_centre_x"]) / (values["mass.all_up"] - 20)
    assert found[0].centre.real - found[-1].centre.real == near(moved)
    assert all(1.5 <= trim.attitude <= 6.5 for trim in found)


def test_the_shaking_that_gets_through_the_mounts():
    values = sized()[2]
    natural = math.sqrt(4 * 50e3 / 12)  # rad/s: 12 kg on four springs of 50 kN/m
    crank, propeller = 6500 * math.tau / 60, 6500 * math.tau / 60 / 2.7
    through = 1500 / ((crank / natural) ** 2 - 1) + 1.2 * 0.4e-3 * propeller**2 / ((propeller / natural) ** 2 - 1)
    assert (values["mounts.resonance"], values["mounts.shaking"]) == near((natural * 60 / math.tau, 2 * through))


def test_the_brakes_force():
    trike, _, values = sized()
    to_shoe = math.sqrt(abs(trike.fork.brake_pivot) ** 2 - 50**2) - 180
    assert values["brake.force"] == near(0.5 * 500 * 70 / (50 + 0.5 * to_shoe))


def test_the_blades_are_as_far_from_the_ring_as_the_net_and_its_gap():
    assert sized()[2]["propeller.gap"] == near(90 + 1.5)


def test_five_keys_share_one_size_of_tube():
    assert len({sized()[2][f"frame.{name}"] for name in ("keel", "cross_bar", "post", "hanger", "engine_mount")}) == 1

"""Sizing the handcycle. Sizes move the seat, the seat moves the rider, and so it is repeated until nothing changes."""

import math
from dataclasses import replace

from rancang.elements.bearing import choose_journal
from rancang.elements.brake import DISCS, DiscBrake, size_brake
from rancang.elements.chain import chain_stock, lay_chain
from rancang.elements.mass import centre_of_mass, total_mass
from rancang.machines.handcycle.design import Inputs
from rancang.machines.handcycle.layout import SPROCKET_INSET, WELD_ROOM, Handcycle
from rancang.machines.handcycle.sizing.drive import ride, size_chain, size_cranks
from rancang.machines.handcycle.sizing.fit import check_fit
from rancang.machines.handcycle.sizing.frame import TUBES, size_frame, tube_stock
from rancang.machines.handcycle.sizing.loads import Weights, weigh
from rancang.mechanisms.hub.sizing import HubAxle, WheelDuty, check_axle
from rancang.mechanisms.hub.stub_axle import StubAxle, StubDuty, check_stub
from rancang.mechanisms.weldment.sizing import first_tube
from rancang.stock.rows import Bearing
from rancang.working.choose import candidates, choose
from rancang.working.settle import settle
from rancang.working.sheet import Sheet

# Only where the first pass starts; near the usual result, to save solving the frame again.
FIRST_TUBES = {"fork.steerer": 30, "fork.stem": 30, "frame.keel": 50, "frame.beam": 50}
TRACKS = tuple(range(540, 1220, 20))


def size(design: Inputs) -> tuple[Handcycle, Sheet]:
    return settle("Handcycle", _first_guess(design), _size_once)


def _size_once(sheet: Sheet, cycle: Handcycle) -> Handcycle:
    design = cycle.design
    check_fit(sheet.section("fit", "Fit to the rider"), cycle)
    weights = weigh(sheet.section("mass", "Masses and wheel loads"), cycle)
    duty = sheet.section("duty", "The steady ride")
    ride(duty, design, total_mass(weights.everything), design.wheels.front.radius)
    braking = _check_grip(duty, cycle, weights)
    chain, pull, start_pull = size_chain(sheet.section("chain", "Chain"), cycle, duty["P"], duty["n"])
    sized = size_cranks(sheet.section("crank", "Cranks"), replace(cycle, chain=chain), start_pull)
    sized = replace(sized, track=_size_track(sheet.section("frame", "Track"), cycle, weights))
    sized = _size_axles(sheet, sized, weights, pull, start_pull)
    brake = size_brake(sheet.section("brake", "Brake"), design.brake, braking, design.wheels.front.radius)
    sized = replace(sized, brake=brake)
    if sized != cycle:
        return sized  # the frame is the slow part, so it waits until the rest is steady
    sheet.unchecked += [
        "Fatigue of the frame and its tube joints, and local bending of tube walls at the joints.",
        "Falls and collisions, and steering stability; the laid-back fork flops, and needs a centring spring.",
        "The seat, its clamps, the handles, the weld of the chainring and the bolts.",
        "Bought parts, and heat in the brake. It has one brake, and the law may ask for two.",
        "Posture, pressure on the skin, and straps for the legs: ask a therapist.",
    ]
    return size_frame(sheet, sized, weights, start_pull)


def _check_grip(sheet: Sheet, cycle: Handcycle, weights: Weights) -> float:
    """Follows `ride`, and returns the braking force."""
    design, (x, _, z) = cycle.design, centre_of_mass(weights.everything)
    sheet.method, sheet.remedy = "Friction on the lightly loaded front wheel", "lower duty.gradient or loads.braking"
    sheet.given("x_G", x, "mm", "Centre of mass, ahead of the rear axles")
    sheet.given("z_G", z, "mm", "Its height")
    sheet.given("l_w", cycle.front_hub.real, "mm", "Wheelbase")
    sheet.given("mu", design.duty.grip, "", "Friction on the road")
    sheet.given("a_b", design.loads.braking, "", "Deceleration, in g")
    sheet.work("Load on the front wheel, climbing", "N_c = m * g * (x_G * cos(theta) - z_G * sin(theta)) / l_w", "N")
    sheet.check("grip", "The front wheel grips, climbing", "F <= mu * N_c", "N")
    sheet.check("parking", "It holds, parked on that gradient", "m * g * sin(theta) <= mu * N_c", "N")
    braking = sheet.work("Braking force", "F_b = m * g * a_b", "N")
    sheet.check("braking_grip", "The front wheel grips, braking", "F_b <= mu * m * g * (x_G + a_b * z_G) / l_w", "N")
    return braking


def _size_track(sheet: Sheet, cycle: Handcycle, weights: Weights) -> float:
    design, (x, _, z) = cycle.design, centre_of_mass(weights.everything)
    sheet.method, sheet.remedy = "Tipping about the line from the front wheel to a rear one", "lower loads.cornering"
    sheet.given("x_G", x, "mm", "Centre of mass, ahead of the rear axles")
    sheet.given("z_G", z, "mm", "Its height")
    sheet.given("l_w", cycle.front_hub.real, "mm", "Wheelbase")
    sheet.given("a_c", design.loads.cornering, "", "Sideways acceleration that it must stand, in g")
    beside_frame = design.frame.width / 2 + WELD_ROOM + cycle.axle_plate - cycle.rear_axle.root

    def work(draft: Sheet, track: float) -> float:
        draft.given("b", track, "mm", "Track")
        draft.check(
            "tipping", "Sideways acceleration at which it tips", "a = b * (1 - x_G / l_w) / (2 * z_G) >= a_c", ""
        )
        draft.fits("track_room", "The axle plates clear the rails", 2 * beside_frame, track)
        return track

    return choose(sheet, "track", "Track", design.frame.track, TRACKS, work, unit="mm")


def _size_axles(parent: Sheet, cycle: Handcycle, weights: Weights, pull: float, start_pull: float) -> Handcycle:
    design, loads, stock = cycle.design, cycle.design.loads, cycle.design.stock
    front_speed, rear_speed = (
        design.duty.speed * 1e6 / (120 * math.pi * tyre.radius) for tyre in (design.wheels.front, design.wheels.rear)
    )
    # The greatest load is given as a multiple of the riding one, so it must cover the chain's as well as the wheel's.
    times = max(loads.bump, (weights.front + 2 * start_pull) / (weights.front + 2 * pull))
    chain = pull, cycle.chain_line
    front = WheelDuty(weights.front, times * weights.front, loads.dynamic_factor, front_speed, 0, chain, SPROCKET_INSET)

    def with_front(draft: Sheet, bearing: Bearing) -> HubAxle:
        return check_axle(draft, stock, design.wheel_shaft, design.bearings, bearing, cycle.front_axle.dropout, front)

    # At the edge of tipping, the outer wheel carries all of the rear's load.
    peak = max(2, loads.bump) * weights.rear
    rear = StubDuty(
        weights.rear,
        rear_speed,
        design.wheels.rear.radius,
        peak,
        2 * loads.cornering * weights.rear,
        loads.dynamic_factor,
    )

    def with_rear(draft: Sheet, bearing: Bearing) -> StubAxle:
        return check_stub(
            draft, stock, design.rear_axle, design.bearings, bearing, cycle.outer_plate_y - cycle.inner_plate_y, rear
        )

    first = parent.section("wheel_shaft", "Front axle", remedy="use a stronger wheel_shaft.material")
    front_axle = choose_journal(first, stock, design.wheel_shaft.diameter, design.wheel_shaft.bearing, with_front)
    second = parent.section("rear_axle", "Rear axles", remedy="use a stronger rear_axle.material")
    rear_axle = choose_journal(second, stock, design.rear_axle.diameter, design.rear_axle.bearing, with_rear)
    return replace(cycle, front_axle=front_axle, rear_axle=rear_axle)


def _first_guess(design: Inputs) -> Handcycle:
    stock, keys = design.stock, design.chain
    tubes = {key: first_tube(design, key, tube_stock(design, key), FIRST_TUBES.get(key, 0)) for key in TUBES}
    small, large = stock.find(Bearing, "6001"), stock.find(Bearing, "6004")
    row = candidates(keys.type, chain_stock(stock, by_muscle=True))[0]
    return Handcycle(
        design=design,
        tubes=tubes,
        head_bearing=(stock.bearings(tubes["fork.steerer"].depth) or [large])[0],
        front_axle=HubAxle(small, stock.thread(small.bore), design.wheel_shaft.material, design.wheel_shaft.spacing, 5),
        rear_axle=StubAxle(
            HubAxle(large, stock.thread(large.bore), design.rear_axle.material, design.rear_axle.spacing, 0), 100
        ),
        brake=DiscBrake(DISCS[0]),
        chain=lay_chain(Sheet("", ""), row, (keys.crank_teeth, keys.wheel_teeth), 1000, keys.sag),
        spindle=large,
        crank_width=26,
        axle_plate=3,
        track=700,
    )

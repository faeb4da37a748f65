"""Sizing the handcycle. Sizes move the seat, the seat moves the rider, and so it is repeated until nothing changes."""

import math
from dataclasses import replace
from operator import attrgetter

from rancang.elements.brake import DISCS, DiscBrake
from rancang.elements.chain import chain_stock, lay_chain
from rancang.elements.mass import total_mass
from rancang.machines.handcycle.design import Inputs
from rancang.machines.handcycle.fixings import Fixings
from rancang.machines.handcycle.layout import HUB_INSET, STUB_GRIP, Handcycle
from rancang.machines.handcycle.sizing.cranks import size_crank_fixings, size_cranks
from rancang.machines.handcycle.sizing.drive import ride, size_chain, size_gears
from rancang.machines.handcycle.sizing.fit import check_fit
from rancang.machines.handcycle.sizing.frame import TUBES, size_frame, tube_stock
from rancang.machines.handcycle.sizing.front_wheel import size_dropouts, size_front_fixings, size_front_wheel
from rancang.machines.handcycle.sizing.loads import on_front_tyre, weigh
from rancang.machines.handcycle.sizing.rear_wheels import size_rear_fixings, size_rear_wheels
from rancang.machines.handcycle.sizing.seating import size_leg_rests, size_seat, size_seat_fixings
from rancang.machines.handcycle.sizing.stability import check_grip, size_track
from rancang.machines.handcycle.sizing.steering import size_steering_fixings
from rancang.mechanisms.hub.stub_axle import stub_axle
from rancang.mechanisms.hub.through_axle import ThroughAxle
from rancang.mechanisms.weldment.sizing import first_tube
from rancang.stock.rows import Bearing
from rancang.stock.tubes import TubeSize, round_tube
from rancang.working.choose import candidates
from rancang.working.settle import settle
from rancang.working.sheet import Sheet

# Only where the first pass starts; near the usual result, to save solving the frame again.
FIRST_TUBES = {
    "frame.keel": round_tube(50.8, 2),
    "frame.beam": round_tube(50.8, 2),
    "fork.stem": round_tube(38, 3),
    "fork.steerer": round_tube(35, 4),
    "fork.crown": round_tube(60.3, 3.2),
}


def size(design: Inputs) -> tuple[Handcycle, Sheet]:
    return settle("Handcycle", _first_guess(design), _size_once)


def _size_once(sheet: Sheet, cycle: Handcycle) -> Handcycle:
    design, cycle = cycle.design, replace(cycle, fixings=Fixings())
    check_fit(sheet.section("fit", "Fit to the rider"), cycle)
    weights = weigh(sheet.section("mass", "Masses and wheel loads"), cycle)
    mass = total_mass(weights.everything)
    gears = size_gears(sheet.section("hub", "Gears"), design, mass)
    duty = sheet.section("duty", "The steady ride")
    ride(duty, design, mass, design.wheels.front.radius, gears)
    check_grip(duty, cycle, weights)
    sized = replace(cycle, gears=gears, effort=max(design.crank.start_force, 50 * math.ceil(duty["F_h"] / 50)))
    sized = replace(sized, chain=size_chain(sheet.section("chain", "Chain"), sized, duty["P"], duty["n"]))
    sized = size_cranks(sheet.section("crank", "Cranks"), sized)
    sized = replace(sized, track=size_track(sheet.section("frame", "Track"), cycle, weights))
    sized = size_rear_wheels(sheet, size_front_wheel(sheet, sized, weights, duty["F"]), weights)
    on_tyre = on_front_tyre(sized, weights, duty["F"])
    dropout = size_dropouts(sheet.section("frame", "Front dropouts and their welds"), sized, on_tyre)
    sized = replace(sized, front_axle=replace(sized.front_axle, dropout=dropout))
    sized = size_seat(sheet.section("seat", "Seat"), sized, weights)
    if sized != cycle:
        return sized  # the frame is the slow part, so it waits until the rest is steady
    if (sized := size_frame(sheet, cycle, weights)) != cycle:
        return sized
    size_front_fixings(sheet, cycle, weights, on_tyre)
    size_rear_fixings(sheet, cycle, weights)
    size_crank_fixings(sheet, cycle)
    size_steering_fixings(sheet, cycle, weights)
    size_seat_fixings(sheet, cycle, weights)
    size_leg_rests(sheet, cycle)
    cycle.fixings.check_ids = sheet.check_ids
    sheet.unchecked += [
        "Falls and collisions.",
        "What is inside bought parts. They are held to the ratings in the purchase list, so buy them to those.",
        "Heat in the brakes on a long hill, shimmy at speed, and the law on road vehicles where it is ridden.",
        "Posture and pressure on the skin: ask a therapist.",
    ]
    return cycle


def _first_guess(design: Inputs) -> Handcycle:
    stock, keys, front = design.stock, design.chain, design.wheel_shaft

    def first(key: str) -> TubeSize:
        usual, sizes = FIRST_TUBES.get(key), tube_stock(design, key)
        allowed = candidates(attrgetter(key)(design), sizes)
        return usual if usual and usual in allowed else first_tube(design, key, sizes)

    tubes = {key: first(key) for key in TUBES}
    small, large = stock.find(Bearing, "6001"), stock.find(Bearing, "6004")
    row = candidates(keys.type, chain_stock(stock, by_muscle=True))[0]
    return Handcycle(
        design=design,
        tubes=tubes,
        head_bearing=(stock.bearings(tubes["fork.steerer"].depth) or [large])[0],
        gears=1,
        effort=0,
        front_axle=ThroughAxle(small, stock.thread(small.bore), front.material, front.spacing, 8, False, HUB_INSET),
        rear_axle=stub_axle(stock, design.rear_axle, large, STUB_GRIP),
        brake=DiscBrake(DISCS[0], bolts=design.brake.bolts),
        rear_brake=DiscBrake(DISCS[0], bolts=design.rear_brake.bolts),
        chain=lay_chain(Sheet("", ""), row, (keys.crank_teeth, keys.wheel_teeth), 1000, keys.sag),
        spindle=large,
        crank_width=26,
        mount=8,
        axle_plate=8,
        seat_tube=first_tube(design, "seat.tube", stock.tubes(design.frame.material.family, is_round=False)),
        seat_plate=4,
        track=860,
    )

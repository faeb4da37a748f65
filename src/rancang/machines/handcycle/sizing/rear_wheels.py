"""Sizing the rear wheels: their brakes, their stub axles, and the plates that hold those."""

import math
from dataclasses import replace

from rancang.elements.bearing import choose_journal
from rancang.elements.brake import size_brake
from rancang.elements.fitting import check_root, size_leg
from rancang.elements.fixing import Action, SizedBolts, SizedWeld
from rancang.elements.section import Forces
from rancang.elements.weld import load_round_tube
from rancang.elements.weld_fatigue import Repeat, check_damage
from rancang.machines.handcycle.layout import STUB_GRIP, Handcycle
from rancang.machines.handcycle.sizing.cranks import STEPPED_BAR
from rancang.machines.handcycle.sizing.front_wheel import PLATES
from rancang.machines.handcycle.sizing.loads import Weights, rear_stop
from rancang.mechanisms.brake.sizing import check_heat, pad_force, size_caliper_bolts, size_disc_bolts
from rancang.mechanisms.hub.sizing import DISC_INSET
from rancang.mechanisms.hub.stub_axle import StubAxle, StubDuty, check_stub, check_stub_nuts, stub_axle
from rancang.mechanisms.wheel import sizing as wheels
from rancang.stock.rows import Bearing
from rancang.stock.tubes import TubeSize, round_tube
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

EYE_CONCENTRATION = 2.5  # on the net section of a lug about twice as wide as its hole


def _duty(cycle: Handcycle, weights: Weights) -> StubDuty:
    """At the edge of tipping, the outer wheel carries all of the rear's load."""
    design, radius = cycle.design, cycle.design.wheels.rear.radius
    return StubDuty(
        load=weights.rear,
        speed=design.duty.speed * 1e6 / (120 * math.pi * radius),
        radius=radius,
        peak=max(2, design.loads.bump) * weights.rear,
        side=2 * design.loads.cornering * weights.rear,
        pads=rear_stop(cycle, weights) * radius / cycle.rear_brake.pad_radius,
        factor=design.loads.dynamic_factor,
    )


def size_rear_wheels(parent: Sheet, cycle: Handcycle, weights: Weights) -> Handcycle:
    design, keys, force = cycle.design, cycle.design.rear_axle, rear_stop(cycle, weights)
    sheet = parent.section("rear_brake", "Rear brakes")
    cycle = replace(cycle, rear_brake=size_brake(sheet, design.rear_brake, force, design.wheels.rear.radius))
    sheet.remedy, speed = "lower loads.top_speed", max(design.loads.top_speed, design.duty.speed)
    check_heat(sheet, cycle.rear_brake, force, speed, 2 * force / weights.weight)

    def work(draft: Sheet, bearing: Bearing) -> StubAxle:
        axle = stub_axle(design.stock, keys, bearing, STUB_GRIP)
        check_stub(draft, keys, design.bearings, axle, _duty(cycle, weights))
        standing = weights.rear * -axle.root / draft["M_r"]
        # Turns to the left and right at half the full side load swing the root's moment by all of it.
        ranges = [(draft["sigma"], design.fatigue.turning), (draft["sigma"] * standing, design.fatigue.vertical)]
        check_damage(draft, "fatigue", "Fatigue of a rear axle's root", STEPPED_BAR, ranges)
        draft.fits("disc", "The bearing fits inside the disc's screws", bearing.outside, wheels.FOUR_BOLT_ROOM)
        return axle

    sheet = parent.section("rear_axle", "Rear axles", remedy="use a stronger rear_axle.material")
    cycle = replace(cycle, rear_axle=choose_journal(sheet, design.stock, keys.diameter, keys.bearing, work))
    return replace(cycle, axle_plate=_size_axle_plates(parent.section("frame", "Rear axle plates"), cycle, weights))


def _on_outer_plate(cycle: Handcycle, weights: Weights) -> list[Action]:
    """At the beam's centre, with x forward, y out along the beam and z up. The two plates share the side load."""
    design, duty, drop = cycle.design, _duty(cycle, weights), cycle.beam_drop
    fatigue, stop, overhang = design.fatigue, rear_stop(cycle, weights), -cycle.rear_axle.root
    span = STUB_GRIP - cycle.axle_plate

    def action(title: str, factor: float, up: float, side: float, back: float, *repeats: Repeat) -> Action:
        force = (-back * (1 + overhang / span), side / 2, up + (up * overhang + side * duty.radius) / span)
        # The sleeve keeps the plate's top square, so it bends in an S; the caliper's torque comes down the outer one.
        moment = (side / 2 * drop / 2, back * (duty.radius + drop), 0)
        return Action(title, factor, force, moment=moment, repeats=repeats)

    return [
        action("seated", design.loads.standing_factor, duty.load, 0, 0, *fatigue.vertical),
        action("cornering", duty.factor, duty.peak, duty.side, 0),
        action("braking", duty.factor, duty.load, 0, stop),
        action("stopping", 0, 0, 0, stop, *fatigue.braking),
        action("turning", 0, duty.load, duty.side, 0, *fatigue.turning),
    ]


def _size_axle_plates(sheet: Sheet, cycle: Handcycle, weights: Weights) -> float:
    design, duty, steel = cycle.design, _duty(cycle, weights), cycle.design.frame.material
    sheet.method = "Two plates that share the axle's moment as a couple, and its thrust in bending"
    sheet.remedy = "lower loads.cornering"
    sheet.given("F", duty.peak, "N", "Load on the outer wheel, cornering")
    sheet.given("F_s", duty.side, "N", "Its side load")
    sheet.given("R", duty.radius, "mm", "Wheel radius")
    sheet.given("a", -cycle.rear_axle.root, "mm", "Overhang of the wheel")
    sheet.given("s", STUB_GRIP - cycle.axle_plate, "mm", "Between the plates")
    sheet.given("h", cycle.beam_drop - cycle.half("frame.beam"), "mm", "From the beam up to the axle")
    sheet.given("b", 2 * cycle.axle_eye, "mm", "Its least width")
    sheet.given("d_h", cycle.axle_hole, "mm", "Its hole")
    sheet.given("K_t", EYE_CONCENTRATION, "", "Stress concentration beside a hole that a pin bears on")
    sheet.given("sigma_y", steel.yield_strength, "MPa", "Yield strength")
    sheet.given("S", duty.factor, "", "Factor on yield")
    sheet.work("Load on the outer plate", "F_p = F + (F * a + F_s * R) / s", "N", "axle_plate_load")
    bolt = abs(cycle.rear_brake.caliper_bolts[0])
    pads = (duty.pads, 0, 0), (0, DISC_INSET + cycle.rear_brake.thickness / 2, cycle.rear_brake.pad_radius - bolt / 2)
    on_ear = [Action("braking", duty.factor, *pads, repeats=design.fatigue.braking)]

    def work(draft: Sheet, thickness: float) -> float:
        draft.given("t", thickness, "mm", "Thickness")
        draft.work("Tension beside the hole", "sigma_t = K_t * F_p / ((b - d_h) * t)", "MPa")
        formula = "sigma = sigma_t + 3 * F_s * h / (2 * (b - d_h) * t**2) <= sigma_y / S"
        draft.check("axle_plate_stress", "Stress in an axle plate", formula, "MPa")
        ear = draft.section("frame.axle_plate", "The rear caliper's ear")
        check_root(ear, "ear", "the rear caliper's ear", (2 * cycle.axle_eye, thickness), on_ear, steel)
        root = draft.section("frame.axle_plate", "An axle plate, above the beam")
        actions = _on_outer_plate(cycle, weights)
        check_root(root, "root", "an axle plate's root", (2 * cycle.half("frame.beam"), thickness), actions, steel)
        return thickness

    return choose(sheet, "axle_plate", "Axle plate thickness", design.frame.axle_plate, PLATES, work, unit="mm")


def size_rear_fixings(parent: Sheet, cycle: Handcycle, weights: Weights) -> None:
    design, fixings, axle, brake = cycle.design, cycle.fixings, cycle.rear_axle, cycle.rear_brake
    duty, steel, actions = _duty(cycle, weights), cycle.design.frame.material, _on_outer_plate(cycle, weights)
    for name, title, tube in (
        ("frame.axle_plate.weld", "Weld of an axle plate round the beam", cycle.tubes["frame.beam"]),
        ("frame.sleeve.weld", "Weld of the sleeve between the plates", round_tube(cycle.sleeve, 5)),
    ):
        fixings.welds[name] = _size_ring_weld(parent.section(name, title), cycle, tube, actions)

    sheet = parent.section("rear_axle.nuts", "The rear axles' nuts")
    torque = check_stub_nuts(sheet, axle, duty, design.rear_axle.clamp, steel)
    fixings.bolts[sheet.id] = SizedBolts(axle.hub.thread, torque, sheet.check_ids)

    torque, sheet = duty.pads * brake.pad_radius, parent.section("rear_wheel", "Rear wheels")
    lever = wheels.spoke_lever(design.wheels.rear, wheels.FOUR_BOLT_HOLE_RADIUS)
    spokes = wheels.check_spokes(sheet, design.wheels, duty.peak, torque, lever)
    side = wheels.check_side_load(sheet, duty.side, duty.radius, wheels.four_bolt_flange(axle.hub))
    rated = wheels.check_tyre(sheet, design.wheels, duty.load)
    sheet = parent.section("rear_brake.disc_screws", "The rear discs' screws", remedy="use a smaller rear tyre")
    stop = Action("braking", duty.factor, moment=(0, 0, torque))
    spots, screw = wheels.FOUR_BOLT_SPOTS, wheels.FOUR_BOLT_SCREW
    screws = size_disc_bolts(sheet, design.fixing, design.stock, spots, brake, stop, screw)
    fixings.wheels["rear_wheel"] = wheels.WheelFixings((*spokes, side), rated, screws, design.wheels, duty.peak)
    sheet = parent.section("rear_brake.caliper", "The rear calipers' screws", remedy="use a smaller rear tyre")
    pads, plate = pad_force(brake, torque, DISC_INSET + brake.thickness / 2, duty.factor), (cycle.axle_plate, steel)
    fixings.bolts[sheet.id] = size_caliper_bolts(sheet, design.fixing, design.stock, brake, pads, plate)


def _size_ring_weld(sheet: Sheet, cycle: Handcycle, tube: TubeSize, actions: list[Action]) -> SizedWeld:
    """One fillet round a tube, under all that the outer plate carries."""

    def line_force(action: Action, on: Sheet | None = None) -> float:
        (back, side, up), (bend, twist, _) = action.force, action.moment
        return load_round_tube(on or Sheet("", ""), tube, Forces(side, math.hypot(back, up), twist, bend))

    worst = max(actions, key=lambda action: action.factor * line_force(action))
    line_force(worst, sheet)
    ranges = [(line_force(action), action.repeats) for action in actions if action.repeats]
    thinner = min(tube.wall, cycle.axle_plate)
    return SizedWeld(size_leg(sheet, cycle.design.weld, worst.factor, thinner, ranges), sheet.check_ids)

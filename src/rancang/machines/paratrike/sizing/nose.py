"""The steering's stop and the brake, which is a shoe that the pilot's toes press on the nose tyre."""

import math
from dataclasses import replace

from rancang.elements.bolt import sleeve_outside
from rancang.elements.bolt_group import BoltGroup, check_bolt_group
from rancang.elements.fitting import all_round, check_root, size_fillets
from rancang.elements.fixing import Action, SizedWeld
from rancang.elements.lug import check_eye
from rancang.elements.section import Forces, check_stress, combined_stress, section_properties
from rancang.geometry.space import point
from rancang.machines.paratrike import nose
from rancang.machines.paratrike.layout import Paratrike
from rancang.machines.paratrike.sizing.loads import Duty
from rancang.mechanisms.fork.threaded import STOP_FOOT, STOP_THICKNESS, SteeringStop
from rancang.stock.tubes import TubeSize
from rancang.working.sheet import Sheet

BRAKE_BOLT, BRAKE_LUG_RADIUS, LEVER_WIDTH = 8, 12.0, 36.0


def on_stop(trike: Paratrike, duty: Duty) -> Action:
    """One foot pushes the fork against it."""
    fork, stop = trike.fork, SteeringStop(trike.fork, trike.design.fork.lock)
    sin, cos = math.sin(stop.angle), math.cos(stop.angle)
    push = trike.design.pilot.push * fork.foot_y / (stop.reach * sin + STOP_THICKNESS / 2 * cos)
    at = fork.at(complex(-fork.offset - stop.reach, fork.crown_top - STOP_FOOT / 2), STOP_THICKNESS / 2)
    return Action("steered hard against it", duty.factor, fork.placement.direction((-push * cos, 0, push * sin)), at)


def _shoe_force(trike: Paratrike, way: int) -> float:
    """Rolling forwards, or backwards if `way` is negative; the friction then helps to apply it."""
    keys = trike.design.brake
    return 2 * keys.push * nose.PEDAL_LEVER / max(nose.SHOE_LEVER + way * keys.friction * trike.fork.shoe_drop, 1)


def _on_shoe(trike: Paratrike) -> complex:
    """The tyre's greatest force on the shoe. The tyre slides on the ground before it can drag any harder."""
    keys, contact = trike.design.brake, trike.fork.shoe_contact
    return _shoe_force(trike, -1) * complex(1, keys.friction) * contact / abs(contact)


def on_brake_lug(trike: Paratrike, duty: Duty) -> Action:
    """Half of the pivot's force, and the couple of one foot that pushes alone."""
    fork, push, apart = trike.fork, trike.design.brake.push, nose.BOSS_LENGTH + nose.PLATE
    force = _on_shoe(trike) / 2 + push * (1 + fork.foot_y / apart)
    at = fork.at(fork.brake_pivot, (apart + nose.BOSS_PLAY) / 2)
    return Action("braking", duty.factor, fork.placement.direction((force.real, force.imag, 0)), at)


def check_pedal(sheet: Sheet, trike: Paratrike, tube: TubeSize) -> None:
    """The pedal is a bar of the pegs' tube, through the brake's lever."""
    design, push = trike.design, trike.design.brake.push
    pedal = sheet.section("brake", "The brake's pedal", "A cantilever")
    section_properties(pedal, tube)
    pedal.own_values.clear()
    combined_stress(pedal, tube, Forces(shear=push, strong=push * trike.fork.foot_y))
    check_stress(pedal, "pedal", "Stress in the pedal", design.fork.material.yield_strength, design.landing.factor)


def size_brake(parent: Sheet, trike: Paratrike, duty: Duty, centre: tuple[float, float]) -> None:
    """`centre` is that of the laden machine's mass, forward and up."""
    design, keys, fork, steel = trike.design, trike.design.brake, trike.fork, trike.design.fork.material
    sheet = parent.section("brake", "The brake", "Moments about the pedal's pivot", "raise brake.push")
    sheet.given("P", 2 * keys.push, "N", "Push of both feet")
    sheet.given("l_p", nose.PEDAL_LEVER, "mm", "Lever of the pedal")
    sheet.given("l_s", nose.SHOE_LEVER, "mm", "Lever of the tyre's push on the shoe")
    sheet.given("l_f", fork.shoe_drop, "mm", "Lever of its friction")
    sheet.given("mu", keys.friction, "", "Friction on the shoe")
    sheet.given("S", duty.factor, "", "Factor")
    sheet.check(
        "release",
        "It does not lock itself when rolled backwards",
        "S * mu * l_f <= l_s",
        "mm",
        "lower wheels.clearance",
    )
    sheet.work("Braking force that the shoe gives", "F_b = mu * P * l_p / (l_s + mu * l_f)", "N", "force")
    sheet.given("W", duty.weight, "N", "Weight")
    sheet.given("x_G", centre[0], "mm", "Centre of mass, ahead of the rear axles")
    sheet.given("z_G", centre[1], "mm", "Its height")
    sheet.given("l_w", design.frame.wheelbase, "mm", "Wheelbase")
    sheet.given("mu_g", design.wheels.grip, "", "Friction on the ground")
    sheet.work("Deceleration at which the nose tyre slides", "a_g = mu_g * x_G / (l_w - mu_g * z_G)")
    sheet.work("Deceleration, in g", "a_b = min(F_b / W, a_g)", "", "deceleration")
    sheet.given("a_min", keys.deceleration, "", "Least deceleration")
    sheet.check(
        "stopping", "Deceleration", "a_b >= a_min", "", "raise brake.push, or frame.wheelbase if the tyre slides"
    )

    one_foot = Action(
        "one foot braking", duty.factor, (2 * keys.push, 0, 0), (0, fork.foot_y / 2, abs(fork.pedal - fork.brake_pivot))
    )
    check_root(sheet, "lever", "the brake's lever", (LEVER_WIDTH, nose.PLATE), [one_foot], steel)
    shoe = Action("braking", duty.factor, (0, abs(_on_shoe(trike)) / 2, 0), (0, 0, nose.SHOE / 8))
    check_root(sheet, "shoe", "the shoe, beside its lever", (nose.SHOE, nose.SHEET), [shoe], steel)
    # Of the lever's three welds, the one round the pedal is the shortest and has the greatest moment.
    side = 0.7 * fork.peg.depth
    on_pedal = Action("one foot braking", duty.factor, (keys.push, 0, 0), (0, 0, fork.foot_y))
    welds = parent.section("brake.weld", "Welds of the brake's lever")
    weld = size_fillets(welds, design.fork_weld, all_round(side, side), [on_pedal], fork.peg.wall, steel)
    trike.fixings.welds["brake"] = SizedWeld(weld.leg, weld.checks + sheet.check_ids)

    pivot, thread, on_lug = (
        parent.section("brake.pivot", "The brake's pivot"),
        design.stock.thread(BRAKE_BOLT),
        on_brake_lug(trike, duty),
    )
    check_eye(pivot, [on_lug], thread.diameter, BRAKE_LUG_RADIUS - thread.clearance_hole / 2, nose.PLATE, steel)
    group = BoltGroup(thread, (0j,), nose.PLATE, nose.BOSS_LENGTH + 2 * nose.PLATE, steel, sleeve_outside(thread) / 2)
    shear = replace(on_lug, force=point((math.hypot(*on_lug.force), 0, 0)), at=(0, 0, 0))
    trike.fixings.bolts["brake"] = check_bolt_group(pivot, design.fixings, group, [shear])

"""Sizing what holds and stops the wheels: axles, dropouts, torque arms and brakes."""

import math
from dataclasses import replace

from rancang.elements.bearing import choose_journal
from rancang.elements.brake import size_brake
from rancang.elements.shaft import allowable_shear, check_torsion_alone, design_torque
from rancang.machines.helicle.layout import DROPOUT_CORNER, Helicle
from rancang.machines.helicle.sizing.drive import chain_force
from rancang.machines.helicle.sizing.loads import Weights
from rancang.mechanisms.hub.sizing import TORQUE_ARM_THICKNESS, HubAxle, WheelDuty, check_axle
from rancang.stock.rows import Bearing
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

PLATES = (4, 5, 6, 8, 10, 12)
SPANNER_ROOM = 9.0
JAW_CONCENTRATION = 1.3  # of a bar in bending, at a fillet of a third of its depth


def size_wheels(parent: Sheet, helicle: Helicle, weights: Weights, counter_torque: float) -> Helicle:
    design, loads = helicle.design, helicle.design.loads
    peaks = [
        max(loads.bump * standing, math.hypot(1, loads.braking) * braking)
        for standing, braking in zip(weights.standing, weights.braking, strict=True)
    ]
    dropout = helicle.rear_axle.dropout
    rear_sheet = parent.section(
        "input_shaft", "Input shaft (the rear axle)", remedy="use a stronger input_shaft.material"
    )
    torque = design_torque(rear_sheet, design.motor.power, design.motor.speed, design.motor.service_factor)
    allowable_shear(rear_sheet, design.input_shaft)
    pull = (abs(chain_force(helicle, counter_torque)), helicle.chain_line)
    rear_duty = WheelDuty(weights.standing[0], peaks[0], loads.dynamic_factor, design.motor.speed, torque, pull)

    def rear(draft: Sheet, bearing: Bearing) -> HubAxle:
        check_torsion_alone(draft, bearing.bore, design.input_shaft.cb)
        return check_axle(draft, design.stock, design.input_shaft, design.bearings, bearing, dropout, rear_duty)

    front_speed = design.motor.speed * design.wheels.rear.radius / design.wheels.front.radius
    front_duty = WheelDuty(weights.standing[1], peaks[1], loads.dynamic_factor, front_speed)

    def front(draft: Sheet, bearing: Bearing) -> HubAxle:
        return check_axle(draft, design.stock, design.front_axle, design.bearings, bearing, dropout, front_duty)

    rear_axle = choose_journal(rear_sheet, design.stock, design.input_shaft.diameter, design.input_shaft.bearing, rear)
    front_sheet = parent.section("front_axle", "Front axle", remedy="use a stronger front_axle.material")
    front_axle = choose_journal(front_sheet, design.stock, design.front_axle.diameter, design.front_axle.bearing, front)
    _check_torque_arm(parent.section("torque_arm", "Torque arms"), helicle, rear_axle, torque)

    rear_force, front_force = (loads.braking * load for load in weights.braking)
    under_stay = helicle.rear_hub.imag - helicle.rail_top + helicle.rail.depth + SPANNER_ROOM
    rear_brake = size_brake(
        parent.section("rear_brake", "Rear brake"), design.rear_brake, rear_force, helicle.rear_hub.imag, under_stay
    )
    front_brake = size_brake(
        parent.section("front_brake", "Front brake"), design.front_brake, front_force, helicle.front_hub.imag
    )
    # The caliper's reaction comes back through the axle, on the left dropout alone.
    caliper = front_force * helicle.front_hub.imag / ((front_brake.diameter - front_brake.track) / 2)
    seats = ((peaks[0] / 2, rear_axle.thread.diameter), (peaks[1] / 2 + caliper, front_axle.thread.diameter))
    dropout = _size_dropouts(parent.section("frame", "Dropouts"), replace(helicle, rear_axle=rear_axle), seats)
    return replace(
        helicle,
        rear_axle=replace(rear_axle, dropout=dropout),
        front_axle=replace(front_axle, dropout=dropout),
        rear_brake=rear_brake,
        front_brake=front_brake,
    )


def _check_torque_arm(sheet: Sheet, helicle: Helicle, axle: HubAxle, torque: float) -> None:
    sheet.method, sheet.remedy = (
        "Pressure on two flats, rising from their middles to their edges",
        "raise input_shaft.diameter",
    )
    sheet.given("T", torque / 2, "N*mm", "Half of the motor's design torque")
    sheet.given("w", math.sqrt(axle.thread.diameter**2 - axle.slot_width**2), "mm", "Width of a flat")
    sheet.given("t", TORQUE_ARM_THICKNESS + axle.dropout, "mm", "Thickness of the arm and its dropout")
    sheet.given("sigma_y", helicle.design.frame.material.yield_strength, "MPa", "Yield strength")
    sheet.given("S", helicle.design.loads.dynamic_factor, "", "Factor on yield")
    sheet.check("flats", "Pressure on the axle's flats", "p = 6 * T / (w**2 * t) <= sigma_y / S", "MPa")


def _size_dropouts(sheet: Sheet, helicle: Helicle, seats: tuple[tuple[float, float], ...]) -> float:
    """`seats` hold the rear axle's and the front axle's greatest force on a dropout, with its diameter there."""
    force, diameter = max(seats, key=lambda seat: seat[0] / seat[1])
    sheet.method = "Bearing pressure under the axle, and the jaw over it as a cantilever"
    sheet.remedy = "raise the axle's diameter, or lower chain.adjustment"
    sheet.given("F_r", seats[0][0], "N", "Greatest force of the rear axle on a dropout")
    reach = 2 * helicle.design.chain.adjustment + helicle.rear_axle.slot_width / 2
    sheet.given("a", reach, "mm", "From the axle, fully back, to the end of its slot")
    sheet.given("h", helicle.arm_radius + DROPOUT_CORNER - helicle.rear_axle.slot_width / 2, "mm", "Depth of the jaw")
    sheet.given("alpha", JAW_CONCENTRATION, "", "Stress concentration at the slot's end")
    sheet.given("F", force, "N", "Greatest force of an axle on a dropout")
    sheet.given("d", diameter, "mm", "That axle's diameter there")
    sheet.given("sigma_y", helicle.design.frame.material.yield_strength, "MPa", "Yield strength")
    sheet.given("S", helicle.design.loads.dynamic_factor, "", "Factor on yield")

    def work(draft: Sheet, thickness: float) -> float:
        draft.given("t", thickness, "mm", "Thickness")
        draft.check("dropout_pressure", "Pressure on the dropout", "p = F / (d * t) <= sigma_y / S", "MPa")
        draft.check(
            "dropout_jaw", "Bending of the jaw", "sigma = 6 * alpha * F_r * a / (t * h**2) <= sigma_y / S", "MPa"
        )
        return thickness

    return choose(sheet, "dropout", "Dropout thickness", helicle.design.frame.dropout, PLATES, work, unit="mm")

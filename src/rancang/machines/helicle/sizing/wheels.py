"""Sizing what holds and stops the rear wheel: the motor's axle, the dropouts, the torque arms and the brake."""

import math
from dataclasses import replace

from rancang.elements.bearing import choose_journal
from rancang.elements.brake import size_brake
from rancang.elements.shaft import allowable_shear, check_torsion_alone, design_torque
from rancang.machines.helicle.layout import STAY_END, Helicle
from rancang.machines.helicle.shafts import MotorAxle
from rancang.machines.helicle.sizing.drive import chain_force
from rancang.machines.helicle.sizing.loads import Weights
from rancang.mechanisms.brake.sizing import check_heat
from rancang.mechanisms.hub.sizing import TORQUE_ARM_THICKNESS, WheelDuty, check_hub_axle
from rancang.stock.rows import Bearing, Thread
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

PLATES = (4, 5, 6, 8, 10, 12, 16)
FLATS = (10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 24.0)
SPANNER_ROOM = 9.0
JAW_CONCENTRATION = 1.8  # at the round end of the slot; `rancang stress helicle dropout` tests it
FINE_PITCH = 1.5  # of the thread on a hub motor's axle
THREAD_WALL = 3.0  # of the motor's cover, under its thread for a freewheel


def motor_thread(coarse: Thread) -> Thread:
    """The fine thread of this diameter."""
    pitch = min(coarse.pitch, FINE_PITCH)
    return coarse.model_copy(update={"name": f"{coarse}x{pitch:g}", "pitch": pitch})


def rated_torque(helicle: Helicle) -> float:
    motor = helicle.design.motor
    return 60_000 * motor.power / (math.tau * motor.speed)


def size_rear_wheel(parent: Sheet, helicle: Helicle, weights: Weights, counter_torque: float) -> Helicle:
    design, loads, keys = helicle.design, helicle.design.loads, helicle.design.input_shaft
    sheet = parent.section("input_shaft", "Input shaft: the motor's axle", remedy="use a stronger input_shaft.material")
    sheet.assumptions.append("The two torque arms share the motor's torque, and either alone holds its overload once.")
    torque = design_torque(sheet, design.motor.power, design.motor.speed, design.motor.service_factor)
    allowable_shear(sheet, keys)
    pull = (abs(chain_force(helicle, counter_torque)), helicle.chain_line)
    duty = WheelDuty(weights.standing[0], weights.peaks[0], loads.dynamic_factor, design.motor.speed, torque / 2, pull)

    def with_bearing(draft: Sheet, bearing: Bearing) -> MotorAxle:
        check_torsion_alone(draft, bearing.bore, keys.cb)
        thread = motor_thread(design.stock.thread(bearing.bore))
        title = "The motor's thread has a wall round its axle"
        draft.fits("thread", title, bearing.bore + 2 * THREAD_WALL, design.motor.thread, "raise motor.thread")

        def with_flats(trial: Sheet, flats: float) -> MotorAxle:
            axle = replace(helicle.rear_axle, bearing=bearing, thread=thread, flats=flats)
            trial.id = "input_shaft"
            check_hub_axle(trial, keys, design.bearings, axle, duty)
            _check_flats(trial.section("torque_arm", "Torque arms"), helicle, axle)
            return axle

        flats = [each for each in FLATS if 0.6 * thread.diameter <= each <= thread.diameter - 2] or [
            thread.diameter - 2
        ]
        wanted = design.motor.flats
        if wanted.rule == "pinned" and (wanted.size or 0) >= thread.diameter:
            draft.fits("flats", "The flats lie inside the thread", wanted.size or 0, thread.diameter - 1)
            wanted = replace(wanted, size=flats[-1])
        elif wanted.rule == "at least":
            wanted = replace(wanted, size=min(wanted.size or 0, flats[-1]))
        draft.id = "motor"
        return choose(draft, "flats", "Across the axle's flats", wanted, flats, with_flats, unit="mm", stock_only=True)

    axle = choose_journal(sheet, design.stock, keys.diameter, keys.bearing, with_bearing)

    braking = parent.section("rear_brake", "Rear brake")
    force = loads.braking * weights.braking[0]
    brake = size_brake(braking, design.rear_brake, force, helicle.rear_hub.imag)
    foremost = max(bolt.imag for bolt in brake.caliper_bolts) + SPANNER_ROOM
    braking.fits("bolts", "The caliper's bolts clear the frame", foremost, STAY_END, "check the mount's sizes")
    check_heat(braking, brake, force, parent.number("drive.top_speed"), loads.braking)

    dropout = _size_dropouts(parent.section("frame", "Dropouts"), replace(helicle, rear_axle=axle), weights)
    return replace(helicle, rear_axle=replace(axle, dropout=dropout), rear_brake=brake)


def _check_flats(sheet: Sheet, helicle: Helicle, axle: MotorAxle) -> None:
    design = helicle.design
    sheet.method = "Pressure on two flats, rising from their middles to their edges"
    greatest = max(design.motor.overload, design.motor.service_factor) * rated_torque(helicle)
    sheet.given("T", greatest, "N*mm", "The motor's greatest torque")
    sheet.given("w", math.sqrt(axle.thread.diameter**2 - axle.flats**2), "mm", "Width of a flat")
    sheet.given("t", TORQUE_ARM_THICKNESS + axle.dropout, "mm", "Thickness of one arm and its dropout")
    sheet.given("sigma_y", design.frame.material.yield_strength, "MPa", "Yield strength")
    sheet.given("S", design.loads.dynamic_factor, "", "Factor on yield")
    sheet.check("flats", "Pressure on the axle's flats", "p = 3 * T / (w**2 * t) <= sigma_y / S", "MPa")
    sheet.method = "Torsion of the circle inside the flats"
    sheet.given("d_f", axle.flats, "mm", "Across the flats")
    sheet.given("sigma_a", axle.material.yield_strength, "MPa", "Yield strength of the axle")
    formula = "tau = 16 * T / (pi * d_f**3) <= 0.577 * sigma_a / S"
    sheet.check("one_arm", "Stress in the axle, if one arm holds it all", formula, "MPa")


def dropout_load(helicle: Helicle, weights: Weights) -> float:
    """The greatest force of the axle on one rear dropout, upwards: over a bump, or in a swerve."""
    standing, side = weights.standing[0], helicle.design.loads.side
    return max(weights.peaks[0] / 2, standing * (0.5 + side * helicle.rear_hub.imag / helicle.rear_axle.spacing))


def _size_dropouts(sheet: Sheet, helicle: Helicle, weights: Weights) -> float:
    axle = helicle.rear_axle
    sheet.method = "Bearing pressure under the axle, and the jaw over it as a cantilever"
    sheet.remedy = "raise the axle's diameter, or lower chain.adjustment"
    sheet.given("F_r", dropout_load(helicle, weights), "N", "Greatest force of the rear axle on a dropout")
    reach = 2 * helicle.design.chain.adjustment + (axle.thread.diameter + axle.flats) / 2
    sheet.given("a", reach, "mm", "From the axle, fully back, to the end of its slot")
    sheet.given("h", helicle.jaw_top - axle.flats / 2, "mm", "Depth of the jaw")
    sheet.given("alpha", JAW_CONCENTRATION, "", "Stress concentration at the slot's end")
    sheet.given("w", math.sqrt(axle.thread.diameter**2 - axle.flats**2), "mm", "Width of the flat that bears on it")
    sheet.given("sigma_y", helicle.design.frame.material.yield_strength, "MPa", "Yield strength")
    sheet.given("S", helicle.design.loads.dynamic_factor, "", "Factor on yield")

    def work(draft: Sheet, thickness: float) -> float:
        draft.given("t", thickness, "mm", "Thickness")
        draft.check("dropout_pressure", "Pressure on the dropout", "p = F_r / (w * t) <= sigma_y / S", "MPa")
        formula = "sigma = 6 * alpha * F_r * a / (t * h**2) <= sigma_y / S"
        draft.check("dropout_jaw", "Bending of the jaw", formula, "MPa")
        return thickness

    return choose(sheet, "dropout", "Dropout thickness", helicle.design.frame.dropout, PLATES, work, unit="mm")

"""Sizing the treadmill: board, belt and rollers."""

import math
from dataclasses import replace

from rancang.elements.beam import Load
from rancang.elements.bearing import check_bearing, choose_journal
from rancang.elements.section import Forces, check_stress, combined_stress, section_properties
from rancang.elements.shaft import check_shaft
from rancang.elements.weld import load_round_tube, size_weld
from rancang.machines.helicle.layout import Helicle
from rancang.machines.helicle.shafts import TENSION_SCREW, RollerAxle
from rancang.machines.helicle.sizing.drive import gear_force
from rancang.machines.helicle.sizing.loads import rider_weight
from rancang.stock.rows import Bearing
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

BOARDS = (9, 12, 15, 18, 21, 24, 27, 30)
SCREW_WALL = 3.0  # of axle on each side of the tension screw


def size_deck(parent: Sheet, helicle: Helicle, counter_torque: float) -> Helicle:
    sheet = parent.section("treadmill", "Treadmill")
    board = _size_board(sheet, helicle)
    _check_belt(sheet, helicle)
    axle = _size_roller_axle(parent.section("roller_axle", "Roller axles"), helicle, counter_torque)
    _check_roller(parent.section("roller", "Rear roller"), helicle, counter_torque)
    return replace(helicle, board=board, roller_axle=axle)


def _size_board(sheet: Sheet, helicle: Helicle) -> float:
    keys, loads = helicle.design.treadmill, helicle.design.loads
    sheet.method, sheet.remedy = (
        "A strip of board, simply supported on the rails, with one foot at its middle",
        "narrow frame.width",
    )
    sheet.given("W", rider_weight(helicle), "N", "Rider's weight")
    sheet.given("l", 2 * helicle.rail_inside, "mm", "Span between the rails")
    sheet.given("b", keys.board_spread, "mm", "Width of the strip")
    sheet.given(
        "k", max(loads.standing_factor, loads.bump * loads.dynamic_factor), "", "Load times factor, in the worse case"
    )
    sheet.given("sigma_m", keys.board_material.yield_strength, "MPa", f"Bending strength of {keys.board_material}")
    sheet.given("E", keys.board_material.elastic_modulus, "MPa", "Its elastic modulus")
    sheet.given("k_y", keys.board_deflection_limit, "", "Allowed share of the span")

    def work(draft: Sheet, thickness: float) -> float:
        draft.given("t", thickness, "mm", "Board thickness")
        draft.check("board_stress", "Stress in the board", "sigma = 3 * W * l / (2 * b * t**2) <= sigma_m / k", "MPa")
        draft.check("board_sag", "Sag of the board", "y = W * l**3 / (4 * E * b * t**3) <= k_y * l", "mm")
        return thickness

    return choose(sheet, "board", "Board thickness", keys.board, BOARDS, work, unit="mm")


def _check_belt(sheet: Sheet, helicle: Helicle) -> None:
    keys = helicle.design.treadmill
    sheet.method = "Euler's belt friction, over half a turn"
    sheet.given("F_p", helicle.design.rider.push, "N", "Rider's push")
    sheet.given("F_0", keys.tension, "N", "Tension in each run, at rest")
    sheet.given("mu", keys.friction, "", "Friction on the roller")
    sheet.work("Greatest ratio of the two tensions", "q = exp(mu * pi)")
    sheet.check(
        "grip", "The belt grips the roller", "F_p <= 2 * F_0 * (q - 1) / (q + 1)", "N", "raise treadmill.tension"
    )
    sheet.method = "Layout"
    sheet.given("l_b", helicle.roller_centres, "mm", "Roller centres", "length")
    sheet.given("l_s", keys.least_length, "mm", "What a stride needs")
    sheet.report("belt_width", helicle.belt_width, "mm", "Belt width")
    longer = 5 * math.ceil((helicle.design.frame.wheelbase + keys.least_length - helicle.roller_centres) / 5)
    sheet.check("stride", "Room for a stride", "l_b >= l_s", "mm", f"set frame.wheelbase to {longer} mm", advice=True)


def _size_roller_axle(sheet: Sheet, helicle: Helicle, counter_torque: float) -> RollerAxle:
    design, keys = helicle.design, helicle.design.roller_axle
    sheet.remedy = "use a larger treadmill.roller"
    sheet.assumptions.append(
        "A roller carries the belt's tension and half of the rider's weight; the front one is as the rear."
    )
    speed = design.motor.speed * design.chain.wheel_teeth / design.chain.freewheel_teeth
    speed *= design.gears.teeth / helicle.gears.second.teeth
    each = complex(design.treadmill.tension, -rider_weight(helicle) / 4)

    def work(draft: Sheet, bearing: Bearing) -> RollerAxle:
        axle = RollerAxle(bearing, design.stock.circlip(bearing.bore), helicle.rail_inside)
        centre = axle.roller_end - bearing.width / 2
        geared = each - gear_force(helicle, counter_torque)
        loads = (Load("left bearing", -centre, geared), Load("right bearing", centre, each))
        check_shaft(draft, keys, axle.stations, (-axle.support, axle.support), loads)
        bore = 2 * (helicle.roller_radius - design.treadmill.roller.wall)
        draft.fits("bearing_size", "The bearing fits inside the roller", bearing.outside, bore)
        draft.fits("screw", "The tension screw fits through the axle", TENSION_SCREW + 2 * SCREW_WALL, bearing.bore)
        radial = max(abs(geared), abs(each))
        check_bearing(draft, design.bearings, bearing, radial, speed, radial * design.loads.bump)
        return axle

    return choose_journal(sheet, design.stock, keys.diameter, keys.bearing, work)


def _check_roller(sheet: Sheet, helicle: Helicle, counter_torque: float) -> None:
    design, tube = helicle.design, helicle.design.treadmill.roller
    sheet.method, sheet.remedy = "A tube on its two bearings, loaded at its middle", "use a thicker treadmill.roller"
    load = math.hypot(2 * design.treadmill.tension, rider_weight(helicle) / 2)
    torque = counter_torque * helicle.gears.second.teeth / design.gears.teeth
    section_properties(sheet, tube)
    combined_stress(
        sheet, tube, Forces(shear=load / 2, torque=torque, strong=load * helicle.roller_axle.roller_end / 2)
    )
    check_stress(
        sheet, "stress", "Stress in the roller", design.frame.material.yield_strength, design.loads.standing_factor
    )
    weld = sheet.section("roller.weld", "Weld of the gear to the rear roller")
    load_round_tube(weld, tube, Forces(shear=abs(gear_force(helicle, counter_torque)), torque=torque))
    size_weld(weld, design.weld, design.loads.standing_factor)

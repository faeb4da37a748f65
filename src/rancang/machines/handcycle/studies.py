"""The handcycle's stress studies."""

import math

from rancang.elements.study import Patch, Push, Study, Support, face, figure_from, round_z
from rancang.machines.handcycle.layout import CRANK_THICKNESS, Handcycle, across_flats
from rancang.machines.handcycle.sizing.cranks import HANDLE_THREAD
from rancang.mechanisms.weldment.assembly import FIT_UP
from rancang.working.sheet import Sheet


def studies(cycle: Handcycle, sheet: Sheet) -> list[Study]:
    return [_crank(cycle, sheet), _axle_plate(cycle, sheet)]


def _crank(cycle: Handcycle, sheet: Sheet) -> Study:
    keys, bore, middle = cycle.design.crank, cycle.spindle.bore, CRANK_THICKNESS / 2
    half = across_flats(bore) / 2
    reach = math.sqrt(bore**2 / 4 - half**2)
    hand = (keys.length, 0, cycle.handle_y - cycle.crank_inside)
    handle = face("handle", round_z(HANDLE_THREAD, 0, CRANK_THICKNESS, complex(keys.length)))
    pushes, flats = [Push(handle, (0, keys.start_force, 0), at=hand)], []
    # The spindle cannot pull, so its torque comes on one half of each flat, rising towards the edge.
    for side in (1, -1):
        flats.append(Patch((0, side * half, middle), (2 * reach, 0, CRANK_THICKNESS), (0, -side, 0)))
        pressed = Patch((-side * reach / 2, side * half, middle), (reach, 0, CRANK_THICKNESS), (0, -side, 0))
        force = side * keys.start_force * keys.length / (4 * reach / 3)
        pushes.append(Push(face("flat", pressed), (0, force, 0), at=(-side * 2 * reach / 3, side * half, middle)))
    return Study(
        "crank_arm",
        "The start force on one handle, square to the arm.",
        keys.material,
        cycle.design.loads.dynamic_factor,
        (Support(face("spindle", round_z(bore, 0, CRANK_THICKNESS), *flats)),),
        tuple(pushes),
        figure_from(sheet.check_named("crank.arm_stress")),
        "raise crank.width or crank.spindle",
    )


def _axle_plate(cycle: Handcycle, sheet: Sheet) -> Study:
    design, thickness, term = cycle.design, cycle.axle_plate, sheet.terms_of("frame.axle_plate_stress")
    axle = face("axle", round_z(cycle.axle_hole, 0, thickness))
    beam = 1j * (cycle.frame_z - design.wheels.rear.radius)
    weld = face("weld", round_z(2 * cycle.half("frame.beam") + FIT_UP, 0, thickness, beam))
    return Study(
        "axle_plate",
        "The outer plate, cornering. It takes half of the thrust, and the sleeve keeps its hole square to the axle.",
        design.frame.material,
        design.loads.dynamic_factor,
        (Support(weld), Support(face("sleeve", *axle.areas), "RX RY")),
        (
            Push(axle, (0, sheet.number("frame.axle_plate_load"), 0), bears=True),
            Push(face("thrust", *axle.areas), (0, 0, -term["F_s"] / 2)),
        ),
        figure_from(sheet.check_named("frame.axle_plate_stress")),
        "raise frame.axle_plate",
    )

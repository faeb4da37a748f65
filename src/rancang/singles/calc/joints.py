"""Welds, keys and bolts."""

from typing import Annotated

from rancang.elements import bolt as bolting
from rancang.elements.key import METHOD as KEY_METHOD
from rancang.elements.key import STANDARD_LENGTHS, check_key_length, check_key_limits, least_key_length
from rancang.elements.material_limits import SHEAR_SHARE, check_bearable
from rancang.elements.section import Forces
from rancang.elements.weld import (
    LEGS,
    check_leg,
    check_parent,
    check_run,
    least_leg,
    load_round_tube,
    load_runs,
    run_length,
)
from rancang.inputs.readers import MadeOf, Stock, Word
from rancang.inputs.signature import Ask, couple, length, load, ratio, rotation, stress, wattage, whole
from rancang.singles.calc.given import pinned_or_auto, strongest_steel, torque_from, usual_steel
from rancang.stock.catalogue import standard_catalogue
from rancang.stock.rows import Material, Thread
from rancang.stock.tubes import TubeSize, round_tube
from rancang.text.errors import InputError
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

STRONGEST_FILLER = 760.0  # MPa: an E110 electrode


def weld(
    sheet: Sheet,
    diameter: Annotated[float | None, length("For a weld round a tube: its diameter", 1)] = None,
    depth: Annotated[float | None, length("For one round a box: its depth, in the plane of the moment", 1)] = None,
    width: Annotated[float | None, length("The box's width", 1)] = None,
    runs: Annotated[int | None, whole("For straight runs side by side: how many", 1, 20)] = None,
    length: Annotated[float | None, length("The length of each run; worked out from the leg if left out", 1)] = None,
    spacing: Annotated[float, length("From the first run to the last", 0)] = 0,
    across: Annotated[str, Ask(Word("no", "yes"), "Whether a further run joins their ends, making a C")] = "no",
    moment: Annotated[float, couple("Bending moment on a tube or box")] = 0,
    torque: Annotated[float, couple("Torque, in the plane of the weld")] = 0,
    shear: Annotated[float, load("Force in the plane of the weld; square to the runs, if there is a torque")] = 0,
    axial: Annotated[float, load("Force along a tube or box")] = 0,
    allowable: Annotated[float, stress("Allowable stress on the throat")] = 100,
    concentration: Annotated[
        float, ratio("Stress concentration, for fatigue: 2.7 at a parallel fillet's end", 1, 5)
    ] = 1,
    start_and_stop: Annotated[float, length("Added to each run that is worked out", 0, 100)] = 12.5,
    leg: Annotated[float | None, length("Leg to check; the next usual one if left out", 0.5, 50)] = None,
    wall: Annotated[float | None, length("Thickness of the thinner part, to check it beside the weld", 0.3)] = None,
    material: Annotated[
        Material | None, Ask(MadeOf("steel", "stainless steel"), "What is welded, to hold the allowable against")
    ] = None,
) -> None:
    """A fillet weld round a tube or a box, or in straight runs: its leg, or the length of its runs."""
    straight = bool(runs or length)
    if [bool(diameter), bool(depth or width), straight].count(True) != 1 or bool(depth) != bool(width):
        raise InputError(
            "give one of: diameter, for a tube; depth and width, for a box; runs or length, for straight runs"
        )
    if straight and (moment or axial):
        raise InputError("straight runs take shear and torque, which lie in their plane; not moment or axial")
    sheet.given("tau_0", allowable, "MPa", "Allowable stress")
    sheet.given("K", concentration, "", "Stress concentration")
    sheet.work("Allowable stress on the throat", "tau_w = tau_0 / K", "MPa")
    if material:
        check_parent(sheet, allowable, material)
    else:
        check_bearable(sheet, "strength", "allowable stress", allowable, "any filler", SHEAR_SHARE * STRONGEST_FILLER)
    if runs and not length:
        if not leg or torque:
            raise InputError("length: is needed, unless there is a leg and no torque to work it out from")
        run_length(sheet, runs, leg, shear, start_and_stop)
        check_run(sheet, sheet["l"], leg)
        sheet.headline("least_length", "length")
        return
    if length:
        count = runs or 1
        offsets = [1j * spacing * (number / (count - 1) - 0.5) for number in range(count)] if count > 1 else [0j]
        lines = [(offset, offset + length) for offset in offsets]
        closing = [(offsets[0], offsets[-1])] if across == "yes" and spacing and count > 1 else []
        load_runs(sheet, lines + closing, 1j * shear, torque)
    else:
        outline = round_tube(diameter, 0) if diameter else TubeSize(depth or 0, width or 0, 0, is_round=False)
        load_round_tube(sheet, outline, Forces(axial, shear, torque, moment))
    least_leg(sheet)
    sheet.headline("least_leg")
    sheet.remedy = "make the weld longer"

    def work(draft: Sheet, size: float) -> None:
        check_leg(draft, size)
        if length:
            check_run(draft, length, size)

    choose(sheet, "leg", "Leg", pinned_or_auto(leg), LEGS, work, unit="mm")
    if wall:
        sheet.given("t", wall, "mm", "Thickness of the thinner part")
        sheet.check(
            "wall", "Stress in the wall beside the weld", "f / t <= sqrt(3) * tau_w", "MPa", "use a thicker wall"
        )
    sheet.work("Throat area", "A = a * L", "mm^2", "throat_area")
    sheet.work("Plain force that it would carry", "F_max = A * tau_w", "N", "capacity")
    if not straight:
        formula = "sigma_1 = (f_n / 2 + sqrt((f_n / 2)**2 + f_s**2)) / a"
        sheet.work("Principal stress, for comparison", formula, "MPa", "principal_stress")


def key(
    sheet: Sheet,
    diameter: Annotated[float, length("Shaft diameter", 1)],
    torque: Annotated[float | None, couple("Torque")] = None,
    power: Annotated[float | None, wattage("Power, in place of the torque")] = None,
    speed: Annotated[float | None, rotation("Speed")] = None,
    material: Annotated[Material | None, Ask(MadeOf("steel", "stainless steel"), "Material; S45C if left out")] = None,
    allowable: Annotated[float | None, stress("Allowable shear stress; the tensile over 9 if left out")] = None,
    pressure: Annotated[float, stress("Allowable pressure on the flanks")] = 78.5,
    width: Annotated[float | None, length("Key width; from the catalogue if left out")] = None,
    flank: Annotated[float | None, length("Height of the lower flank; from the catalogue if left out")] = None,
    length: Annotated[
        float | None, length("Length to check, with round ends; the next standard one if left out")
    ] = None,
) -> None:
    """A parallel key: its section for a shaft, and its length for a torque."""
    sheet.method, sheet.remedy = KEY_METHOD, "use a thicker shaft"
    if not (width and flank):
        size = standard_catalogue().key(diameter)
        sheet.report("size", size.name, "", "Key section")
        sheet.headline("size")
        sheet.given("t_1", size.shaft_depth, "mm", "Depth of the keyway in the shaft", "shaft_depth")
        sheet.given("t_2", size.hub_depth, "mm", "Depth of the keyway in the hub", "hub_depth")
        width, flank = width or size.width, flank or min(size.shaft_depth, size.height - size.shaft_depth)
    if max(width, 2 * flank) >= diameter:
        raise InputError(f"width: a key {width:g} wide with a flank of {flank:g} leaves no shaft of {diameter:g} mm")
    if length and length <= width:
        raise InputError(f"length: a key of {length:g} mm with round ends has no straight part; it is {width:g} wide")
    if not (torque or power):
        return
    carried = torque_from(sheet, torque, power, speed, 1)
    sheet.given("tau_k", allowable or usual_steel(material).tensile_strength // 9, "MPa", "Allowable shear stress")
    sheet.given("p_k", pressure, "MPa", "Allowable flank pressure")
    least_key_length(sheet, diameter, width, flank, carried)
    check_key_limits(sheet, strongest_steel(material))
    lengths = [usual for usual in STANDARD_LENGTHS if usual >= 2 * width]
    choose(sheet, "length", "Key length", pinned_or_auto(length), lengths, check_key_length, unit="mm")


def bolt(
    sheet: Sheet,
    size: Annotated[Thread | None, Ask(Stock(Thread), "Thread; the smallest that passes if left out")] = None,
    tension: Annotated[float, load("Load along the bolt")] = 0,
    shear: Annotated[float, load("Load across it")] = 0,
    grade: Annotated[str, Ask(Word(*bolting.GRADES), "Property class")] = "8.8",
    factor: Annotated[float, ratio("Factor on the loads of a preloaded joint, and on shear", 1, 10)] = 1.5,
    grip: Annotated[float | None, length("Clamped length; with it, the joint is taken as preloaded", 0.5)] = None,
    shank: Annotated[float, length("Plain shank within the grip", 0)] = 0,
    preload: Annotated[float, ratio("Preload, as a share of the proof load", 0.05, 0.95)] = 0.75,
    member_modulus: Annotated[float, stress("Elastic modulus of what is clamped")] = 206_000,
    allowable: Annotated[float, stress("Allowable stress in the core, with no preload")] = 58.8,
    thread_pressure: Annotated[float, stress("Allowable pressure on the threads, with no preload")] = 29.4,
    planes: Annotated[int, whole("Shear planes", 1, 10)] = 1,
    wall: Annotated[float | None, length("Thickness that the bolt bears on, in all")] = None,
    wall_strength: Annotated[float, stress("Yield strength of that wall")] = 220,
) -> None:
    """A bolt in tension, with or without preload, and in shear."""
    if not (size or tension or shear):
        raise InputError("size: is needed, or else a tension or a shear to pick one by")
    if grip and shank > grip:
        raise InputError(f"shank: {shank:g} mm is longer than the grip, {grip:g} mm")
    steel = bolting.GRADES[grade]

    def work(draft: Sheet, thread: Thread) -> None:
        bolting.state_thread(draft, thread.diameter, thread.pitch)
        if grip:
            bolting.bolt_stiffness(draft, steel.modulus, grip, shank)
            bolting.plate_stiffness(draft, member_modulus)
            bolting.check_tension(draft, steel.proof, preload, tension, factor)
        elif tension:
            bolting.least_bolt(draft, tension, allowable)
            bolting.check_threads(draft, thread.nut_height, thread_pressure)
        if shear:
            bolting.check_shear(draft, steel.proof, shear, planes, factor)
            if grip or tension:
                bolting.check_combined(draft, preloaded=bool(grip))
            if wall:
                bolting.check_bearing_wall(draft, thread.diameter, wall, wall_strength)

    if tension and not grip:
        bolting.check_core_limit(sheet, allowable, grade)
    sheet.remedy = "share the load between more bolts"
    choose(sheet, "size", "Thread", pinned_or_auto(size), standard_catalogue().rows(Thread), work)

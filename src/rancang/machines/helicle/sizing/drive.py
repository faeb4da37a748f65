"""Sizing the drive: chain, gears and counter shaft."""

import math
from dataclasses import replace

from rancang.elements.beam import Load
from rancang.elements.bearing import check_bearing, choose_journal
from rancang.elements.chain import ChainDrive, chain_stock, check_chain, lay_chain
from rancang.elements.gear_metal import flank_limit, gear_metal, root_limit
from rancang.elements.gear_pair import MODULES, GearPair, check_mesh, lay_gears
from rancang.elements.gear_strength import Blank, check_lewis, check_teeth, load_factors, tooth_forces
from rancang.elements.housing import housing_for
from rancang.elements.key import size_key
from rancang.elements.shaft import Torque, check_critical_speed, check_shaft, check_twist, design_torque
from rancang.elements.tooth import DEDENDUM, ToothForm
from rancang.geometry.outline import polar
from rancang.machines.helicle.layout import Helicle
from rancang.machines.helicle.shafts import CounterShaft
from rancang.stock.rows import Bearing, Chain
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

FACES = (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56)
MOST_ROLLER_TEETH = 150
GEAR_RIM = 2.5  # modules of metal under the teeth
LOCKRING_WALL = 4.0
FREEWHEEL_WALL = 4.0  # for its pawls, outside the keyed hub
KEY_MARGIN = 2.0  # of hub beyond each end of a key


def size_drive(parent: Sheet, helicle: Helicle) -> Helicle:
    sheet = parent.section("drive", "Drive loads")
    torque, speed = _drive_loads(sheet, helicle)
    helicle = replace(helicle, chain=_size_chain(parent.section("chain", "Chain"), helicle, torque, speed))
    gears, face = _size_gears(parent.section("gears", "Gears"), helicle, torque, speed)
    helicle = replace(helicle, gears=gears, face=face)
    shaft_sheet = parent.section("counter_shaft", "Counter shaft")
    return replace(helicle, counter=_size_counter_shaft(shaft_sheet, helicle, torque, speed))


def _drive_loads(sheet: Sheet, helicle: Helicle) -> tuple[float, float]:
    """The counter shaft's design torque and speed."""
    design, motor = helicle.design, helicle.design.motor
    sheet.assumptions.append(
        "The freewheel keeps the motor from driving the chain. The drive is still sized for the motor's design power "
        "at its rated speed where that is more than the rider's push."
    )
    design_torque(sheet, motor.power, motor.speed, motor.service_factor)
    sheet.given("z_w", design.chain.wheel_teeth, "", "Teeth on the hub's sprocket")
    sheet.given("z_f", design.chain.freewheel_teeth, "", "Teeth on the freewheel")
    sheet.given("z_c", design.gears.teeth, "", "Teeth on the counter shaft's gear")
    sheet.given("z_r", helicle.gears.second.teeth, "", "Teeth on the roller's gear")
    sheet.given("F_p", design.rider.push, "N", "Rider's push")
    sheet.given("r_b", (helicle.roller_radius + helicle.belt_radius) / 2, "mm", "Radius of the belt's middle")
    sheet.given("R", design.wheels.rear.radius, "mm", "Rear wheel radius")
    sheet.given("v_w", design.rider.walking_speed, "km/h", "Walking speed")
    sheet.work("Road speed over walking speed", "i = z_r / z_c * z_f / z_w * R / r_b", "", "speed_ratio")
    sheet.work("Road speed when walking", "v = i * v_w", "km/h", "road_speed")
    sheet.work("Road speed at the motor's rated speed", "v_m = 2 * pi * R * n * 60 / 10**6", "km/h", "motor_road_speed")
    sheet.headline("road_speed")
    sheet.work("Counter shaft torque from the motor", "T_m = T * z_f / z_w", "N*mm")
    sheet.work("Counter shaft torque from the rider", "T_r = F_p * r_b * z_c / z_r", "N*mm")
    torque = sheet.work("Counter shaft torque", "T_c = max(T_m, T_r)", "N*mm", "counter_torque")
    return torque, sheet.work("Counter shaft speed", "n_c = n * z_w / z_f", "rpm", "counter_speed")


def _size_chain(sheet: Sheet, helicle: Helicle, torque: float, speed: float) -> ChainDrive:
    design, keys = helicle.design, helicle.design.chain
    tyre_front = design.wheels.rear.radius + design.wheels.clearance + keys.adjustment
    rise = helicle.counter_hub.imag - helicle.rear_hub.imag
    centres = max(keys.target_centres, math.ceil(math.hypot(tyre_front + helicle.cross_member_setback, rise)) + 1)
    sheet.remedy = "give the sprockets more teeth"

    def work(draft: Sheet, chain: Chain) -> ChainDrive:
        drive = lay_chain(draft, chain, (keys.freewheel_teeth, keys.wheel_teeth), centres, keys.sag)
        check_chain(draft, chain, keys, speed, torque * speed * math.tau / 60_000)
        body = helicle.counter.hub_diameter + 2 * FREEWHEEL_WALL
        title = "The chain clears the freewheel's body"
        draft.fits("freewheel_body", title, body, drive.driver.largest_hub, "raise chain.freewheel_teeth")
        lockring = helicle.rear_axle.boss + 2 * LOCKRING_WALL
        title = "The chain clears the hub's lockring"
        draft.fits("lockring", title, lockring, drive.driven.largest_hub, "raise chain.wheel_teeth")
        return drive

    return choose(sheet, "type", "Chain number", keys.type, chain_stock(design.stock), work)


def _size_gears(sheet: Sheet, helicle: Helicle, torque: float, speed: float) -> tuple[GearPair, float]:
    keys = helicle.design.gears
    metal, roller_metal = gear_metal(keys.material, "none"), gear_metal(keys.roller_material, "none")
    blanks = (
        Blank(metal, root_limit(sheet, "bending_limit", metal, keys.bending_limit)),
        Blank(roller_metal, root_limit(sheet, "roller_bending_limit", roller_metal, keys.roller_bending_limit)),
    )
    contact_limit = flank_limit(sheet, (metal, roller_metal), keys.contact_limit)
    sheet.remedy = "raise gears.teeth, or use a stronger gears.material with its limits"

    def with_module(draft: Sheet, module: float) -> tuple[GearPair, float]:
        def with_teeth(trial: Sheet, teeth: int) -> int:
            forms = ToothForm(module, keys.teeth, keys.shift), ToothForm(module, teeth, -keys.shift)
            centres = sum(form.pitch_radius for form in forms)
            needed = replace(helicle, gears=GearPair(*forms, centres, forms[0].pressure_angle)).least_gear_centres
            trial.fits("centres", "The freewheel and its chain clear the belt", needed, centres)
            rim = module * (teeth / 2 - keys.shift - DEDENDUM) - helicle.roller_radius
            trial.fits("rim", "The roller's gear has a rim under its teeth", GEAR_RIM * module, rim)
            return teeth

        def with_face(trial: Sheet, face: float) -> float:
            tooth_forces(trial, torque, speed, face)
            load_factors(trial, keys.application_factor, keys.face_load_factor, keys.grade)
            check_teeth(trial, pair, blanks, contact_limit)
            check_lewis(trial, keys.teeth, blanks[0].root_limit)
            trial.fits("face", "The face is narrow enough to bear evenly", face, keys.widest_face * module)
            return face

        counts = range(keys.teeth, MOST_ROLLER_TEETH + 1)
        mate = choose(draft, "roller_teeth", "Teeth on the roller's gear", keys.roller_teeth, counts, with_teeth)
        pair = lay_gears(draft, module, (keys.teeth, mate), shifts=(keys.shift, -keys.shift), backlash=keys.backlash)
        check_mesh(draft, pair, keys.least_contact_ratio, keys.least_tip)
        hub = helicle.counter.hub_diameter
        draft.fits("hub", "The gear's hub lies inside its teeth", hub, 2 * pair.first.root_radius - module)
        return pair, choose(draft, "face", "Gear face width", keys.face, FACES, with_face, unit="mm")

    return choose(sheet, "module", "Gear module", keys.module, MODULES[:-2], with_module, unit="mm")


def gear_force(helicle: Helicle, torque: float) -> complex:
    """On the counter shaft's gear, which is driven clockwise in the side view."""
    towards_roller = (helicle.rear_roller - helicle.counter_hub) / helicle.gears.centres
    return torque / helicle.gears.first.base_radius * towards_roller * polar(1, -90 - helicle.gears.working_angle)


def chain_force(helicle: Helicle, torque: float) -> complex:
    """On the freewheel, along the upper run."""
    chain = helicle.chain
    slope = math.degrees(math.asin((chain.driven.pitch_diameter - chain.driver.pitch_diameter) / (2 * chain.centres)))
    towards_wheel = (helicle.rear_hub - helicle.counter_hub) / chain.centres
    return 2 * torque / chain.driver.pitch_diameter * towards_wheel * polar(1, -slope)


def lay_counter_shaft(sheet: Sheet, helicle: Helicle, bearing: Bearing, torque: float) -> CounterShaft:
    stock, pins = helicle.design.stock, helicle.chain.chain.pin_length
    key = size_key(sheet, helicle.design.key, stock.key(bearing.bore), bearing.bore, torque)
    hub = key.length + 2 * KEY_MARGIN
    return CounterShaft(
        housing=housing_for(stock, bearing),
        key=key,
        circlip=stock.circlip(bearing.bore),
        gear_start=helicle.gear_inner_face,
        freewheel_start=helicle.chain_line - math.ceil(pins) / 2,
        gear_length=max(hub, helicle.face + 2 * KEY_MARGIN),
        freewheel_length=max(hub, math.ceil(pins)),
    )


def counter_loads(helicle: Helicle, torque: float) -> tuple[Load, Load]:
    return (
        Load("gear", helicle.gear_inner_face - helicle.face / 2, gear_force(helicle, torque)),
        Load("chain", helicle.chain_line, chain_force(helicle, torque)),
    )


def _size_counter_shaft(sheet: Sheet, helicle: Helicle, torque: float, speed: float) -> CounterShaft:
    design, keys = helicle.design, helicle.design.counter_shaft
    sheet.remedy = "raise motor.speed or chain.wheel_teeth, which lowers the shaft's torque"
    loads = counter_loads(helicle, torque)

    def work(draft: Sheet, bearing: Bearing) -> CounterShaft:
        keying = draft.draft()
        shaft = lay_counter_shaft(keying.section("key", "Counter shaft: keys"), helicle, bearing, torque)
        carried = Torque(torque, shaft.keyways[0].centre, shaft.keyways[1].centre)
        beam = check_shaft(draft, keys, shaft.stations, shaft.supports, loads, carried)
        check_twist(draft, keys, shaft.stations, carried)
        gear = design.gears.material.mass(math.pi * helicle.gears.first.pitch_radius**2 * shaft.gear_length)
        freewheel = keys.material.mass(math.pi / 4 * helicle.chain.driver.pitch_diameter**2 * shaft.freewheel_length)
        masses = ((loads[0].position, gear), (helicle.chain_line, freewheel))
        check_critical_speed(draft, keys, shaft.stations, shaft.supports, masses, speed)
        draft.lines += keying.lines
        radial = max(abs(reaction) for reaction in beam.reactions)
        check_bearing(draft, design.bearings, bearing, radial, speed, radial)
        return shaft

    return choose_journal(sheet, design.stock, keys.diameter, keys.bearing, work)

"""Sizing the helicle. Sizes move the layout and the layout moves the loads, so it is repeated until nothing changes."""

from dataclasses import replace

from rancang.elements.brake import DISCS, DiscBrake
from rancang.elements.chain import chain_stock, lay_chain
from rancang.elements.gear_pair import lay_gears
from rancang.elements.housing import housing_for
from rancang.elements.key import ParallelKey
from rancang.inputs.readers import Sized
from rancang.machines.helicle.design import Inputs
from rancang.machines.helicle.fixings import Fixings
from rancang.machines.helicle.layout import SHEET, STAY_END, Helicle
from rancang.machines.helicle.shafts import MotorAxle, RollerAxle
from rancang.machines.helicle.sizing.deck import size_deck
from rancang.machines.helicle.sizing.deck_fixings import size_deck_fixings, size_drive_fixings
from rancang.machines.helicle.sizing.drive import size_drive
from rancang.machines.helicle.sizing.frame import TUBES, size_frame, tube_stock
from rancang.machines.helicle.sizing.loads import Weights, front_duty, tyre_loads, weigh
from rancang.machines.helicle.sizing.rear_fixings import size_rack_fixings, size_rear_fixings
from rancang.machines.helicle.sizing.riding import size_incline
from rancang.machines.helicle.sizing.wheels import size_rear_wheel
from rancang.mechanisms.fork.threaded import SPIGOT
from rancang.mechanisms.front_end.sizing import FrontFixings, first_front_end, size_front_fixings, size_front_wheel
from rancang.mechanisms.shaft_line.sizing import Overhang, ShaftLine
from rancang.mechanisms.weldment.sizing import first_tube
from rancang.mechanisms.wheel.sizing import check_tyre
from rancang.stock.rows import Bearing, OneWayBearing
from rancang.text.errors import InputError
from rancang.working.choose import candidates
from rancang.working.settle import settle
from rancang.working.sheet import Sheet

SHORTEST_DECK = 300.0


def size(design: Inputs) -> tuple[Helicle, Sheet]:
    return settle("Helicle", _first_guess(design), _size_once)


def _size_once(sheet: Sheet, helicle: Helicle) -> Helicle:
    sized = size_drive(sheet, helicle)
    if sized.roller_centres < SHORTEST_DECK or not sized.cross_member_x < sized.rider_x < sized.cross_tube_x:
        raise InputError(
            f"frame.wheelbase: {sized.design.frame.wheelbase:g} mm leaves no deck between these wheels; raise it"
        )
    torque = sheet.number("drive.counter_torque")
    sized = size_deck(sheet, sized, torque)
    weights = weigh(sheet.section("mass", "Masses and wheel loads"), sized)
    sized = size_rear_wheel(sheet, size_incline(sheet, sized, weights), weights, torque)
    duty = front_duty(sized, weights, sheet.number("drive.top_speed"))
    front = sized.front.fitted(round(sized.bar_height), sized.rear_axle.dropout)
    sized = replace(sized, front=size_front_wheel(sheet, front, duty))
    if sized != helicle:
        return sized  # the frame is the slow part, so it waits until the rest is steady
    sized, welds = size_frame(sheet, sized, weights, duty)
    if sized != helicle:
        return sized
    fixings = Fixings(
        welds,
        _rate_front_tyre(sheet, sized, weights, size_front_fixings(sheet, sized.front, duty)),
        size_deck_fixings(sheet, sized, torque),
        size_drive_fixings(sheet, sized, torque),
        size_rear_fixings(sheet, sized, weights, torque),
        size_rack_fixings(sheet, sized),
    )
    _check_stance(sheet.section("layout", "Stance", "Layout"), sized)
    sheet.unchecked += [
        "Falls and collisions.",
        "What is inside bought parts. They are held to the ratings in the purchase list, so buy them to those.",
        "Heat in the brakes and the motor on a long hill.",
        "Steering stability, and the law on road vehicles where it is ridden.",
    ]
    return replace(sized, fixings=fixings)


def _rate_front_tyre(parent: Sheet, helicle: Helicle, weights: Weights, front: FrontFixings) -> FrontFixings:
    sheet = parent.section("rider_forward", "The front tyre, with the rider forward")
    load = tyre_loads(helicle, weights)[1]
    checks = front.wheel.tyre + check_tyre(sheet, helicle.design.wheels, load)
    return replace(front, wheel=replace(front.wheel, tyre=checks, standing=load))


def _check_stance(sheet: Sheet, helicle: Helicle) -> None:
    design = helicle.design
    sheet.given("R", design.wheels.front.radius, "mm", "Front wheel radius")
    sheet.given("phi", design.fork.head_angle, "deg", "Head angle")
    sheet.given("e", design.fork.offset, "mm", "Fork offset")
    sheet.work("Trail", "t = (R * cos(phi) - e) / sin(phi)", "mm", "trail")
    sheet.check("trail", "The tyre trails the steering axis", "t >= 0", "mm", "reduce fork.offset or fork.head_angle")
    undersides = (
        complex(STAY_END, helicle.rail_top - helicle.rail.depth),
        complex(helicle.cross_tube_x, helicle.rail_z - helicle.tubes["frame.cross_tube"].depth / 2),
        helicle.rear_roller - 1j * helicle.belt_radius,
        complex(helicle.cross_member_x, helicle.pan_bottom - SHEET),
    )
    lowest = min(helicle.sloped(spot)[2] for spot in undersides)
    sheet.given("h", lowest, "mm", "Ground clearance", "ground_clearance")
    sheet.given("h_min", design.frame.ground_clearance, "mm", "Least ground clearance")
    sheet.check("ground_clearance", "Ground clearance", "h >= h_min", "mm", "use a larger wheels.rear")
    rise = helicle.fork.stem_top - helicle.fork.stem_bottom
    sheet.fits("stem", "The handlebar is above the head", SPIGOT, rise, "raise handlebar.height")
    sheet.report(
        "belt_height",
        helicle.sloped(complex(helicle.rider_x, helicle.belt_top))[2],
        "mm",
        "Height of the belt under the rider",
    )
    sheet.headline("trail", "ground_clearance")


def _first_guess(design: Inputs) -> Helicle:
    stock, scrap, clutch = design.stock, Sheet("", ""), design.stock.rows(OneWayBearing)[0]

    def first_bearing(diameter: Sized[float]) -> Bearing:
        return stock.bearings((candidates(diameter, stock.bores(), stock_only=True) or stock.bores())[0])[0]

    tubes = {key: first_tube(design, key, tube_stock(design, key)) for key in TUBES}
    journal, roller, hub = (
        first_bearing(keys.diameter) for keys in (design.counter_shaft, design.roller_axle, design.input_shaft)
    )
    end = Overhang(1, 0, 0, ParallelKey(stock.key(journal.bore), journal.bore, design.key.material))
    teeth = (design.chain.freewheel_teeth, design.chain.wheel_teeth)
    chain, dropout = candidates(design.chain.type, chain_stock(stock))[0], design.frame.dropout.size or 8
    front = first_front_end(
        design.front_keys,
        stock,
        design.frame.material,
        design.wheels.front,
        wheelbase=design.frame.wheelbase,
        clearance=design.wheels.clearance,
        bar_height=design.wheels.rear.radius + design.handlebar.height,
        dropout=dropout,
        wheel_mass=design.wheels.mass,
    )
    return Helicle(
        design=design,
        tubes=tubes,
        front=front,
        rear_axle=MotorAxle(
            hub, stock.thread(hub.bore), design.input_shaft.material, design.input_shaft.spacing, dropout
        ),
        rear_brake=DiscBrake(DISCS[0]),
        incline=design.treadmill.incline.size or 0,
        tension=design.treadmill.tension,
        board=design.treadmill.board.size or 18,
        idler_axle=design.idlers.axle.size or 12,
        roller_axle=RollerAxle(roller, stock.circlip(roller.bore), design.frame.width / 2 - tubes["frame.rail"].width),
        chain=lay_chain(scrap, chain, teeth, design.chain.target_centres, design.chain.sag),
        gears=lay_gears(scrap, 2, (design.gears.teeth, 2 * design.gears.teeth)),
        face=12,
        counter=ShaftLine(housing_for(stock, journal), stock.circlip(journal.bore), end, end),
        clutch=stock.one_way(journal.bore) or clutch,
        slip_setting=0,
    )

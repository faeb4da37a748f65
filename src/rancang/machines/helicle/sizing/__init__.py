"""Sizing the helicle. Sizes move the layout and the layout moves the loads, so it is repeated until nothing changes."""

from dataclasses import replace

from rancang.elements.brake import DISCS, DiscBrake
from rancang.elements.chain import chain_stock, lay_chain
from rancang.elements.gear_pair import lay_gears
from rancang.elements.housing import housing_for
from rancang.elements.key import ParallelKey
from rancang.inputs.readers import Sized
from rancang.machines.helicle.design import Inputs
from rancang.machines.helicle.layout import Helicle
from rancang.machines.helicle.shafts import CounterShaft, RollerAxle
from rancang.machines.helicle.sizing.deck import size_deck
from rancang.machines.helicle.sizing.drive import size_drive
from rancang.machines.helicle.sizing.frame import TUBES, size_frame, tube_stock
from rancang.machines.helicle.sizing.loads import weigh
from rancang.machines.helicle.sizing.wheels import size_wheels
from rancang.mechanisms.hub.sizing import AxleKeys, HubAxle
from rancang.mechanisms.weldment.sizing import first_tube
from rancang.stock.rows import Bearing
from rancang.text.errors import InputError
from rancang.working.choose import candidates
from rancang.working.settle import settle
from rancang.working.sheet import Sheet

SHORTEST_DECK = 300.0

# Only where the first pass starts; near the usual result, to save solving the frame again.
FIRST_TUBES = {"fork.steerer": 35, "fork.stem": 35, "fork.crown": 60}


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
    sized = size_wheels(sheet, sized, weights, torque)
    if sized != helicle:
        return sized  # the frame is the slow part, so it waits until the rest is steady
    sized = size_frame(sheet, sized, weights)
    _check_stance(sheet.section("layout", "Stance", "Layout"), sized)
    sheet.unchecked += [
        "Fatigue of the frame and its welds, and local bending of tube walls at the joints.",
        "Side loads, falls and collisions.",
        "Bending of the front dropouts, the brackets and the clamps; lap welds; and the bolts.",
        "Bought parts: rims, spokes, tyres, the freewheel's pawls, the motor's shell, and heat in the brakes.",
        "Steering stability, and the law on road vehicles where it is ridden.",
    ]
    return sized


def _check_stance(sheet: Sheet, helicle: Helicle) -> None:
    design = helicle.design
    sheet.given("R", design.wheels.front.radius, "mm", "Front wheel radius")
    sheet.given("phi", design.fork.head_angle, "deg", "Head angle")
    sheet.given("e", design.fork.offset, "mm", "Fork offset")
    sheet.work("Trail", "t = (R * cos(phi) - e) / sin(phi)", "mm", "trail")
    sheet.check("trail", "The tyre trails the steering axis", "t >= 0", "mm", "reduce fork.offset or fork.head_angle")
    lowest = min(
        helicle.rail_z - max(helicle.rail.depth, helicle.tubes["frame.cross_tube"].depth) / 2,
        helicle.roller_z - max(helicle.belt_radius, helicle.gears.second.tip_radius),
    )
    sheet.given("h", lowest, "mm", "Ground clearance", "ground_clearance")
    sheet.given("h_min", design.frame.ground_clearance, "mm", "Least ground clearance")
    sheet.check("ground_clearance", "Ground clearance", "h >= h_min", "mm", "use a larger wheels.rear")
    rise = helicle.fork.stem_top - helicle.fork.stem_bottom
    sheet.fits("stem", "The handlebar is above the head", 60, rise, "raise handlebar.height")
    sheet.report("belt_height", helicle.belt_top, "mm", "Height of the belt")
    sheet.headline("trail", "ground_clearance")


def _first_guess(design: Inputs) -> Helicle:
    stock, scrap = design.stock, Sheet("", "")

    def first_bearing(diameter: Sized[float]) -> Bearing:
        return stock.bearings((candidates(diameter, stock.bores(), stock_only=True) or stock.bores())[0])[0]

    def first_axle(keys: AxleKeys) -> HubAxle:
        bearing = first_bearing(keys.diameter)
        return HubAxle(bearing, stock.thread(bearing.bore), keys.material, keys.spacing, design.frame.dropout.size or 6)

    tubes = {key: first_tube(design, key, tube_stock(design, key), FIRST_TUBES.get(key, 0)) for key in TUBES}
    journal, roller = first_bearing(design.counter_shaft.diameter), first_bearing(design.roller_axle.diameter)
    key_ = ParallelKey(stock.key(journal.bore), journal.bore, design.key.material)
    teeth = (design.chain.freewheel_teeth, design.chain.wheel_teeth)
    chain = candidates(design.chain.type, chain_stock(stock))[0]
    guess = Helicle(
        design=design,
        tubes=tubes,
        head_bearing=first_bearing(Sized("at least", tubes["fork.steerer"].depth)),
        rear_axle=first_axle(design.input_shaft),
        front_axle=first_axle(design.front_axle),
        rear_brake=DiscBrake(DISCS[0]),
        front_brake=DiscBrake(DISCS[0]),
        board=design.treadmill.board.size or 18,
        roller_axle=RollerAxle(roller, stock.circlip(roller.bore), design.frame.width / 2),
        chain=lay_chain(scrap, chain, teeth, design.chain.target_centres, design.chain.sag),
        gears=lay_gears(scrap, 2, (design.gears.teeth, 2 * design.gears.teeth)),
        face=12,
        counter=CounterShaft(housing_for(stock, journal), key_, stock.circlip(journal.bore), 0, 0, 0, 0),
    )
    return replace(guess, roller_axle=replace(guess.roller_axle, half_length=guess.rail_inside))

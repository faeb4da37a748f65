"""The helicle's treadmill: rollers, belt, board and the belt's tensioner."""

import math

from rancang.geometry.outline import circle, heading, joined, polygon, rectangle, slot
from rancang.geometry.space import FORWARD, ORIGIN, SIDE_VIEW, SIDES, UP, frame
from rancang.machines.helicle.layout import Helicle
from rancang.machines.helicle.shafts import BRACKET_THICKNESS, TENSION_SCREW
from rancang.mechanisms.bolting.assembly import bolt_through, length_from
from rancang.mechanisms.fork.assembly import SLOT_PLAY, WELD_EDGE
from rancang.model.part import RUBBER, STEEL, WOOD, bought, from_bar, made
from rancang.model.tree import Group
from rancang.solids.bearing import ball_bearing
from rancang.solids.fastener import bolt
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.shaft import circlip, in_groove, turned_shaft
from rancang.solids.toothed import Gear
from rancang.solids.turned import Drilling, Turned, stepped

TAKE_UP = 10.0  # of the front roller, forward of where it is drawn
BRACKET_WALL = 8.0
PLUG_BACK = 4.0  # of a roller's end plug, behind its bearing
BOARD_GAP = 5.0  # to each roller
BOARD_BOLT, TAB, TAB_THICKNESS = 6, 30.0, 4.0


def treadmill(helicle: Helicle, counter_turn: float) -> Group:
    design, gears = helicle.design, helicle.gears
    group = Group("treadmill")
    turn = gears.mate_turn(counter_turn, heading(helicle.rear_roller - helicle.counter_hub))
    rear = _roller("rear_roller", helicle, helicle.rear_roller, turn)
    description = f"Spur gear, {gears.second.teeth} teeth, module {gears.second.module:g}, welded on the rear roller"
    label = from_bar(
        "roller_spur_gear", description, design.gears.roller_material, 2 * gears.second.tip_radius, helicle.face, STEEL
    )
    rear.add(
        Gear(gears.second, helicle.face, 2 * helicle.roller_radius, label=label),
        ORIGIN.moved(z=-helicle.roller_axle.roller_end),
    )
    group.include(rear, _roller("front_roller", helicle, helicle.front_roller, 0))

    # The rear axle is drawn hard against the end of its slot, which fixes the gears' centres.
    group.include(_roller_mount("rear_roller_mount", helicle, helicle.rear_roller, 0))
    group.include(_roller_mount("belt_tensioner", helicle, helicle.front_roller, TAKE_UP))
    group.add(_belt(helicle), SIDE_VIEW.at(helicle.rear_roller, -helicle.belt_width / 2))
    _lay_board(group, helicle)
    return group


def _roller(name: str, helicle: Helicle, centre: complex, turn: float) -> Group:
    tube, bearing, end = helicle.design.treadmill.roller, helicle.roller_axle.bearing, helicle.roller_axle.roller_end
    seat, plug = end - bearing.width, end - bearing.width - PLUG_BACK
    inside = [
        (-end, bearing.outside),
        (-seat, bearing.lip),
        (-plug, tube.depth - 2 * tube.wall),
        (plug, bearing.lip),
        (seat, bearing.outside),
    ]
    description = f"Roller, with welded end plugs bored for {bearing} bearings"
    label = made(name, description, helicle.design.frame.material, f"round tube {tube}", 2 * end / 1000, "m")
    group = Group(name, SIDE_VIEW.at(centre).turned(turn))
    group.add(Turned(stepped([(-end, tube.depth)], inside, end), label=label))
    return group


def _roller_mount(name: str, helicle: Helicle, centre: complex, take_up: float) -> Group:
    """An axle that drops into a bracket on each rail, and is drawn forward by a screw through each end."""
    design, axle = helicle.design, helicle.roller_axle
    bearing, stations, screw = axle.bearing, axle.stations, design.stock.thread(TENSION_SCREW)
    group = Group(name, SIDE_VIEW.at(centre))
    description = f"Roller axle, tapped {screw} across each end"
    group.add(turned_shaft("roller_axle", description, design.roller_axle.material, stations))

    # The bracket's origin is where the axle's centre would be at the front end of the slot.
    radius = (bearing.bore + SLOT_PLAY) / 2
    front, back, top = radius + BRACKET_WALL, -TAKE_UP - 3 * radius, radius + BRACKET_WALL - 2
    bottom = min(helicle.rail_top - helicle.rail.depth + WELD_EDGE - centre.imag, -radius - BRACKET_WALL)
    outline = joined(
        [
            *(
                (complex(x, z),)
                for x, z in ((back, bottom), (front, bottom), (front, top), (-TAKE_UP - radius / 2, top))
            ),
            (complex(-TAKE_UP - radius / 2, radius),),
            (1j * radius, complex(radius), -1j * radius),
            (complex(back, -radius),),
        ]
    )
    hole = Drilling(screw.clearance_hole, (0, 0, BRACKET_THICKNESS / 2), (front + 1, 0, BRACKET_THICKNESS / 2))
    description = "Roller bracket, welded inside the rail"
    bracket = cut_plate(
        "roller_bracket", description, design.frame.material, outline, BRACKET_THICKNESS, drillings=(hole,), welded=True
    )
    for way, groove in zip((-1, 1), stations.grooves, strict=True):
        group.add(ball_bearing(bearing), ORIGIN.facing(way).moved(z=axle.roller_end - bearing.width))
        group.add(circlip(axle.circlip), in_groove(ORIGIN, groove, way))
        group.add(bracket, ORIGIN.moved(take_up, 0, way * axle.support - BRACKET_THICKNESS / 2))
        length = length_from(front + take_up + radius)
        group.add(bolt(screw, length), frame((take_up + front, 0, way * axle.support), FORWARD, (0, 1, 0)))
    return group


def _belt(helicle: Helicle) -> Plate:
    keys, front = helicle.design.treadmill, complex(helicle.roller_centres)
    length = 2 * helicle.roller_centres + math.tau * helicle.roller_radius
    description = f"Treadmill belt, endless, {helicle.belt_width:g} x {length:.0f} x {keys.belt_thickness:g}"
    label = bought(
        "belt", description, RUBBER, material="PVC on polyester", density=1000 * keys.belt_mass / keys.belt_thickness
    )
    inside = slot(0j, front, 2 * helicle.roller_radius)
    return Plate(slot(0j, front, 2 * helicle.belt_radius), helicle.belt_width, (inside,), label=label)


def _lay_board(group: Group, helicle: Helicle) -> None:
    """It is bolted to tabs, so that no hole weakens the rails, and narrows to the belt's width at each roller."""
    design, thread = helicle.design, helicle.design.stock.thread(BOARD_BOLT)
    rear, front = (
        helicle.rear_roller.real + helicle.roller_radius + BOARD_GAP,
        helicle.front_roller.real - helicle.roller_radius - BOARD_GAP,
    )
    clear_of_screws = helicle.roller_axle.bearing.bore + BRACKET_WALL + 20
    wide_rear = helicle.rear_roller.real + max(helicle.gears.second.tip_radius + BOARD_GAP, clear_of_screws + 10)
    wide_front = min(helicle.front_roller.real - clear_of_screws, front - 5)
    narrow, wide = helicle.belt_width / 2 + 3, design.frame.width / 2
    left = [
        complex(*spot)
        for spot in (
            (rear, narrow),
            (wide_rear, narrow),
            (wide_rear, wide),
            (wide_front, wide),
            (wide_front, narrow),
            (front, narrow),
        )
    ]
    tab_y = helicle.rail_inside - TAB / 2
    stations = (wide_rear + TAB, (wide_rear + wide_front) / 2, wide_front - TAB)
    spots = [complex(x, side * tab_y) for x in stations for _, side in SIDES]
    board = cut_plate(
        "board",
        "Board under the belt, waxed or faced with laminate",
        design.treadmill.board_material,
        polygon(*left, *(spot.conjugate() for spot in reversed(left))),
        helicle.board,
        holes=tuple(circle(thread.clearance_hole, spot) for spot in spots),
        colour=WOOD,
    )
    on_rails = frame((0, 0, helicle.rail_top), UP)
    group.add(board, on_rails)
    description = "Tab for the board, welded inside the rail"
    tab = cut_plate(
        "board_tab",
        description,
        design.frame.material,
        rectangle(TAB, TAB),
        TAB_THICKNESS,
        holes=(circle(thread.clearance_hole),),
        welded=True,
    )
    for spot in spots:
        group.add(tab, on_rails.at(spot, -TAB_THICKNESS))
        bolt_through(group, thread, on_rails.at(spot, helicle.board), helicle.board + TAB_THICKNESS, head_washer=True)

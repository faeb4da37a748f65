"""The handcycle, put together."""

from functools import partial

from rancang.elements.mass import total_mass
from rancang.geometry.outline import circle, hull, polygon, rectangle
from rancang.geometry.space import FORWARD, LEFT, ORIGIN, SIDE_VIEW, SIDES, Placement, frame
from rancang.machines.handcycle.assembly.drive import drive
from rancang.machines.handcycle.layout import HIP_TO_BACK, HIP_X, MAST_TOP, SEAT_THICKNESS, TRUNK, WELD_ROOM, Handcycle
from rancang.machines.handcycle.sizing.loads import CLAMPS, weigh
from rancang.machines.handcycle.skeleton import (
    FOOT_REST,
    crank_boom,
    foot_rests,
    frame_skeleton,
    heel,
    on_rail,
    rear_hub,
)
from rancang.mechanisms.bolting.assembly import put_nut
from rancang.mechanisms.clamp.assembly import saddle_clamp
from rancang.mechanisms.fork.assembly import head_bearings, steering_motion, stem, welded_fork
from rancang.mechanisms.hub.assembly import fixed_axle
from rancang.mechanisms.hub.stub_axle import COLLAR
from rancang.mechanisms.kit_hinges import head_hinge, stub_hinge, wheel_hinge
from rancang.mechanisms.weldment.assembly import FIT_UP, weldment
from rancang.mechanisms.wheel.assembly import plain_hub
from rancang.model.kit_plan import KitPlan, PiecePlan
from rancang.model.part import DARK_STEEL, RED, Order, bought
from rancang.model.tree import Group, Model, Motion
from rancang.solids.bearing import ball_bearing
from rancang.solids.controls import BrakeLever
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.shaft import turned_shaft
from rancang.solids.turned import spacer
from rancang.working.sheet import Sheet

CRANK_TURNS = (47, 95, 142, 190, 237, 285, 332)  # at different points of a tooth, too
CRANK_AT_REST = 200.0
SEAT_FRONT, SEAT_CLAMP = 150.0, 40.0
SOLE, SOLE_THICKNESS = 0.13, 3.0  # its length is a share of the rider's height
LEVER_MASS = 0.12
CUSHION = (0.2, 0.22, 0.27)


def assemble(cycle: Handcycle) -> Model:
    design = cycle.design
    fixed = _frame(cycle), head_bearings(cycle.fork), *(_rear_wheel(cycle, name, side) for name, side in SIDES)
    front_end = _front_end(cycle)

    def steering(turn: float) -> Group:
        return Group("steering").include(*front_end, *drive(cycle, CRANK_AT_REST + turn))

    straight, middle = steering(0), _seat(cycle, 0)

    def whole(front: Group = straight, seat: Group = middle) -> Group:
        return Group("handcycle").include(*fixed, seat, front)

    def cranked(turn: float) -> Group:
        return whole(steering(-turn))

    def slid(distance: float) -> Group:
        return whole(seat=_seat(cycle, distance))

    travel = design.seat.travel
    motions = (
        steering_motion(cycle.fork, design.fork.lock, straight, whole),
        Motion(
            "cranks",
            "A full turn of the cranks",
            {f"the cranks turned {t}°": partial(cranked, t) for t in CRANK_TURNS},
            "shorten crank.length",
        ),
        Motion(
            "seat",
            "The seat's travel",
            {f"the seat at {d:+g} mm": partial(slid, d) for d in (-travel, travel)},
            "lower seat.travel",
        ),
    )
    return Model(whole(), total_mass(weigh(Sheet("", ""), cycle).machine), "frame.fittings", motions, _kit_plan(cycle))


def _outwards(cycle: Handcycle, side: int) -> Placement:
    """At a rear wheel's centre, with z out along its axle and y up."""
    return frame(rear_hub(cycle, side), (0, side, 0), (-side, 0, 0))


def _frame(cycle: Handcycle) -> Group:
    steel, axle, thickness = cycle.design.frame.material, cycle.rear_axle, cycle.axle_plate
    group, beam = weldment("frame", frame_skeleton(cycle)), 1j * (cycle.frame_z - cycle.design.wheels.rear.radius)
    outline = hull((0j, axle.hub.thread.washer_outside / 2), (beam, cycle.half("frame.beam") + WELD_ROOM))
    holes = circle(cycle.axle_hole + FIT_UP), circle(2 * cycle.half("frame.beam") + FIT_UP, beam)
    plate = cut_plate(
        "axle_plate", "Axle plate, round the rear beam", steel, outline, thickness, holes=holes, welded=True
    )
    sleeve = spacer(axle.hub.bearing.bore, cycle.sleeve, round(axle.grip - 2 * thickness, 6), steel)
    for _, side in SIDES:
        inner = _outwards(cycle, side).moved(z=axle.root - axle.grip)
        group.add(plate, inner)
        group.add(sleeve, inner.moved(z=thickness))
        group.add(plate, inner.moved(z=axle.grip - thickness))
    return group


def _rear_wheel(cycle: Handcycle, name: str, side: int) -> Group:
    design, axle, bearing = cycle.design, cycle.rear_axle, cycle.rear_axle.hub.bearing
    hub, (inner, outer) = plain_hub("rear_hub", axle.hub, design.wheels.rear, design.stock), axle.hub.bearing_faces
    wheel, stub, cap = Group(f"rear_wheel_{name}"), Group(f"rear_axle_{name}"), Group(f"hub_cap_{name}")
    wheel.add(hub.shell())
    hub.lacing.lace(wheel, "rear_wheel")
    stub.add(turned_shaft("rear_axle", "Rear stub axle", design.rear_axle.material, axle.stations))
    for z in (inner, outer - bearing.width):
        stub.add(ball_bearing(bearing), ORIGIN.moved(z=z))
    for start, length in ((inner + bearing.width, outer - inner - 2 * bearing.width), (outer, COLLAR / 2)):
        stub.add(spacer(bearing.bore, bearing.shoulder, length, design.frame.material), ORIGIN.moved(z=start))
    put_nut(stub, axle.hub.thread, ORIGIN.moved(z=axle.root - axle.grip).facing(-1))
    put_nut(cap, axle.hub.thread, ORIGIN.moved(z=outer + COLLAR / 2))
    return Group(f"rear_{name}", _outwards(cycle, side)).include(stub, wheel, cap)


def _seat(cycle: Handcycle, slid: float) -> Group:
    """It is welded to four saddles, which clamp the rails between the bars."""
    design, group = cycle.design, Group("seat", ORIGIN.moved(slid))
    for x in CLAMPS:
        for _, side in SIDES:
            on_top = frame(on_rail(cycle, x, side), (0, 0, -1))
            rail = 2 * cycle.half("frame.tube")
            saddle_clamp(
                group, "seat_clamp", rail, SEAT_CLAMP, cycle.saddle_height, design.frame.material, design.stock, on_top
            )
    back = cycle.hip - cycle.of_height(HIP_TO_BACK) * -1j * cycle.up_back
    corner = back + cycle.up_back * (cycle.seat_z - back.imag) / cycle.up_back.imag
    top, behind, down = (
        back + 0.9 * cycle.of_height(TRUNK) * cycle.up_back,
        1j * cycle.up_back * SEAT_THICKNESS,
        -1j * SEAT_THICKNESS,
    )
    front = complex(HIP_X + SEAT_FRONT, cycle.seat_z)
    outline = polygon(front + down, front, corner, top, top + behind, corner + down - 0.7 * SEAT_THICKNESS)
    width = design.frame.width + 20
    label = bought(
        "seat", "Seat with back rest and cushions", CUSHION, material="6061-T6 and foam", mass=design.seat.mass
    )
    group.add(Plate(outline, width, label=label), SIDE_VIEW.moved(z=-width / 2))
    return group


def _front_end(cycle: Handcycle) -> list[Group]:
    design, fork, steel = cycle.design, cycle.fork, cycle.design.frame.material
    welded = welded_fork(fork, cycle.front_axle, cycle.brake, design.stock, foot_rests(cycle))
    length = round(cycle.of_height(SOLE))
    outline = rectangle(FOOT_REST - 35, length, 1j * (length / 2 - 45), corner=20)
    sole = cut_plate(
        "foot_plate", "Foot plate, for a strap", steel, outline, SOLE_THICKNESS, colour=DARK_STEEL, welded=True
    )
    for _, side in SIDES:
        behind_peg = frame(heel(cycle, side, 0.62), FORWARD, LEFT).moved(
            z=-cycle.half("fork.foot_rest") - SOLE_THICKNESS
        )
        welded.add(sole, behind_peg)
    mast = stem(fork, design.stock, crank_boom(cycle))
    label = bought("brake_lever", "Brake lever with a parking lock", RED, material="aluminium", mass=LEVER_MASS)
    mast.add(
        BrakeLever(fork.steerer.depth, label=label),
        fork.axis_frame(fork.stem_top + MAST_TOP - 2).turned(180).facing(-1),
    )
    mast.extras += [Order("Brake cable or hose, with its fittings"), Order("Steering centring spring")]
    return [
        welded,
        fixed_axle("wheel_shaft", "Wheel shaft: the front axle", cycle.front_axle, steel, fork.placement),
        mast,
    ]


def _kit_plan(cycle: Handcycle) -> KitPlan:
    """The chain ties the cranks to the fork, so they are one piece."""
    design, axis, axle = cycle.design, cycle.fork.axis_frame(0), cycle.rear_axle
    pieces = [
        PiecePlan("frame"),
        PiecePlan("fork", ("steering",), axis.direction((1, 0, 0)), axis),
        PiecePlan("front_wheel", ("front_wheel",), axis.direction((0, 0, -1))),
    ]
    hinges = [
        head_hinge(cycle.fork, "frame", ("fork", "fork"), design.fork.lock),
        wheel_hinge(
            "front_wheel",
            "fork",
            SIDE_VIEW.at(cycle.front_hub),
            design.wheels.front,
            cycle.front_axle.stations.end,
            cycle.front_axle.boss,
        ),
    ]
    for name, side in SIDES:
        wheel, cap = f"rear_wheel_{name}", f"hub_cap_{name}"
        pieces += [PiecePlan(wheel, (wheel,), (0, side, 0)), PiecePlan(cap, (cap,), (0, side, 0))]
        ends = axle.stations.start, axle.hub.bearing_faces[1]
        hinges.append(
            stub_hinge(wheel, ("frame", cap), _outwards(cycle, side), design.wheels.rear, ends, axle.hub.boss)
        )
    return KitPlan(tuple(pieces), tuple(hinges))

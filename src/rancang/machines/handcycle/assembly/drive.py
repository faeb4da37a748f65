"""The handcycle's cranks, chain and front wheel."""

from dataclasses import replace

from rancang.elements.stations import Flats, Groove, Seat, Stations
from rancang.geometry.outline import Outline, circle, flatted, hull, polar
from rancang.geometry.space import ORIGIN, SIDE_VIEW
from rancang.machines.handcycle.layout import (
    CRANK_EYE_WALL,
    CRANK_THICKNESS,
    HANDLE_RADIUS,
    RING_HUB_WALL,
    SHELL_LENGTH,
    Handcycle,
    across_flats,
)
from rancang.machines.handcycle.sizing.drive import FREEWHEEL_WALLS
from rancang.mechanisms.bolting.assembly import screw_into
from rancang.mechanisms.chain_drive.assembly import hang_chain
from rancang.mechanisms.wheel.assembly import plain_hub, spoked_wheel
from rancang.model.part import ACCENT, DARK_STEEL, RUBBER, STEEL, Label, bought, from_bar, from_plate
from rancang.model.tree import Group
from rancang.solids.bearing import ball_bearing
from rancang.solids.layered import Layered, disc
from rancang.solids.plate import cut_plate
from rancang.solids.shaft import circlip, in_groove, turned_shaft
from rancang.solids.toothed import Sprocket
from rancang.solids.turned import Turned, spacer, stepped

HANDLE, HANDLE_BOLT, HANDLE_MASS = 100.0, 10, 0.12
GUARD, GUARD_RIM = 2.0, 8.0
HUB_FLANGE = 28.0
ROUND_SEAT = 2.0  # of the spindle, between a bearing and the flats


def drive(cycle: Handcycle, turn: float) -> list[Group]:
    """With the cranks turned anticlockwise in the side view."""
    chain = hang_chain(cycle.chain, cycle.crank, cycle.front_hub, cycle.chain_line, turn)
    return [_cranks(cycle, chain.turns[0]), chain.group, _front_wheel(cycle, chain.turns[1])]


def _cranks(cycle: Handcycle, turn: float) -> Group:
    """Both point the same way, so that the hands do not steer."""
    design, bearing, steel = cycle.design, cycle.spindle, cycle.design.crank.material
    group, clip = Group("cranks", SIDE_VIEW.at(cycle.crank).turned(turn)), design.stock.circlip(bearing.bore)
    across, outside = across_flats(bearing.bore), cycle.crank_inside + CRANK_THICKNESS
    inner, face = SHELL_LENGTH / 2 - bearing.width, SHELL_LENGTH / 2
    end = outside + clip.groove_width + clip.edge_margin + 2
    seats = (
        Seat(-end, -inner, bearing.bore, bearing.corner, "j6"),
        Seat(-inner, inner, bearing.shoulder),
        Seat(inner, end, bearing.bore, bearing.corner, "j6"),
    )
    grooves = (
        Groove(-outside - clip.groove_width, -outside, clip.groove),
        Groove(outside, outside + clip.groove_width, clip.groove),
    )
    stations = Stations(
        seats, grooves=grooves, flats=(Flats(-end, -face - ROUND_SEAT, across), Flats(face + ROUND_SEAT, end, across))
    )
    group.add(turned_shaft("crank_spindle", "Crank spindle", steel, stations))

    bore, tip, thread = flatted(bearing.bore, across), complex(design.crank.length), design.stock.thread(HANDLE_BOLT)
    outline = hull((0j, max(cycle.crank_width / 2, bearing.bore / 2 + CRANK_EYE_WALL)), (tip, HANDLE_BOLT))
    holes = bore, circle(HANDLE_BOLT, tip)
    arm = cut_plate(
        "crank_arm", f"Crank arm, tapped {thread}", steel, outline, CRANK_THICKNESS, holes=holes, colour=DARK_STEEL
    )
    label = bought(
        "crank_handle", "Handle that turns on its bolt", RUBBER, material="nylon and rubber", mass=HANDLE_MASS
    )
    profile = stepped(
        [(0, 2 * HANDLE_RADIUS), (8, 2 * HANDLE_RADIUS - 4), (HANDLE - 8, 2 * HANDLE_RADIUS)],
        [(0, thread.clearance_hole)],
        HANDLE,
    )
    for way, groove in zip((-1, 1), grooves, strict=True):
        out = ORIGIN.facing(way)
        group.add(ball_bearing(bearing), out.moved(z=inner))
        group.add(arm, out.moved(z=cycle.crank_inside))
        group.add(circlip(clip), in_groove(ORIGIN, groove, way))
        group.add(Turned(profile, label=label), out.at(tip, outside))
        screw_into(group, thread, out.at(tip, outside + HANDLE), HANDLE, CRANK_THICKNESS)

    for start, stop in ((-cycle.crank_inside, -face), (face, face + ROUND_SEAT)):
        group.add(
            spacer(bearing.bore, bearing.shoulder, round(stop - start, 6), design.frame.material), ORIGIN.moved(z=start)
        )
    _add_chainring(group, cycle, bore, face + ROUND_SEAT)
    return group


def _add_chainring(group: Group, cycle: Handcycle, bore: Outline, start: float) -> None:
    """It is welded to a long hub, because the flats would crush a plate as thin as the ring."""
    design, form, steel = cycle.design, cycle.chain.driver, cycle.design.crank.material
    hub, guard_start = cycle.spindle.bore + 2 * RING_HUB_WALL, cycle.crank_inside - GUARD
    length = round(guard_start - start, 6)
    label = replace(from_bar("chainring_hub", "Hub of the chainring", steel, hub, length), welded=True)
    group.add(Layered((disc(hub, 0, length, bore),), label=label), ORIGIN.moved(z=start))

    middle, web = (form.root_diameter + hub) / 4, (form.root_diameter - hub) / 2
    windows = tuple(circle(min(0.9 * middle, web - 14), polar(middle, 72 * n)) for n in range(5)) if web > 22 else ()
    description = f"Chainring, {form.teeth} teeth for chain {form.chain}"
    label = replace(from_plate("chainring", description, steel, form.width, form.tip_diameter**2, ACCENT), welded=True)
    group.add(Sprocket(form, hub, holes=windows, label=label), ORIGIN.moved(z=cycle.chain_line))
    rim = circle(2 * (form.swept_radius + GUARD_RIM))
    guard = cut_plate("chain_guard", "Chain guard", design.frame.material, rim, GUARD, holes=(bore,), colour=DARK_STEEL)
    group.add(guard, ORIGIN.moved(z=guard_start))


def _front_wheel(cycle: Handcycle, turn: float) -> Group:
    design, axle, form = cycle.design, cycle.front_axle, cycle.chain.driven
    hub = plain_hub("front_hub", axle, design.wheels.front, design.stock, HUB_FLANGE)
    group = spoked_wheel("front_wheel", hub, cycle.brake, design.stock, SIDE_VIEW.at(cycle.front_hub).turned(turn))
    start, bore = axle.bearing_faces[1], axle.bearing.shoulder + 2
    body = max(bore + FREEWHEEL_WALLS, min(round(form.largest_hub - 4), axle.boss))
    profile = stepped(
        [(start, axle.boss), (start + 3, body)],
        [(start, max(bore, min(axle.bearing.lip, body - 4))), (start + 1, bore)],
        cycle.chain_line + 6,
    )
    description = f"Freewheel, {form.teeth} teeth for chain {form.chain}, screwed to the hub"
    group.add(Turned(profile, label=bought("freewheel_body", description, STEEL)))
    label = Label("freewheel_sprocket", "The freewheel's toothed ring", colour=ACCENT, bought=True)
    group.add(Sprocket(form, body, label=label), ORIGIN.moved(z=cycle.chain_line))
    return group

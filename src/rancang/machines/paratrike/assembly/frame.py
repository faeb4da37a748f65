"""The paratrike's welded frame, and what is bolted to it: seat, engine and propeller."""

import math

import numpy as np

from rancang.elements.bolt import sleeve_outside
from rancang.geometry.outline import circle, hull, joined, polar, polygon, rectangle
from rancang.geometry.space import FORWARD, FRONT_VIEW, ORIGIN, RIGHT, SIDES, Placement, frame, mirrored, point
from rancang.machines.paratrike.assembly.rear import add_frame_lugs
from rancang.machines.paratrike.layout import (
    COCKPIT,
    ENGINE_BOLTS,
    ENGINE_FEET,
    ENGINE_PLATE_X,
    HANG_EYE,
    PROPELLER_X,
    SEAT_THICKNESS,
    SEAT_WIDTH,
    Paratrike,
)
from rancang.machines.paratrike.sizing.frame import HANG_HOLE, HANG_LUG, SLEEVE_STEEL
from rancang.machines.paratrike.skeleton import HANGER_TOP, frame_skeleton
from rancang.mechanisms.bolting.assembly import bolt_through, screw_into, sleeve
from rancang.mechanisms.weldment.assembly import CAP_THICKNESS, FIT_UP, clearing, weldment
from rancang.model.part import ACCENT, ALUMINIUM, DARK_STEEL, RUBBER, WOOD, Colour, Label, bought
from rancang.model.tree import Group
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.turned import Drilling, Turned, stepped
from rancang.stock.rows import Material

SEAT_MASS, SEAT_BACK, SEAT_RECLINE, SEAT_OVERHANG = 2.2, 500.0, 10.0, 55.0
SADDLE_BITE = 5.0  # how far a saddle wraps each tube
CRANKCASE, CYLINDER, FINS = 160.0, 130.0, 6
BOLT_DEPTH = 22.0
PROPELLER_THICKNESS, PROPELLER_SHAFT, PROPELLER_HUB = 26.0, 25.0, 110.0
ENGINE_BOLT_SPOTS = [complex(a * ENGINE_BOLTS.real, b * ENGINE_BOLTS.imag) for a in (-1, 1) for b in (-1, 1)]


def _behind_plate(trike: Paratrike, distance: float = 0.0) -> Placement:
    """On the thrust line, this far behind the engine plate's front, with z to the rear."""
    return FRONT_VIEW.at(1j * trike.thrust_z, ENGINE_PLATE_X - distance).facing(-1)


def main_frame(trike: Paratrike) -> Group:
    keys, skeleton = trike.design.frame, frame_skeleton(trike)
    group = weldment("frame", skeleton)
    add_frame_lugs(group, trike, skeleton)

    edge = 1.5 * trike.tubes["frame.engine_mount"].depth
    outline = rectangle(2 * (ENGINE_FEET.real + edge), 2 * (ENGINE_FEET.imag + edge), corner=edge / 2)
    holes = tuple(circle(trike.frame_bolt.clearance_hole, spot) for spot in ENGINE_BOLT_SPOTS)
    description = "Engine plate; drill it to suit the engine"
    group.add(
        cut_plate("engine_plate", description, keys.material, outline, keys.plate, holes=holes, welded=True),
        _behind_plate(trike),
    )

    foot = [(complex(way * 0.8 * trike.half("frame.hanger"), HANGER_TOP + CAP_THICKNESS), 0.0) for way in (-1, 1)]
    outline, eye = hull((1j * HANG_EYE, HANG_LUG), *foot), (circle(HANG_HOLE, 1j * HANG_EYE),)
    description = "Hang point, for a riser's carabiner"
    lug = cut_plate(
        "hang_point", description, keys.material, outline, keys.plate, holes=eye, colour=ACCENT, welded=True
    )
    up = np.subtract(trike.hang_node, trike.on_bar(0, COCKPIT))
    for _, side in SIDES:
        group.add(lug, frame(mirrored(trike.hang_node, side), RIGHT, np.cross(up, RIGHT)).moved(z=-keys.plate / 2))
    return group


def seat(trike: Paratrike) -> Group:
    """One bolt, in one sleeve, holds each cross bar to the keel and the seat to that bar."""
    design, thread, skeleton = trike.design, trike.frame_bolt, frame_skeleton(trike)
    keel, bar, outside = trike.half("frame.keel"), trike.half("frame.cross_bar"), sleeve_outside(thread)
    stations = [frame(foot, trike.keel_normal, FORWARD) for foot in trike.bar_feet]
    base = stations[0].moved(z=keel - SADDLE_BITE)
    saddle = cut_plate(
        "saddle",
        "Saddle between the keel and a cross bar",
        design.frame.material,
        rectangle(2 * outside, 2 * outside, corner=4),
        trike.bar_rise - keel - bar + 2 * SADDLE_BITE,
        holes=(circle(outside + FIT_UP),),
        drillings=tuple(clearing(skeleton[name], base.inverse()) for name in ("keel", "cross_bar_rear")),
        colour=ACCENT,
        welded=True,
    )
    group = Group("seat")
    for station in stations:
        group.add(saddle, station.moved(z=keel - SADDLE_BITE))
        group.add(sleeve(thread, trike.bar_grip, design.stock.find(Material, SLEEVE_STEEL)), station.moved(z=-keel))
        bolt_through(group, thread, station.moved(z=trike.bar_grip - keel), trike.bar_grip, head_washer=True)

    span = math.dist(*trike.bar_feet)
    back, heel, toe = polar(1, 90 + SEAT_RECLINE), complex(-SEAT_OVERHANG), complex(span + SEAT_OVERHANG)
    top, across, up = heel + SEAT_BACK * back, -1j * back * SEAT_THICKNESS, 1j * SEAT_THICKNESS
    lip = toe + polar(45, 20)
    outline = polygon(heel, toe, lip, lip + up, toe + up, heel + 35 + up, heel + across + 50 * back, top + across, top)
    holes = tuple(
        Drilling(outside, *(point((x, y, SEAT_WIDTH / 2)) for y in (-1, SEAT_THICKNESS + 20))) for x in (0, span)
    )
    label = bought("seat", "Moulded seat", RUBBER, material="glass fibre and foam", mass=SEAT_MASS)
    pan = stations[0].moved(z=trike.bar_rise + bar) @ frame((0, SEAT_WIDTH / 2, 0), RIGHT)
    group.add(Plate(outline, SEAT_WIDTH, drillings=holes, label=label), pan)
    return group


def _with_engine(name: str, description: str, colour: Colour) -> Label:
    return Label(name, f"{description}, part of the engine", "aluminium", colour=colour, bought=True, mass=0)


def engine(trike: Paratrike) -> Group:
    """An envelope: a two-stroke with its cylinder down."""
    design, thread, plate = trike.design, trike.frame_bolt, trike.design.frame.plate
    group = Group("engine", _behind_plate(trike, plate))
    tapped = tuple(
        Drilling(thread.diameter, *(point((spot.real, spot.imag, z)) for z in (-1, BOLT_DEPTH)))
        for spot in ENGINE_BOLT_SPOTS
    )
    description = f"Paramotor engine, for {design.engine.thrust:g} N of thrust"
    label = bought(
        "engine", description, DARK_STEEL, material="various", mass=design.engine.mass - design.propeller.mass
    )
    group.add(Plate(rectangle(CRANKCASE, CRANKCASE, corner=25), CRANKCASE, drillings=tapped, label=label))
    for spot in ENGINE_BOLT_SPOTS:
        screw_into(group, thread, ORIGIN.at(spot, -plate).facing(-1), plate, BOLT_DEPTH)

    pitch = CYLINDER / FINS
    fins = [(pitch * (fin + half / 2), 130.0 if half else 85.0) for fin in range(FINS) for half in (0, 1)]
    cylinder = Turned(stepped(fins, [(0, 0)], CYLINDER), label=_with_engine("engine_cylinder", "Cylinder", ALUMINIUM))
    group.add(cylinder, frame((0, CRANKCASE / 2, CRANKCASE / 2), (0, 1, 0)))

    face = ENGINE_PLATE_X - plate - CRANKCASE - PROPELLER_X - PROPELLER_THICKNESS / 2
    steps = [(0, 140), (0.45 * face, 60), (face - 10, PROPELLER_HUB - 10), (face, PROPELLER_SHAFT)]
    label = _with_engine("engine_drive", "Reduction drive and propeller flange", ALUMINIUM)
    group.add(Turned(stepped(steps, [(0, 0)], face + PROPELLER_THICKNESS), label=label), ORIGIN.moved(z=CRANKCASE))
    nose = polygon(0j, complex(PROPELLER_HUB / 2 - 10), complex(PROPELLER_HUB / 2 - 10, 8), 18 + 42j, 50j)
    spinner = Turned(nose, label=_with_engine("propeller_spinner", "Clamp plate and spinner", ALUMINIUM))
    group.add(spinner, ORIGIN.moved(z=CRANKCASE + face + PROPELLER_THICKNESS))
    return group


def propeller(trike: Paratrike, angle: float) -> Group:
    """The envelope of two blades."""
    keys = trike.design.propeller
    radius, root = keys.diameter / 2, polar(PROPELLER_HUB / 2, 35)
    edge = [root, *(radius * complex(along, half) for along, half in ((0.3, 0.075), (0.55, 0.085), (0.8, 0.065)))]
    edge.append(polar(radius, 1.8))
    blade = [tuple(spot.conjugate() for spot in edge), (edge[-1].conjugate(), radius, edge[-1]), tuple(reversed(edge))]
    half = [*blade, (root, 0.5j * PROPELLER_HUB, -root.conjugate())]
    outline = joined(tuple(way * spot for spot in piece) for way in (1, -1) for piece in half)
    label = bought("propeller", f"Propeller, {keys.diameter:g} mm", WOOD, material="wood or carbon", mass=keys.mass)
    start = ENGINE_PLATE_X - PROPELLER_X - PROPELLER_THICKNESS / 2
    group = Group("propeller", _behind_plate(trike, start).turned(angle))
    group.add(Plate(outline, PROPELLER_THICKNESS, (circle(PROPELLER_SHAFT),), label=label))
    return group

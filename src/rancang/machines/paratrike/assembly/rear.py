"""The paratrike's rear suspension. The right side is the left, turned about."""

from dataclasses import replace

import numpy as np

from rancang.elements.bolt import sleeve_outside
from rancang.elements.skeleton import Skeleton
from rancang.geometry.outline import Disc, circle, hull
from rancang.geometry.space import FORWARD, FRONT_VIEW, ORIGIN, SIDE_VIEW, SIDES, Placement, frame
from rancang.machines.paratrike.layout import HINGE_X, WELD_ROOM, Paratrike, in_space
from rancang.machines.paratrike.sizing.frame import SLEEVE_STEEL
from rancang.machines.paratrike.skeleton import ENDS, arm_skeleton
from rancang.mechanisms.bolting.assembly import pivot_bolt
from rancang.mechanisms.fork.assembly import add_dropouts
from rancang.mechanisms.pin_axle.assembly import disc_wheel, pin_axle
from rancang.mechanisms.shock.assembly import EYE_WIDTH, strut
from rancang.mechanisms.weldment.assembly import coped_plate, weldment
from rancang.model.part import ACCENT, PAINT, bought
from rancang.model.tree import Group
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.turned import Turned, ring
from rancang.stock.rows import Material

END_PLAY = 1.0  # of an eye between its lugs
LUG_FOOT = 35.0  # half the length of a lug on its tube
NYLON_DENSITY = 1140.0


def _turned_to(side: int) -> Placement:
    return ORIGIN if side > 0 else ORIGIN.turned(180)


def wheel_frame(trike: Paratrike, side: int) -> Placement:
    return _turned_to(side) @ SIDE_VIEW.at(1j * trike.wheel.imag, -trike.wheel.real)


def _lug(trike: Paratrike, name: str, description: str, bolts: list[complex], body: list[Disc]) -> Plate:
    frame_keys, thread = trike.design.frame, trike.pivot_bolt
    outline = hull(*((bolt, trike.strut_eye) for bolt in bolts), *body)
    holes = tuple(circle(thread.clearance_hole, bolt) for bolt in bolts)
    return cut_plate(name, description, frame_keys.material, outline, frame_keys.plate, holes=holes, welded=True)


def _pair(trike: Paratrike, gap: float) -> tuple[float, float]:
    """Where two lugs start, along their bolt."""
    return -gap / 2 - trike.design.frame.plate, gap / 2


def add_frame_lugs(group: Group, trike: Paratrike, skeleton: Skeleton) -> None:
    """Brackets round the keel for the arms, and lugs on the posts for the struts."""
    pivots = [trike.pivot, -trike.pivot.conjugate()]
    stations = [way * HINGE_X + x for _, way in ENDS for x in _pair(trike, trike.eye_length + END_PLAY)]
    for number, x in enumerate(stations, 1):
        keel = (1j * trike.on_keel(x + trike.design.frame.plate / 2)[2], trike.half("frame.keel") + WELD_ROOM)
        plate = _lug(trike, f"pivot_bracket_{number}", "Bracket for the arms' pivots, round the keel", pivots, [keel])
        group.add(coped_plate(plate, FRONT_VIEW.moved(z=x), skeleton), FRONT_VIEW.moved(z=x))

    up_post = (trike.post_top - trike.post_foot) / abs(trike.post_top - trike.post_foot)
    foot = [(trike.shoulder + along * up_post, 0.0) for along in (-1.4 * LUG_FOOT, 0.6 * LUG_FOOT)]
    for number, x in enumerate(_pair(trike, EYE_WIDTH + END_PLAY), 1):
        lug = _lug(trike, f"upper_strut_lug_{number}", "Lug for a strut, on a post", [trike.linkage.upper], foot)
        places = [_turned_to(side) @ FRONT_VIEW.moved(z=x) for _, side in SIDES]
        lug = coped_plate(coped_plate(lug, places[0], skeleton), places[1], skeleton)
        for place in places:
            group.add(lug, place)


def suspension(trike: Paratrike, compression: float) -> list[Group]:
    """With the shocks compressed this far from full droop."""
    design, linkage, thread = trike.design, trike.linkage, trike.pivot_bolt
    steel = design.stock.find(Material, SLEEVE_STEEL)
    angle = trike.shock.angle(linkage, compression)
    hinge = FRONT_VIEW.at(trike.pivot)
    top, bottom = in_space(linkage.upper), in_space(linkage.swung(linkage.lower, angle))
    extended, eye = trike.shock.strut(linkage).extended, (trike.strut_eye, sleeve_outside(thread))
    along_strut = frame(top, np.subtract(bottom, top), FORWARD)
    spring = strut(
        trike.shock, trike.tubes["strut.tube"], design.strut.material, extended, compression, eye, along_strut
    )
    arm = _arm(trike, steel)

    sides = []
    for name, side in SIDES:
        wheel = wheel_frame(trike, 1)
        swinging = Group(f"swing_arm_{name}", hinge.turned(angle) @ hinge.inverse()).include(
            replace(arm, name=f"a_arm_{name}"),
            pin_axle(f"rear_axle_{name}", trike.axle, wheel),
            disc_wheel(f"rear_wheel_{name}", trike.axle, trike.tyre, design.wheels.mass, wheel),
        )
        group = Group(f"suspension_{name}", _turned_to(side)).include(swinging, replace(spring, name=f"strut_{name}"))
        pivot_bolt(group, thread, steel, FRONT_VIEW.at(linkage.upper), EYE_WIDTH + END_PLAY, design.frame.plate)
        for _, way in ENDS:
            at = hinge.moved(z=way * HINGE_X).facing(way)
            pivot_bolt(group, thread, steel, at, trike.eye_length + END_PLAY, design.frame.plate)
        sides.append(group)
    return sides


def _arm(trike: Paratrike, sleeve_steel: Material) -> Group:
    design, yoke, lower = trike.design, trike.tubes["frame.yoke"], trike.linkage.lower
    group = weldment("a_arm", arm_skeleton(trike))
    add_dropouts(
        group, "rear_dropout", trike.axle, (0, yoke.depth), design.frame.material, wheel_frame(trike, 1), PAINT
    )

    face = trike.apex.real - yoke.width / 2
    foot = [(complex(face, lower.imag + up), 0.0) for up in (-trike.strut_eye - WELD_ROOM / 2, LUG_FOOT)]
    lug = _lug(trike, "lower_strut_lug", "Lug for a strut, on a yoke", [lower], foot)
    for x in _pair(trike, EYE_WIDTH + END_PLAY):
        group.add(lug, FRONT_VIEW.moved(z=x))
    pivot_bolt(group, trike.pivot_bolt, sleeve_steel, FRONT_VIEW.at(lower), EYE_WIDTH + END_PLAY, design.frame.plate)

    outside, bore = trike.eye.depth - 2 * trike.eye.wall, sleeve_outside(trike.pivot_bolt)
    description = f"Nylon bush, {bore:g} x {outside:g} x {trike.eye_length:g}"
    label = bought("pivot_bush", description, ACCENT, material="nylon", density=NYLON_DENSITY)
    for _, way in ENDS:
        start = FRONT_VIEW.at(trike.pivot, way * HINGE_X - trike.eye_length / 2)
        group.add(Turned(ring(outside, bore, trike.eye_length), label=label), start)
    return group

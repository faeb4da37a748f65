"""The paratrike's rear suspension. The right side is the left, turned about."""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from rancang.geometry.outline import Outline, circle, heading, hull
from rancang.geometry.space import FORWARD, FRONT_VIEW, ORIGIN, SIDES, Placement, frame
from rancang.machines.paratrike import plates
from rancang.machines.paratrike.assembly.posing import parts_of, posed, turn_about
from rancang.machines.paratrike.layout import HINGE_X, LUG_FOOT, Paratrike, in_space
from rancang.machines.paratrike.skeleton import ENDS, arm_skeleton
from rancang.mechanisms.bolting.joining import Bolting
from rancang.mechanisms.kit_hinges import wheel_hinge
from rancang.mechanisms.pin_axle.joining import WheelFixings, fit_wheel, weld_dropouts
from rancang.mechanisms.pivot.joining import bolt_pivot, fill_eye, press_bushes
from rancang.mechanisms.shock.joining import JoinedStrut, coil, joined_strut
from rancang.mechanisms.weldment.assembly import FIT_UP, weld_tubes, weldment
from rancang.model.joinery import Joinery
from rancang.model.kit_plan import PiecePlan
from rancang.model.part import PAINT, Part, from_bar
from rancang.model.placed import Placed
from rancang.model.tree import Group, Motion
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.turned import Drilling, Turned, ring


@dataclass(frozen=True)
class Side:
    """`swinging` holds the arm and all that it carries."""

    group: Group
    swinging: Group
    strut: JoinedStrut


def wheel_fixings(trike: Paratrike) -> WheelFixings:
    fixings, keys = trike.fixings, trike.design.wheels
    rating = (
        f"about {trike.tyre.outside:.0f} across, rated for {keys.rating / 9.81:.0f} kg at {keys.speed:g} km/h; "
        f"pump it until 700 N squashes it by {700 / keys.rate:.0f} mm, but never above {10 * keys.pressure:g} bar"
    )
    bearings = fixings.checks("axle.bearing.", "axle.bending", "axle.rear.", "axle.nose.", "axle.swerve.")
    tyre = fixings.checks("mass.tyre", "landing.tyre", "wheels.flange")
    return WheelFixings(fixings.bolts["wheels"], fixings.bolts["axle"], bearings, tyre, rating)


def _lug(
    trike: Paratrike, name: str, description: str, outline: Outline, bolts: list[complex], *holes: Outline
) -> Plate:
    pin = trike.arm_pivot.pin
    description += f"; cut the {pin:g} holes 1 under size, and ream them H7 in line after welding"
    holes = *holes, *(circle(pin, bolt) for bolt in bolts)
    return cut_plate(name, description, trike.welded, outline, trike.lug, holes=holes, welded=True)


def _weld_brackets(joinery: Joinery, trike: Paratrike, base: Group) -> dict[int, list[Placed]]:
    """Four plates that are slid onto the keel. Returns the rear pair and the front pair, under the signs of their x."""
    pivot, radius, (run, _, rise) = trike.arm_pivot, plates.bracket_radius(trike), trike.along_keel
    bolts, diameter = [trike.pivot, -trike.pivot.conjugate()], trike.tubes["frame.keel"].depth
    hole = round(diameter / run + trike.lug * rise / run + FIT_UP, 1)  # square to the plate, though the keel slopes
    pairs: dict[int, list[Placed]] = {-1: [], 1: []}
    for number, (way, start) in enumerate(((way, x) for _, way in ENDS for x in pivot.lug_starts), 1):
        x = way * HINGE_X + start
        keel, top = 1j * round(trike.on_keel(x + trike.lug / 2)[2], 2), plates.tray_frame(trike).point()[2]
        flat_top = [(complex(side * radius, top), 0.0) for side in (-1, 1)] if way < 0 else []
        outline = hull(*((bolt, pivot.lug_radius) for bolt in bolts), (keel, radius - 0.1), *flat_top)
        name, description = (
            f"pivot_bracket_{number}",
            "Bracket for the arms; slide it onto the keel before welding the posts",
        )
        part = _lug(trike, name, description, outline, bolts, circle(hole, keel))
        pairs[way].append(base.add(part, FRONT_VIEW.moved(z=x), name=name))
        joinery.weld(
            base[name],
            base["keel"],
            trike.fixings.welds["lugs.bracket"],
            math.pi * diameter,
            "all round, on its outer face",
        )
    return pairs


def _weld_upper_lugs(joinery: Joinery, trike: Paratrike, base: Group, name: str, turn: Placement) -> list[Placed]:
    pivot, up, diameter = trike.strut_pivot, trike.up_post, trike.tubes["frame.post"].depth
    middle = trike.strut_at(diameter / 2)
    # Down to where its outer face meets the post, or else as far as the post's middle.
    sink = diameter / 2 - math.sqrt(max((diameter / 2) ** 2 - pivot.half_span**2, 0)) + 1
    foot = [
        (middle + up * complex(way * LUG_FOOT / 2, depth), 0.0)
        for way in (-1, 1)
        for depth in (0, min(sink, diameter / 2))
    ]
    outline, lugs = hull((trike.linkage.upper, pivot.lug_radius), *foot), []
    for number, x in enumerate(pivot.lug_starts, 1):
        part = _lug(
            trike, f"upper_strut_lug_{number}", "Lug for a strut, filed to fit a post", outline, [trike.linkage.upper]
        )
        ends = (in_space(trike.shoulder + way * 200 * up) for way in (-1, 1))
        post = Drilling(diameter + FIT_UP, *((y, z, -x) for _, y, z in ends))
        lugs.append(base.add(replace(part, drillings=(post,), coped=True), turn @ FRONT_VIEW.moved(z=x)))
        weld = trike.fixings.welds["lugs.upper"]
        joinery.weld(
            lugs[-1], base[f"post_{name}"], weld, LUG_FOOT + 2 * trike.lug, "along its outer face, and round both ends"
        )
    return lugs


def _arm(joinery: Joinery, trike: Paratrike, name: str) -> tuple[Group, list[Placed], list[Placed]]:
    """The welded arm, its dropouts and its strut's lugs."""
    skeleton, welds, pivot, eye = arm_skeleton(trike), trike.fixings.welds, trike.strut_pivot, trike.eye
    arm = weldment(f"a_arm_{name}", skeleton)
    weld_tubes(joinery, arm, skeleton, welds)
    label = from_bar(
        "arm_eye", "Eye of an arm; bore both in line after welding", trike.welded, eye.depth, trike.eye_length, PAINT
    )
    for end, _ in ENDS:
        arm[f"arm_eye_{end}"].part = Turned(ring(eye.depth, eye.depth - 2 * eye.wall, trike.eye_length), label=label)
    blades = arm["yoke_outer"], arm["yoke_inner"]
    dropouts = weld_dropouts(joinery, arm, "rear_dropout", trike.rear_dropouts, blades, welds["rear_dropout"], PAINT)
    foot = [(trike.strut_foot + way * 0.5j * LUG_FOOT, 0.0) for way in (-1, 1)]
    outline = hull((trike.linkage.lower, pivot.lug_radius), *foot)
    part = _lug(trike, "lower_strut_lug", "Lug for a strut, on a yoke", outline, [trike.linkage.lower])
    lugs = [arm.add(part, FRONT_VIEW.moved(z=x)) for x in pivot.lug_starts]
    for lug in lugs:
        joinery.weld(
            lug,
            arm["yoke_inner"],
            welds["lugs.lower"],
            LUG_FOOT + 2 * trike.lug,
            "along its outer face, and round both ends",
        )
    return arm, dropouts, lugs


def fit_suspension(joinery: Joinery, trike: Paratrike, base: Group) -> list[Side]:
    brackets = _weld_brackets(joinery, trike, base)
    return [_fit_side(joinery, trike, base, brackets, name, side) for name, side in SIDES]


def _fit_side(
    joinery: Joinery, trike: Paratrike, base: Group, brackets: dict[int, list[Placed]], name: str, side: int
) -> Side:
    fixings, linkage, turn = trike.fixings, trike.linkage, ORIGIN if side > 0 else ORIGIN.turned(180)
    group, swinging, bolts = Group(f"suspension_{name}", turn), Group(f"swing_arm_{name}"), fixings.bolts["pivot_bolts"]
    arm, dropouts, lower_lugs = _arm(joinery, trike, name)
    in_lugs, on_bushes = fixings.checks("lugs.tear_out", "lugs.pressure"), fixings.checks("pivot_bolts.bush", "eye.")

    pivot, hinges = trike.arm_pivot, []
    # On either side the rear bolt goes in first, and both go in from the front.
    for end, way in ENDS[::side]:
        centre = FRONT_VIEW.at(trike.pivot, way * HINGE_X).facing(side)
        bushes = press_bushes(joinery, group, pivot, centre, brackets[way * side], in_lugs)
        bore = trike.eye.depth - 2 * trike.eye.wall
        hinges.append(
            (centre, fill_eye(joinery, swinging, pivot, centre, arm[f"arm_eye_{end}"], bore, on_bushes), bushes)
        )

    # The damper's bolt goes in from behind, where the seat's stay is not in its way.
    pivot, top = trike.strut_pivot, FRONT_VIEW.at(linkage.upper).facing(-side)
    bottom, upper_lugs = FRONT_VIEW.at(linkage.lower).facing(side), _weld_upper_lugs(joinery, trike, base, name, turn)
    upper = press_bushes(joinery, group, pivot, top, upper_lugs[::-side], in_lugs)
    lower = press_bushes(joinery, swinging, pivot, bottom, lower_lugs[::side], in_lugs)
    along = frame(top.point(), np.subtract(bottom.point(), top.point()), FORWARD)
    checks = fixings.checks("strut.", "spring.")
    strut = joined_strut(joinery, f"strut_{name}", trike.strut, along, bolts.thread, fixings.welds["strut"], checks)
    text = "Bolt the strut's extension to its arm. Tighten both of a strut's bolts last, with the pilot seated."
    joinery.step(text, [strut.bushes[1]], arm["yoke_top"], turn.direction(np.subtract(top.point(), bottom.point())))
    bolt_pivot(Bolting(joinery, swinging, bolts, text), pivot, bottom, strut.bushes[1], lower)
    text = "Offer the arm and its strut up from the side. Bolt the rear pivot, the front one and then the damper."
    joinery.step(text, [arm["yoke_top"]], base["keel"])
    for centre, sleeve, bushes in hinges:
        bolt_pivot(Bolting(joinery, group, bolts, text), trike.arm_pivot, centre, sleeve, bushes)
    bolt_pivot(Bolting(joinery, group, bolts, text), pivot, top, strut.bushes[0], upper)

    wheel, hub = f"rear_wheel_{name}", (turn @ trike.hub_frame).facing(-1)
    hinge = wheel_hinge(wheel, "frame", hub, trike.tyre, trike.axle.stations.end, 2 * trike.wheel.hub_radius)
    model = hinge, PiecePlan(wheel, (), (0, 0, -1))
    wheels = fit_wheel(joinery, wheel, trike.wheel, trike.rear_dropouts, dropouts, wheel_fixings(trike), model)
    return Side(group.include(swinging.include(arm, *wheels), strut.group), swinging, strut)


def suspension_motion(trike: Paratrike, root: Group, sides: list[Side]) -> Motion:
    linkage, shock = trike.linkage, trike.shock

    def sprung(compression: float) -> Group:
        angle, moves, springs = shock.angle(linkage, compression), dict[Placed, Placement](), dict[Placed, Part]()
        tilt = heading((linkage.swung(linkage.lower, angle) - linkage.upper) / (linkage.lower - linkage.upper))
        for side in sides:
            turn, strut = side.group.placement, side.strut
            moves |= dict.fromkeys(parts_of(side.swinging), turn_about(turn @ FRONT_VIEW.at(trike.pivot), angle))
            tilted, axis = turn_about(turn @ FRONT_VIEW.at(linkage.upper), tilt), turn @ strut.group.placement
            moves |= dict.fromkeys(parts_of(strut.group), tilted)
            moves |= dict.fromkeys(strut.sliding, tilted @ axis.moved(z=shock.sag - compression) @ axis.inverse())
            springs[strut.spring] = coil(trike.strut, compression)
        return posed(root, moves, springs)

    travel = {"full droop": 0.0, "half of the stroke": shock.stroke / 2, "full bump": shock.stroke}
    poses = {f"the wheels at {name}": partial(sprung, compression) for name, compression in travel.items()}
    return Motion("suspension", "Suspension through its travel", dict(poses), "lower strut.travel or raise frame.track")

"""The pivots of the arms and struts, with their lugs; and the dropouts of all three wheels."""

import math
from itertools import pairwise

import numpy as np

from rancang.elements.bolt import SleevedJoint, size_bolts
from rancang.elements.fitting import check_root, size_fillets
from rancang.elements.fixing import Action, SizedBolts, SizedWeld
from rancang.elements.frame_model import NodeLoad, Response
from rancang.elements.lug import check_eye
from rancang.geometry.outline import polar
from rancang.geometry.space import FRONT_VIEW, LEFT, frame, point
from rancang.machines.paratrike.layout import Paratrike
from rancang.machines.paratrike.plates import bracket_radius
from rancang.machines.paratrike.sizing.fittings import on_strut_lugs
from rancang.machines.paratrike.sizing.loads import Duty, carried_to, on_nose_dropouts, on_nose_wheel, on_other_side
from rancang.mechanisms.pin_axle.dropouts import size_dropouts
from rancang.mechanisms.pin_axle.sizing import check_nut
from rancang.mechanisms.pivot.sizing import LUG_EDGE, PLASTIC_LENGTH
from rancang.mechanisms.shock.extension import size_ends
from rancang.stock.rows import Thread
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

BRACKETS = (8, 12, 16)


def strut_push(duty: Duty, arms: list[Response]) -> Action:
    greatest = max(duty.strut, *(math.hypot(*arm.case.loads[-1].force) for arm in arms))
    return Action("landing", duty.factor, (0, 0, greatest), repeats=arms[0].case.repeats)


def _on_pivots(arms: list[Response]) -> list[Action]:
    return [
        Action(arm.case.title, arm.case.factor, point(-force[:3]), spot)
        for arm in arms
        for spot, force in arm.reactions.items()
    ]


def _on_bracket(trike: Paratrike, arms: list[Response]) -> list[Action]:
    """From both arms, about the keel's centre. Two brackets share a pivot's force, but one takes all of its thrust."""
    straight, outwards, inwards, spin_up = arms
    actions = []
    for left, right in ((straight, straight), (outwards, inwards), (spin_up, spin_up)):
        for number, spot in enumerate(left.reactions):
            centre = trike.on_keel(spot[0])
            near, far = (
                carried_to(centre, point(-arm.reactions[spot][:3] * (1, 0.5, 0.5)), spot) for arm in (left, right)
            )
            far = on_other_side(far)
            force, moment = point(np.add(near.force, far.force)), point(np.add(near.moment, far.moment))
            repeats = left.case.repeats if number == 0 else ()
            actions.append(Action(left.case.title, left.case.factor, force, (0, 0, 0), moment, repeats))
    return actions


def size_brackets(parent: Sheet, trike: Paratrike, arms: list[Response]) -> float:
    """Returns their thickness."""
    design, keel, metal, actions = trike.design, trike.tubes["frame.keel"], trike.welded, _on_bracket(trike, arms)
    under_keel = frame((0, 0, -keel.depth / 2), (0, 0, -1), LEFT)
    on_root, on_ring = ([each.seen_from(place) for each in actions] for place in (under_keel, FRONT_VIEW))

    def work(draft: Sheet, thickness: float) -> float:
        sheet = draft.section("bracket", "A bracket for the arms, round the keel")
        check_eye(sheet, _on_pivots(arms), trike.arm_pivot.pin, LUG_EDGE, 2 * thickness, metal)
        check_root(sheet, "root", "a bracket, under the keel", (2 * bracket_radius(trike), thickness), on_root, metal)
        return thickness

    sheet = parent.section("frame", "Brackets of the arms", remedy="raise frame.bracket")
    thickness = choose(sheet, "bracket", "Brackets of the arms", design.frame.bracket, BRACKETS, work, unit="mm")
    ring = list(pairwise(polar(keel.depth / 2, angle) for angle in range(0, 361, 30)))
    weld = size_fillets(sheet.section("bracket.weld", "Their welds"), design.weld, ring, on_ring, keel.wall, metal)
    trike.fixings.welds["bracket"] = SizedWeld(weld.leg, sheet.check_ids)
    return thickness


def size_pivots(parent: Sheet, trike: Paratrike, duty: Duty, arms: list[Response]) -> Thread:
    design, pivot, push = trike.design, trike.arm_pivot, strut_push(duty, arms)
    on_arm = max(math.hypot(*each.force) for each in _on_pivots(arms))
    sheet = parent.section("pivot_bolts", "Bolts of the arms and struts", remedy="raise frame.plate")
    load, strength = max(on_arm, push.force[2]), trike.steel.yield_strength
    joint = SleevedJoint(
        pivot.grip, 0, load, 2, 2 * min(pivot.lug, trike.strut_pivot.lug), strength, duty.factor, on_bolt=True
    )
    thread = size_bolts(sheet, design.stock, design.pivot_bolts, trike.steel, joint)
    trike.fixings.bolts["pivot_bolts"] = SizedBolts(thread, sheet["T_i"], sheet.check_ids, design.pivot_bolts.grade)
    sheet.method = "Pressure on the projected area"
    sheet.given("F_a", on_arm, "N", "Greatest force on an arm's pivot")
    sheet.given("l_b", 2 * PLASTIC_LENGTH, "mm", "Length of its two plastic bushes")
    sheet.given("p_a", design.frame.bush_pressure, "MPa", "Allowable pressure")
    sheet.check(
        "bush", "Pressure on the plastic bushes", "F_a / (D_s * l_b) <= p_a", "MPa", "use larger pivot_bolts.size"
    )

    lugs = parent.section("lugs", "The holes in a strut's lugs", remedy="raise frame.plate")
    check_eye(lugs, [push], pivot.pin, LUG_EDGE, 2 * trike.strut_pivot.lug, trike.welded)
    ends = parent.section("strut.ends", "The ends of an extension tube")
    trike.fixings.welds["strut"] = size_ends(
        ends, design.fork_weld, trike.strut, push, parent.number("strut.tube.moment")
    )
    return thread


def size_wheel_fixings(parent: Sheet, trike: Paratrike, duty: Duty, arms: list[Response]) -> None:
    design, fixings = trike.design, trike.fixings

    def on_each(title: str, loads: list[NodeLoad], like: Action) -> list[Action]:
        """Only the more heavily loaded of the two is counted for fatigue."""
        ordered = sorted(loads, key=lambda load: -math.hypot(*load.force))
        return [
            Action(title, like.factor, load.force, repeats=() if n else like.repeats) for n, load in enumerate(ordered)
        ]

    pushes = on_strut_lugs(trike, arms)
    rear = [
        each
        for arm, like in zip(arms, pushes, strict=True)
        for each in on_each(like.title, list(arm.case.loads[:2]), like)
    ]
    nose = [
        each
        for like in on_nose_wheel(trike, duty).values()
        for each in on_each(like.title, on_nose_dropouts(trike, like), like)
    ]
    for name, keys, dropouts, actions in (
        ("rear", design.weld, trike.rear_dropouts, rear),
        ("nose", design.fork_weld, trike.nose_dropouts, nose),
    ):
        sheet = parent.section(f"axle.{name}_dropout", f"The {name} dropouts", remedy="raise axle.dropout")
        fixings.welds[f"{name}_dropout"] = size_dropouts(sheet, keys, dropouts, actions)
    sheet = parent.section("axle.nut", "An axle's nut and spacers")
    torque = check_nut(sheet, trike.axle, max(abs(each.force[1]) for each in rear + nose), trike.welded, duty.factor)
    fixings.bolts["axle"] = SizedBolts(trike.axle.thread, torque, sheet.check_ids)

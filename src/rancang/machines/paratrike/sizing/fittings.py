"""Every lug and tab that is welded to a tube, with the loads on it."""

from dataclasses import replace

import numpy as np

from rancang.elements.fixing import Action
from rancang.elements.frame_model import Response
from rancang.geometry.space import point
from rancang.machines.paratrike import plates
from rancang.machines.paratrike.layout import Paratrike, in_space
from rancang.machines.paratrike.seating import Seating
from rancang.machines.paratrike.sizing.loads import Duty, on_anchors, on_heel_tray, riser
from rancang.machines.paratrike.sizing.nose import on_brake_lug, on_stop
from rancang.mechanisms.weldment.fittings import Fitting, Tab
from rancang.text.units import GRAVITY

LOWER_BACK_SHARE = 0.75  # of a push on the backrest; its upper tabs are sized for half of it even so


def on_hang_plate(trike: Paratrike, duty: Duty) -> list[Action]:
    """In the first hole and the last, with the thrust's pull on the riser."""
    n, actions = trike.design.flight.load_factor, []
    for hole in (0, -1):
        pull = riser(trike, n * duty.weight / 2, hole)
        force = point(np.add(pull.force, (-trike.design.engine.thrust / 2, 0, 0)))
        actions.append(
            Action(f"flying at {n:g} g", duty.factor, force, pull.at, repeats=() if hole else duty.in_flight)
        )
    return actions


def on_strut_lugs(trike: Paratrike, arms: list[Response]) -> list[Action]:
    """The strut's push on the arm."""
    cases = (arm.case for arm in arms)
    return [
        Action(c.title, c.factor, c.loads[-1].force, in_space(trike.linkage.lower), repeats=c.repeats) for c in cases
    ]


def strut_fittings(trike: Paratrike, arms: list[Response]) -> list[Fitting]:
    lower = on_strut_lugs(trike, arms)
    upper = [replace(each.scaled(-1), at=in_space(trike.linkage.upper)) for each in lower]
    return [
        Fitting(
            "lugs.upper", "a strut's upper lugs", plates.upper_strut_lugs(trike), "frame.post", trike.welded, upper
        ),
        Fitting(
            "lugs.lower", "a strut's lower lugs", plates.lower_strut_lugs(trike), "frame.yoke", trike.welded, lower
        ),
    ]


def on_pan_tab(trike: Paratrike, duty: Duty) -> Action:
    seating, design = Seating(trike), trike.design
    share = max(seating.front_share, 1 - seating.front_share) / 2
    down = share * duty.greatest_g * design.pilot.mass * GRAVITY
    force = 0, design.axle.side * down, -down
    return Action("at the greatest g", duty.factor, force, seating.pan_tab(0, 1).hole, repeats=duty.carried)


def other_fittings(trike: Paratrike, duty: Duty) -> list[Fitting]:
    seating, metal, fork, (lap, shoulder) = Seating(trike), trike.welded, trike.fork, on_anchors(trike)

    def on_back(name: str, tab: Tab, role: str, share: float) -> Fitting:
        push = seating.back.direction((0, 0, -share * trike.design.pilot.push))
        action = Action("the pilot bracing", duty.factor, push, tab.hole, repeats=duty.landings)
        return Fitting(f"seat.{name}_tab", f"the backrest's {name} tabs", tab, role, metal, [action])

    hang, bar = plates.hang_plate(trike), "frame.cross_bar"
    return [
        Fitting("hang.plate", "a hang plate", hang, "frame.hanger", metal, on_hang_plate(trike, duty)),
        Fitting("seat.pan_tab", "the seat's tabs", seating.pan_tab(0, 1), bar, metal, [on_pan_tab(trike, duty)]),
        on_back("lower", seating.lower_back_tab(1), bar, LOWER_BACK_SHARE),
        on_back("upper", seating.upper_back_tab(1), "frame.side", 0.5),
        Fitting("harness.lap", "a lap belt's anchor", seating.lap_anchor(1), bar, metal, [lap]),
        Fitting(
            "harness.shoulder",
            "a shoulder strap's anchor",
            seating.shoulder_anchor(1),
            "frame.engine_mount",
            metal,
            [shoulder],
        ),
        Fitting(
            "fork.stop", "the steering's stop", plates.steering_stop(trike), "frame.keel", metal, [on_stop(trike, duty)]
        ),
        Fitting(
            "fork.heel_tray", "a heel tray", fork.heel_tray, "fork.peg", fork.material, [on_heel_tray(trike, duty)]
        ),
        Fitting(
            "brake.lug",
            "a lug of the brake",
            fork.brake_lug(1),
            "fork.crown",
            fork.material,
            [on_brake_lug(trike, duty)],
            narrow_side=True,
        ),
    ]

"""The paratrike, put together."""

from dataclasses import replace
from functools import partial

from rancang.elements.mass import total_mass
from rancang.geometry.space import SIDE_VIEW, SIDES, UP
from rancang.machines.paratrike.assembly.frame import engine, main_frame, propeller, seat
from rancang.machines.paratrike.assembly.rear import suspension, wheel_frame
from rancang.machines.paratrike.layout import Paratrike
from rancang.machines.paratrike.sizing.loads import weigh
from rancang.machines.paratrike.skeleton import fork_skeleton
from rancang.mechanisms.fork.assembly import add_dropouts, head_bearings, steering_motion, stem
from rancang.mechanisms.kit_hinges import head_hinge, wheel_hinge
from rancang.mechanisms.pin_axle.assembly import HUB_WALL, disc_wheel, pin_axle
from rancang.mechanisms.weldment.assembly import weldment
from rancang.model.kit_plan import KitPlan, PiecePlan
from rancang.model.part import DARK_STEEL
from rancang.model.tree import Group, Model, Motion
from rancang.working.sheet import Sheet

PROPELLER_ANGLES = (0, 30, 90, 120, 150)  # towards each stay of the guard


def assemble(trike: Paratrike) -> Model:
    design, shock = trike.design, trike.shock
    fixed = main_frame(trike), seat(trike), engine(trike), head_bearings(trike.fork)
    nose, rear, airscrew = _nose(trike), suspension(trike, shock.sag), propeller(trike, 60)

    def whole(nose: Group = nose, rear: list[Group] = rear, airscrew: Group = airscrew) -> Group:
        return Group("paratrike").include(*fixed, airscrew, nose, *rear)

    def sprung(compression: float) -> Group:
        return whole(rear=suspension(trike, compression))

    def spun(angle: float) -> Group:
        return whole(airscrew=propeller(trike, angle))

    travel = {"full droop": 0.0, "half of the stroke": shock.stroke / 2, "full bump": shock.stroke}
    motions = (
        Motion(
            "suspension",
            "Suspension through its travel",
            {f"the wheels at {name}": partial(sprung, compression) for name, compression in travel.items()},
            "lower strut.travel or raise frame.track",
        ),
        steering_motion(trike.fork, design.fork.lock, nose, whole),
        Motion(
            "propeller",
            "The propeller turning",
            {f"the propeller at {angle}°": partial(spun, angle) for angle in PROPELLER_ANGLES},
            "raise propeller.clearance",
        ),
    )
    assumed = total_mass(weigh(Sheet("", ""), trike).machine)
    return Model(whole(), assumed, "frame.fittings", motions, _kit_plan(trike))


def _nose(trike: Paratrike) -> Group:
    design, fork = trike.design, trike.fork
    welded = weldment("nose_fork", fork_skeleton(trike), colour=DARK_STEEL)
    blades = -fork.offset, fork.blade.depth
    add_dropouts(welded, "nose_dropout", trike.axle, blades, fork.material, fork.placement, DARK_STEEL)
    return Group("steering").include(
        welded,
        pin_axle("nose_axle", trike.axle, fork.placement),
        disc_wheel("nose_wheel", trike.axle, trike.tyre, design.wheels.mass, SIDE_VIEW.at(fork.axle_at)),
        replace(stem(fork, design.stock), name="head_clamp"),
    )


def _kit_plan(trike: Paratrike) -> KitPlan:
    """The model's suspension is rigid."""
    axis, axle = trike.fork.axis_frame(0), trike.axle
    down = axis.direction((0, 0, -1))
    wheels = [("nose_wheel", "fork", SIDE_VIEW.at(trike.fork.axle_at))]
    wheels += [(f"rear_wheel_{name}", "frame", wheel_frame(trike, side).facing(-1)) for name, side in SIDES]
    pieces = (
        PiecePlan("frame"),
        PiecePlan("fork", ("steering",), down, axis),
        PiecePlan("head_clamp", ("head_clamp",), axis.direction(UP), axis),
        *(PiecePlan(wheel, (wheel,), down if holder == "fork" else (0, 0, -1)) for wheel, holder, _ in wheels),
    )
    boss = axle.bearing.outside + 2 * HUB_WALL
    hinges = (
        head_hinge(trike.fork, "frame", ("fork", "head_clamp"), trike.design.fork.lock),
        *(wheel_hinge(wheel, holder, hub, trike.tyre, axle.stations.end, boss) for wheel, holder, hub in wheels),
    )
    return KitPlan(pieces, hinges)

"""All that a handlebar steers: fork, axle, braked wheel, stem and bar."""

from rancang.elements.brake import DiscBrake
from rancang.geometry.space import SIDE_VIEW, UP, frame
from rancang.mechanisms.clamp.assembly import saddle_clamp
from rancang.mechanisms.fork.assembly import stem, welded_fork
from rancang.mechanisms.fork.sizing import BAR_CLAMP_HEIGHT, Fork
from rancang.mechanisms.handlebar.assembly import Bar, handlebar
from rancang.mechanisms.hub.assembly import fixed_axle
from rancang.mechanisms.hub.sizing import HubAxle
from rancang.mechanisms.kit_hinges import head_hinge, wheel_hinge
from rancang.mechanisms.wheel.assembly import plain_hub, spoked_wheel
from rancang.model.kit_plan import KitPlan, PiecePlan
from rancang.model.tree import Group
from rancang.stock.catalogue import Catalogue
from rancang.stock.rows import TyreSize


def front_end(fork: Fork, axle: HubAxle, tyre: TyreSize, brake: DiscBrake, bar: Bar, stock: Catalogue) -> Group:
    steel, on_stem, riser = fork.material, fork.axis_frame(fork.stem_top + BAR_CLAMP_HEIGHT), stem(fork, stock)
    length = fork.steerer.depth + 20
    saddle_clamp(riser, "bar_clamp", bar.tube.depth, length, BAR_CLAMP_HEIGHT, steel, stock, on_stem.turned(90))
    return Group("steering").include(
        welded_fork(fork, axle, brake, stock),
        fixed_axle("front_axle", "Front axle", axle, steel, fork.placement),
        spoked_wheel(
            "front_wheel", plain_hub("front_hub", axle, tyre, stock), brake, stock, SIDE_VIEW.at(fork.axle_at)
        ),
        riser,
        handlebar(bar, steel, frame(on_stem.point(), UP)),
    )


def front_end_kit(fork: Fork, axle: HubAxle, tyre: TyreSize, lock: float) -> KitPlan:
    """A frame with this front end on it."""
    axis = fork.axis_frame(0)
    down = axis.direction((0, 0, -1))
    pieces = (
        PiecePlan("frame"),
        PiecePlan("fork", ("steering",), down, axis),
        PiecePlan("handlebar", ("stem", "handlebar"), axis.direction(UP), axis),
        PiecePlan("front_wheel", ("front_wheel",), down),
    )
    wheel = wheel_hinge("front_wheel", "fork", SIDE_VIEW.at(fork.axle_at), tyre, axle.stations.end, axle.boss)
    return KitPlan(pieces, (head_hinge(fork, "frame", ("fork", "handlebar"), lock), wheel))

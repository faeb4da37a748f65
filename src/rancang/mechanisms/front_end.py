"""All that a handlebar steers: fork, axle, braked wheel, stem and bar."""

from rancang.geometry.space import SIDE_VIEW, UP, frame
from rancang.inputs.catalogue import Catalogue
from rancang.inputs.stock import TyreSize
from rancang.inputs.tubes import TubeSize
from rancang.mechanisms.clamp import saddle_clamp
from rancang.mechanisms.fork import stem, welded_fork
from rancang.mechanisms.handlebar import handlebar
from rancang.mechanisms.model_joints import head_hinge, wheel_hinge
from rancang.mechanisms.wheel import fixed_axle, plain_hub, spoked_wheel
from rancang.sizing.brake import DiscBrake
from rancang.sizing.fork import BAR_CLAMP_HEIGHT, Fork
from rancang.sizing.hub import HubAxle
from rancang.solids.kit_plan import KitPlan, PiecePlan
from rancang.solids.model import Group


def front_end(
    fork: Fork, axle: HubAxle, tyre: TyreSize, brake: DiscBrake, bar: tuple[TubeSize, float, float], stock: Catalogue
) -> Group:
    """`bar` is the handlebar's tube, width and setback."""
    steel, on_stem, riser = fork.material, fork.axis_frame(fork.stem_top + BAR_CLAMP_HEIGHT), stem(fork, stock)
    length = fork.steerer.depth + 20
    saddle_clamp(riser, "bar_clamp", bar[0].depth, length, BAR_CLAMP_HEIGHT, steel, stock, on_stem.turned(90))
    return Group("steering").include(
        welded_fork(fork, axle, brake, stock),
        fixed_axle("front_axle", "Front axle", axle, steel, fork.placement),
        spoked_wheel(
            "front_wheel", plain_hub("front_hub", axle, tyre, stock), brake, stock, SIDE_VIEW.at(fork.axle_at)
        ),
        riser,
        handlebar(*bar, steel, frame(on_stem.point(), UP)),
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

"""The helicle, put together."""

from functools import partial

from rancang.geometry.space import SIDE_VIEW, UP, frame
from rancang.machines.helicle.assemble_deck import treadmill
from rancang.machines.helicle.assemble_drive import counter_shaft, drive_mounts
from rancang.machines.helicle.assemble_rear import electrics, rear_axle, rear_dropouts, rear_wheel
from rancang.machines.helicle.layout import BAR_CLAMP_HEIGHT, Helicle
from rancang.machines.helicle.loads import weigh
from rancang.machines.helicle.skeleton import frame_skeleton
from rancang.mechanisms.chain_drive import hang_chain
from rancang.mechanisms.clamp import saddle_clamp
from rancang.mechanisms.fork import head_bearings, steering_motion, stem, welded_fork
from rancang.mechanisms.handlebar import handlebar
from rancang.mechanisms.model_joints import head_hinge, wheel_hinge
from rancang.mechanisms.weldment import weldment
from rancang.mechanisms.wheel import fixed_axle, plain_hub, spoked_wheel
from rancang.sizing.mass import total_mass
from rancang.sizing.sheet import Sheet
from rancang.solids.kit_plan import KitPlan, PiecePlan
from rancang.solids.model import Group, Model, Motion

DRIVE_STEPS = 4


def assemble(helicle: Helicle) -> Model:
    base, steering = _base_frame(helicle), _steering(helicle)
    headset, battery = head_bearings(helicle.fork), electrics(helicle)
    drive = _drive(helicle, 0)

    def whole(drive: list[Group], steering: Group) -> Group:
        return Group("helicle").include(base, headset, steering, *drive, battery)

    def driven(turn: float) -> Group:
        return whole(_drive(helicle, turn), steering)

    # One pitch of the freewheel, in steps that also fall at different points of a gear tooth.
    pitch = 360 / min(helicle.chain.first.teeth, helicle.gears.first.teeth)
    turns = [pitch * step / DRIVE_STEPS for step in range(1, DRIVE_STEPS + 1)]
    motions = (
        steering_motion(helicle.fork, helicle.design.fork.lock, steering, partial(whole, drive)),
        Motion(
            "drive",
            "Gears and chain through one pitch",
            {f"the counter shaft turned {turn:.1f}°": partial(driven, -turn) for turn in turns},
            "raise gears.backlash or gears.clearance",
        ),
    )
    assumed = total_mass(weigh(Sheet("", ""), helicle).machine)
    return Model(whole(drive, steering), assumed, "frame.fittings", motions, _kit_plan(helicle))


def _kit_plan(helicle: Helicle) -> KitPlan:
    fork, wheels = helicle.fork, helicle.design.wheels
    steering_axis = fork.axis_frame(0)
    down = steering_axis.direction((0, 0, -1))
    pieces = (
        PiecePlan("frame"),
        PiecePlan("fork", ("steering",), down, steering_axis),
        PiecePlan("handlebar", ("stem", "handlebar"), steering_axis.direction(UP), steering_axis),
        PiecePlan("front_wheel", ("front_wheel",), down),
        PiecePlan("rear_wheel", ("rear_wheel",), (-0.5, 0, -1)),
    )
    hinges = [head_hinge(fork, "frame", ("fork", "handlebar"), helicle.design.fork.lock)]
    for wheel, holder, hub, tyre, axle in (
        ("front_wheel", "fork", helicle.front_hub, wheels.front, helicle.front_axle),
        ("rear_wheel", "frame", helicle.rear_hub, wheels.rear, helicle.rear_axle),
    ):
        hinges.append(wheel_hinge(wheel, holder, SIDE_VIEW.at(hub), tyre, axle.stations.end, axle.boss))
    return KitPlan(pieces, tuple(hinges))


def _base_frame(helicle: Helicle) -> Group:
    group = weldment("base_frame", frame_skeleton(helicle))
    rear_dropouts(group, helicle)
    drive_mounts(group, helicle)
    return group


def _drive(helicle: Helicle, turn: float) -> list[Group]:
    """With the counter shaft turned anticlockwise in the side view."""
    chain = hang_chain(helicle.chain, helicle.counter_hub, helicle.rear_hub, helicle.chain_line, turn)
    counter_turn, wheel_turn = chain.turns
    return [
        treadmill(helicle, counter_turn),
        counter_shaft(helicle, counter_turn),
        chain.group,
        rear_wheel(helicle, wheel_turn),
        rear_axle(helicle),
    ]


def _steering(helicle: Helicle) -> Group:
    design, fork, steel = helicle.design, helicle.fork, helicle.design.frame.material
    hub = plain_hub("front_hub", helicle.front_axle, design.wheels.front, design.stock)
    on_stem = fork.axis_frame(fork.stem_top + BAR_CLAMP_HEIGHT)
    bar_tube = helicle.tubes["handlebar.tube"]
    stem_group = stem(fork, design.stock)
    saddle_clamp(
        stem_group,
        "bar_clamp",
        bar_tube.depth,
        fork.steerer.depth + 20,
        BAR_CLAMP_HEIGHT,
        steel,
        design.stock,
        on_stem.turned(90),
    )
    return Group("steering").include(
        welded_fork(fork, helicle.front_axle, helicle.front_brake, design.stock),
        fixed_axle("front_axle", "Front axle", helicle.front_axle, steel, fork.placement),
        spoked_wheel("front_wheel", hub, helicle.front_brake, design.stock, SIDE_VIEW.at(helicle.front_hub)),
        stem_group,
        handlebar(bar_tube, design.handlebar.width, design.handlebar.setback, steel, frame(on_stem.point(), UP)),
    )

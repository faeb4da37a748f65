"""The helicle, put together."""

from functools import partial

from rancang.elements.mass import total_mass
from rancang.geometry.space import SIDE_VIEW
from rancang.machines.helicle.assembly.deck import treadmill
from rancang.machines.helicle.assembly.drive import counter_shaft, drive_mounts
from rancang.machines.helicle.assembly.wheels import electrics, rear_axle, rear_dropouts, rear_wheel
from rancang.machines.helicle.layout import Helicle
from rancang.machines.helicle.sizing.loads import weigh
from rancang.machines.helicle.skeleton import frame_skeleton
from rancang.mechanisms.chain_drive.assembly import hang_chain
from rancang.mechanisms.fork.assembly import head_bearings, steering_motion
from rancang.mechanisms.front_end.assembly import front_end, front_end_kit
from rancang.mechanisms.handlebar.assembly import Bar
from rancang.mechanisms.kit_hinges import wheel_hinge
from rancang.mechanisms.weldment.assembly import weldment
from rancang.model.kit_plan import KitPlan, PiecePlan
from rancang.model.tree import Group, Model, Motion
from rancang.working.sheet import Sheet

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
    pitch = 360 / min(helicle.chain.driver.teeth, helicle.gears.first.teeth)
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
    wheels, axle = helicle.design.wheels, helicle.rear_axle
    front = front_end_kit(helicle.fork, helicle.front_axle, wheels.front, helicle.design.fork.lock)
    rear = wheel_hinge("rear_wheel", "frame", SIDE_VIEW.at(helicle.rear_hub), wheels.rear, axle.stations.end, axle.boss)
    return KitPlan((*front.pieces, PiecePlan("rear_wheel", ("rear_wheel",), (-0.5, 0, -1))), (*front.hinges, rear))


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
    design, bar = helicle.design, helicle.design.handlebar
    bars = Bar(helicle.tubes["handlebar.tube"], bar.width, bar.setback)
    return front_end(helicle.fork, helicle.front_axle, design.wheels.front, helicle.front_brake, bars, design.stock)

"""The joints of a scale model: wheels that turn and forks that steer."""

from dataclasses import replace

from rancang.geometry.space import Placement
from rancang.mechanisms.fork.sizing import Fork
from rancang.model.kit_plan import Hinge
from rancang.solids.wheel import printed_width
from rancang.stock.rows import TyreSize

FULL_CIRCLE = tuple(range(25, 360, 25))  # in steps that the spokes do not repeat in


def wheel_hinge(wheel: str, holder: str, centre: Placement, tyre: TyreSize, half_length: float, boss: float) -> Hinge:
    """`centre` is the wheel's, with z along its axle, which reaches `half_length` to each side."""
    half = printed_width(tyre) / 2
    span, ends, room = (-half, half), (-half_length, half_length), max(0.4 * tyre.bead_seat, 0.3 * tyre.outside)
    return Hinge(f"{wheel}_pin", centre, wheel, (holder, holder), span, ends, tyre.radius, boss, room, FULL_CIRCLE)


def head_hinge(fork: Fork, frame: str, holders: tuple[str, str], lock: float) -> Hinge:
    """The frame's head turns on a pin that joins the fork below it to the stem above."""
    head = fork.head_tube.depth
    return Hinge(
        "steering_pin",
        fork.axis_frame(0),
        frame,
        holders,
        (fork.head_bottom, fork.head_top),
        (
            fork.crown_centre - fork.crown.width / 2,
            2 * fork.stem_bottom - fork.head_top if fork.stem else fork.stem_bottom,
        ),
        head / 2,
        fork.steerer.depth,
        1.8 * head,
        (-lock, -lock / 2, lock / 2, lock),
        blind=True,
    )


def stub_hinge(
    wheel: str, holders: tuple[str, str], centre: Placement, tyre: TyreSize, ends: tuple[float, float], boss: float
) -> Hinge:
    """For a wheel that is held on one side, with `centre`'s z pointing outwards. The second holder is a cap."""
    return replace(wheel_hinge(wheel, holders[0], centre, tyre, 0, boss), holders=holders, ends=ends, blind=True)

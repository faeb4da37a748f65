"""The handcycle's frame, foot rests and crank mast as centre lines."""

from rancang.elements.skeleton import CAPPED, Coped, End, Free, Link, Member, Mitred, Skeleton
from rancang.geometry.space import FORWARD, SIDES, Point, mirrored, point
from rancang.machines.handcycle.layout import BARS, HIP_X, SHELL_LENGTH, WELD_ROOM, Handcycle, side_point

KNEE_ROOM = 55.0  # from the front bar to where the keel turns up
NECK_RUN = 150.0
FOOT_REST_ROOT, FOOT_REST_INSIDE, FOOT_REST = 135.0, 125.0, 125.0
BAR_NAMES = ("rear", "middle", "front")


def _member(cycle: Handcycle, name: str, key: str, start: Point, end: Point, first: End, second: End) -> Member:
    return Member(name, key, cycle.tubes[key], cycle.design.frame.material, start, end, (first, second))


def on_rail(cycle: Handcycle, x: float, side: int) -> Point:
    return point((x, side * cycle.rail_y, cycle.frame_z))


def rear_contact(cycle: Handcycle, side: int) -> Point:
    return point((0, side * cycle.track / 2, 0))


def rear_hub(cycle: Handcycle, side: int) -> Point:
    return point((0, side * cycle.track / 2, cycle.design.wheels.rear.radius))


def frame_skeleton(cycle: Handcycle) -> Skeleton:
    fork, z = cycle.fork, cycle.frame_z
    head = fork.on_axis((fork.head_bottom + fork.head_top) / 2)
    knee = point((max(HIP_X + BARS[-1] + KNEE_ROOM, head[0] - NECK_RUN), 0, z))
    beam_end, past = (
        point((0, cycle.outer_plate_y - cycle.axle_plate, z)),
        Free(cycle.axle_plate + WELD_ROOM / 2, capped=True),
    )
    members = [
        fork.head,
        _member(cycle, "rear_beam", "frame.beam", mirrored(beam_end, -1), beam_end, past, past),
        _member(cycle, "keel", "frame.keel", (0, 0, z), knee, Coped("rear_beam"), Mitred("neck")),
        _member(cycle, "neck", "frame.keel", knee, head, Mitred("keel"), Coped("head_tube")),
    ]
    links = [Link(side_point(complex(cycle.front_hub.real)), side_point(cycle.front_hub))]
    for name, side in SIDES:
        ends = on_rail(cycle, 0, side), on_rail(cycle, HIP_X + BARS[-1], side)
        corner = Mitred(f"seat_bar_front_{name}")
        members.append(_member(cycle, f"rail_{name}", "frame.tube", *ends, Coped("rear_beam"), corner))
        for which, ahead in zip(BAR_NAMES, BARS, strict=True):
            outer = (Mitred if which == "front" else Coped)(f"rail_{name}")
            ends = point((HIP_X + ahead, 0, z)), on_rail(cycle, HIP_X + ahead, side)
            members.append(_member(cycle, f"seat_bar_{which}_{name}", "frame.tube", *ends, Coped("keel"), outer))
        links += [
            Link(mirrored(beam_end, side), rear_hub(cycle, side)),
            Link(rear_hub(cycle, side), rear_contact(cycle, side)),
        ]
    return Skeleton(tuple(members), tuple(links))


def heel(cycle: Handcycle, side: int, share: float = 0.5) -> Point:
    """On a foot rest's peg, which is just beyond the sole."""
    return side_point(cycle.foot + cycle.half("fork.foot_rest") + 3, side * (FOOT_REST_INSIDE + share * FOOT_REST))


def foot_rests(cycle: Handcycle) -> tuple[Member, ...]:
    members = []
    for name, side in SIDES:
        root, corner, stay, peg = (
            cycle.fork.blade_point(FOOT_REST_ROOT, side),
            heel(cycle, side, 0),
            f"foot_stay_{name}",
            f"foot_peg_{name}",
        )
        members.append(_member(cycle, stay, "fork.foot_rest", root, corner, Coped(f"fork_blade_{name}"), Mitred(peg)))
        members.append(_member(cycle, peg, "fork.foot_rest", corner, heel(cycle, side, 1), Mitred(stay), CAPPED))
    return tuple(members)


def crank_boom(cycle: Handcycle) -> tuple[Member, ...]:
    fork, seat = cycle.fork, (cycle.spindle.outside, cycle.spindle.width)
    ends = side_point(cycle.crank, -SHELL_LENGTH / 2), side_point(cycle.crank, SHELL_LENGTH / 2)
    shell = Member("bottom_bracket_shell", "shell", cycle.shell, fork.material, *ends, up=FORWARD, counterbore=seat)
    ends = fork.on_axis(fork.stem_top), side_point(cycle.crank)
    return shell, _member(cycle, "crank_boom", "fork.stem", *ends, Coped("stem"), Coped("bottom_bracket_shell"))


def whole_skeleton(cycle: Handcycle) -> Skeleton:
    fork = cycle.fork.skeleton
    return frame_skeleton(cycle) + Skeleton((*fork.members, *foot_rests(cycle), *crank_boom(cycle)), fork.links)

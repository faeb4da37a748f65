"""The paratrike's frame, arms and fork as centre lines. Where branches crowd, the later is coped round the earlier."""

from dataclasses import replace

from rancang.elements.bolt import sleeve_outside
from rancang.elements.skeleton import CAPPED, OPEN, Coped, End, Footed, Free, Hole, Link, Member, Mitred, Skeleton
from rancang.geometry.space import FORWARD, SIDES, Point, mirrored, point
from rancang.machines.paratrike.layout import (
    COCKPIT,
    ENGINE_FEET,
    ENGINE_PLATE_X,
    GUARD_SIDES,
    HINGE_X,
    MOUNT_SPREAD,
    PEG_HEIGHT,
    PEG_LENGTH,
    SEAT_WIDTH,
    WELD_ROOM,
    Paratrike,
    in_space,
)
from rancang.mechanisms.fork.sizing import BLADE_END

ENDS = (("rear", -1), ("front", 1))
HANGER_TOP = 40.0  # beyond the side frame, up to the cap that the hang point stands on
UNDER_CLAMP = 45.0  # down the head, so that the steerer's clamp swings clear of the down tubes
GUARD_STAYS = (("upper", 60), ("middle", 0))
LOWER_STAY = -60


def _member(trike: Paratrike, name: str, role: str, start: Point, end: Point, first: End, second: End) -> Member:
    key = f"frame.{role}"
    return Member(name, key, trike.tubes[key], trike.welded, start, end, (first, second), FORWARD)


def _past(trike: Paratrike, *roles: str) -> Free:
    return Free(max(trike.half(f"frame.{role}") for role in roles) * 1.5 + WELD_ROOM, capped=True)


def frame_skeleton(trike: Paratrike) -> Skeleton:
    holes = [
        [Hole(spot, trike.keel_normal, sleeve_outside(trike.frame_bolt)) for spot in (foot, trike.on_bar(number))]
        for number, foot in enumerate(trike.bar_feet)
    ]
    keel = _member(trike, "keel", "keel", *trike.keel_ends, _past(trike, "guard"), Coped("head_tube"))
    members = [replace(trike.fork.head, material=trike.welded), replace(keel, holes=(holes[0][0], holes[1][0]))]
    links = []
    for number, (name, reach, end) in enumerate(
        (("rear", COCKPIT, _past(trike, "hanger")), ("front", SEAT_WIDTH / 2 - WELD_ROOM, CAPPED))
    ):
        ends = trike.on_bar(number, -reach), trike.on_bar(number, reach)
        bar = _member(trike, f"cross_bar_{name}", "cross_bar", *ends, end, end)
        members.append(replace(bar, holes=(holes[number][1],)))
        links.append(Link(trike.bar_feet[number], trike.on_bar(number), trike.frame_bolt.diameter, f"bolt_{name}"))

    foot, top, shoulder = in_space(trike.post_foot), in_space(trike.post_top), in_space(trike.shoulder)
    for name, side in SIDES:
        members.append(
            _member(trike, f"post_{name}", "post", foot, mirrored(top, side), Coped("keel"), _past(trike, "side"))
        )
    for name, spot in (("strut_bar", shoulder), ("top_bar", top)):
        members.append(_member(trike, name, "side", mirrored(spot, -1), spot, Coped("post_right"), Coped("post_left")))
    for name, side in SIDES:
        members += _side(trike, name, side)
        links.append(Link(mirrored(shoulder, side), mirrored(in_space(trike.linkage.upper), side)))
        links.append(Link(mirrored(trike.hang_node, side), mirrored(trike.hang_point, side)))
        for _, way in ENDS:
            links.append(Link(trike.on_keel(way * HINGE_X), mirrored(in_space(trike.pivot, way * HINGE_X), side)))
        links += [Link(mirrored(spot, side), engine_seat(trike), 25) for spot in _engine_feet(trike)]
    return Skeleton((*members, *_guard(trike)), tuple(links))


def engine_seat(trike: Paratrike) -> Point:
    return point((ENGINE_PLATE_X, 0, trike.thrust_z))


def _engine_feet(trike: Paratrike) -> list[Point]:
    return [in_space(1j * trike.thrust_z + foot, ENGINE_PLATE_X) for foot in (ENGINE_FEET, ENGINE_FEET.conjugate())]


def _side(trike: Paratrike, name: str, side: int) -> list[Member]:
    """Three triangles, from the post to the head; and half of the engine mount."""
    top, hang, seat = in_space(trike.post_top), trike.hang_node, trike.on_bar(0, COCKPIT)
    head = trike.fork.on_axis(trike.fork.head_top - 1.5 * trike.half("frame.side") - UNDER_CLAMP)
    post, hanger, bar = Coped(f"post_{name}"), Coped(f"hanger_{name}"), Coped("cross_bar_rear")
    runs: list[tuple[str, str, Point, Point, End, End]] = [
        ("hanger", "hanger", seat, hang, bar, Free(HANGER_TOP, capped=True)),
        ("hang_bar", "side", top, hang, post, hanger),
        ("down_tube", "side", hang, head, hanger, Coped("head_tube")),
        ("seat_stay", "side", top, seat, post, bar),
        ("seat_rail", "side", in_space(trike.post_foot), seat, Coped("keel"), bar),
    ]
    for level, way, foot in zip(("upper", "lower"), (1, -1), _engine_feet(trike), strict=True):
        start = trike.on_post(trike.thrust_z + way * MOUNT_SPREAD)
        runs.append((f"engine_mount_{level}", "engine_mount", start, foot, post, Footed((-1, 0, 0))))
    return [
        _member(trike, f"{tube}_{name}", role, mirrored(start, side), mirrored(end, side), *joints)
        for tube, role, start, end, *joints in runs
    ]


def _guard(trike: Paratrike) -> list[Member]:
    """A ring of straight, mitred tubes, which needs no bender, on six stays."""
    step = 360 // GUARD_SIDES

    def ring(degrees: int) -> str:
        return f"guard_ring_{degrees % 360 // step + 1}"

    members = []
    for middle in range(0, 360, step):
        ends = (trike.on_guard(middle + way * step / 2, corner=True) for way in (-1, 1))
        joints = Mitred(ring(middle - step)), Mitred(ring(middle + step))
        members.append(_member(trike, ring(middle), "guard", next(ends), next(ends), *joints))
    for name, side in SIDES:
        stays = [(level, angle, in_space(trike.post_top), f"post_{name}") for level, angle in GUARD_STAYS]
        for level, angle, start, parent in (*stays, ("lower", LOWER_STAY, trike.keel_ends[0], "keel")):
            at = angle if side > 0 else 180 - angle
            ends_of_stay = mirrored(start, side), trike.on_guard(at)
            members.append(
                _member(trike, f"guard_stay_{level}_{name}", "guard", *ends_of_stay, Coped(parent), Coped(ring(at)))
            )
    return members


def arm_skeleton(trike: Paratrike) -> Skeleton:
    """The left one. The right one is the same, turned about."""
    wheel, yoke = trike.wheel, trike.tubes["frame.yoke"]
    top = trike.design.wheels.radius + trike.design.wheels.clearance + yoke.width / 2
    corners = {way: in_space(wheel + complex(way * trike.blade_offset, top)) for way in (-1, 1)}
    members = [_member(trike, "yoke_top", "yoke", corners[-1], corners[1], Mitred("yoke_inner"), Mitred("yoke_outer"))]
    links = [Link(in_space(trike.linkage.lower), in_space(complex(trike.apex.real, trike.linkage.lower.imag)))]
    for name, way in (("inner", -1), ("outer", 1)):
        foot = in_space(wheel + complex(way * trike.blade_offset, BLADE_END))
        members.append(_member(trike, f"yoke_{name}", "yoke", foot, corners[way], CAPPED, Mitred("yoke_top")))
        links.append(Link(foot, axle_support(trike, way)))
    for name, way in ENDS:
        ends = (in_space(trike.pivot, way * HINGE_X + end * trike.eye_length / 2) for end in (-1, 1))
        members.append(Member(f"arm_eye_{name}", "eye", trike.eye, trike.welded, next(ends), next(ends), (OPEN, OPEN)))
        leg = in_space(trike.pivot, way * HINGE_X), in_space(trike.apex), Coped(f"arm_eye_{name}"), Coped("yoke_inner")
        members.append(_member(trike, f"arm_leg_{name}", "arm", *leg))
    return Skeleton(tuple(members), tuple(links))


def axle_support(trike: Paratrike, way: int) -> Point:
    """The left wheel's inner support, or its outer one if `way` is positive."""
    return in_space(trike.wheel + way * trike.design.axle.support_span / 2)


def peg_end(trike: Paratrike, side: int) -> Point:
    fork = trike.fork
    return fork.on_axis(PEG_HEIGHT, side * (fork.blade_y + fork.blade.width / 2 + PEG_LENGTH))


def fork_skeleton(trike: Paratrike) -> Skeleton:
    fork, tube = trike.fork, trike.tubes["fork.peg"]
    pegs = []
    for name, side in SIDES:
        ends = fork.on_axis(PEG_HEIGHT, side * fork.blade_y), peg_end(trike, side)
        joints = Coped(f"fork_blade_{name}"), CAPPED
        pegs.append(Member(f"foot_peg_{name}", "fork.peg", tube, fork.material, *ends, joints, FORWARD))
    return fork.skeleton + Skeleton(tuple(pegs))

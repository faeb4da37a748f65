"""The paratrike's frame and arms as centre lines. Where branches crowd, the later is coped round the earlier."""

import math
from dataclasses import replace

from rancang.elements.bolt import sleeve_outside
from rancang.elements.skeleton import CAPPED, OPEN, Coped, End, Free, Hole, Link, Member, Mitred, Skeleton
from rancang.geometry.space import FORWARD, SIDES, Point, between, mirrored, point
from rancang.machines.paratrike.layout import GUARD_SIDES, HANG_EDGE, HINGE_X, WELD_ROOM, Paratrike, in_space
from rancang.machines.paratrike.seating import SEAT_SIDE_Y, Seating
from rancang.mechanisms.fork.sizing import BLADE_END

ENDS = (("rear", -1), ("front", 1))
UNDER_NUTS = 25.0  # down the head, so that the down tubes' weld stays off its end
CROTCH = 150.0  # up the posts, to where they have parted
STAY_UNDER_STRUT = 130.0
PLATE_LINK = 16.0  # the diameter of four steel bars that are about as stiff as the engine plate


def _member(trike: Paratrike, name: str, role: str, start: Point, end: Point, first: End, second: End) -> Member:
    key = f"frame.{role}"
    return Member(name, key, trike.tubes[key], trike.welded, start, end, (first, second), FORWARD)


def _past(trike: Paratrike, *roles: str) -> Free:
    return Free(sum(trike.half(f"frame.{role}") for role in roles) * 1.2 + WELD_ROOM, capped=True)


def frame_skeleton(trike: Paratrike) -> Skeleton:
    def hole(spot: Point) -> Hole:
        return Hole(spot, trike.keel_normal, sleeve_outside(trike.frame_bolt))

    tail = Free(trike.arm_pivot.half_span + 1.5 * WELD_ROOM, capped=True)
    keel = _member(trike, "keel", "keel", *trike.keel_ends, tail, Coped("head_tube"))
    members = [replace(trike.fork.head, material=trike.welded), replace(keel, holes=tuple(map(hole, trike.bar_feet)))]
    links = []
    bars = ("rear", trike.cockpit, _past(trike, "hanger")), ("front", SEAT_SIDE_Y, _past(trike, "side"))
    for number, (name, reach, end) in enumerate(bars):
        ends = trike.on_bar(number, -reach), trike.on_bar(number, reach)
        bar = _member(trike, f"cross_bar_{name}", "cross_bar", *ends, end, end)
        members.append(replace(bar, holes=(hole(trike.on_bar(number)),)))
        links.append(Link(trike.bar_feet[number], trike.on_bar(number), trike.frame_bolt.diameter, f"bolt_{name}"))

    foot, cap = in_space(trike.post_foot), _past(trike, "post", "guard")
    for name, side in SIDES:
        members.append(_member(trike, f"post_{name}", "post", foot, mirrored(trike.post_top, side), Coped("keel"), cap))
    lower, upper = trike.engine_bars
    between_posts = [("engine_bar_lower", "engine_mount", lower), ("engine_bar_upper", "engine_mount", upper)]
    if trike.shoulder.imag < lower:
        between_posts.append(("strut_bar", "side", trike.shoulder.imag))
    for name, role, height in between_posts:
        end_of_bar = trike.on_post(height)
        ends = mirrored(end_of_bar, -1), end_of_bar
        members.append(_member(trike, name, role, *ends, Coped("post_right"), Coped("post_left")))
    for name, side in SIDES:
        members += _side(trike, name, side)
        links += [Link(mirrored(spot, side), engine_seat(trike), PLATE_LINK) for spot in _plate_corners(trike)]
    back = Seating(trike).back_bar
    rails = Coped("hang_rail_right"), Coped("hang_rail_left")
    members.append(_member(trike, "back_bar", "side", mirrored(back, -1), back, *rails))
    return Skeleton((*members, *_guard(trike)), tuple(links))


def engine_seat(trike: Paratrike) -> Point:
    return point((trike.plate_x, 0, trike.thrust_z))


def _plate_corners(trike: Paratrike) -> list[Point]:
    return [point((0, trike.design.engine.mount_width / 2, height)) for height in trike.engine_bars]


def _side(trike: Paratrike, name: str, side: int) -> list[Member]:
    """A rail from the post to the hang point, and the triangles that hold it."""
    start, hang, seat, fork = trike.rail_start, trike.hang_node, trike.on_bar(0, trike.cockpit), trike.fork
    head = fork.on_axis(fork.head_top - 1.5 * trike.half("frame.side") - UNDER_NUTS)
    under_rail = trike.half("frame.hanger") + 1.2 * trike.half("frame.side") + 1.5 * WELD_ROOM
    on_upright = between(hang, seat, under_rail / math.dist(hang, seat))
    low_on_post = trike.on_post(max(seat[2], trike.post_foot.imag + CROTCH))
    rail_end = trike.on_rail(max(trike.hang_holes[0][0], Seating(trike).back_bar[0]))
    post, rail, upright = (Coped(f"{tube}_{name}") for tube in ("post", "hang_rail", "upright"))
    bar, ties = Coped("cross_bar_rear"), [trike.on_bar(number, SEAT_SIDE_Y) for number in (0, 1)]
    runs: list[tuple[str, str, Point, Point, End, End]] = [
        ("hang_rail", "hanger", start, rail_end, post, Free(HANG_EDGE + 2.5 * WELD_ROOM, capped=True)),
        ("upright", "hanger", seat, hang, bar, rail),
        ("down_tube", "side", on_upright, head, upright, Coped("head_tube")),
        ("seat_stay", "side", start, seat, post, bar),
        ("seat_rail", "side", low_on_post, seat, post, bar),
        ("seat_tie", "side", ties[0], ties[1], bar, Coped("cross_bar_front")),
    ]
    return [
        _member(trike, f"{tube}_{name}", role, mirrored(first, side), mirrored(last, side), *joints)
        for tube, role, first, last, *joints in runs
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
    low = trike.on_post(min(trike.shoulder.imag, trike.engine_bars[0]) - STAY_UNDER_STRUT)
    stays = ("upper", 60, trike.post_top), ("middle", 0, trike.post_top), ("lower", -60, low)
    for name, side in SIDES:
        for level, angle, start in stays:
            at = angle if side > 0 else 180 - angle
            stay = mirrored(start, side), trike.on_guard(at), Coped(f"post_{name}"), Coped(ring(at))
            members.append(_member(trike, f"guard_stay_{level}_{name}", "guard", *stay))
    return members


def arm_skeleton(trike: Paratrike) -> Skeleton:
    """The left one. The right one is the same, turned about."""
    hub, lower = trike.hub, trike.linkage.lower
    corners = {way: in_space(complex(hub.real + way * trike.blade_offset, trike.yoke_top)) for way in (-1, 1)}
    members = [_member(trike, "yoke_top", "yoke", corners[-1], corners[1], Mitred("yoke_inner"), Mitred("yoke_outer"))]
    links = [Link(in_space(lower), in_space(complex(trike.apex.real, trike.strut_foot.imag)))]
    for name, way in (("inner", -1), ("outer", 1)):
        foot = in_space(hub + complex(way * trike.blade_offset, BLADE_END))
        members.append(_member(trike, f"yoke_{name}", "yoke", foot, corners[way], CAPPED, Mitred("yoke_top")))
        links.append(Link(foot, axle_support(trike, way)))
    for name, way in ENDS:
        ends = (in_space(trike.pivot, way * HINGE_X + end * trike.eye_length / 2) for end in (-1, 1))
        members.append(Member(f"arm_eye_{name}", "eye", trike.eye, trike.welded, next(ends), next(ends), (OPEN, OPEN)))
        on_yoke = in_space(trike.apex, way * trike.leg_offset)
        leg = in_space(trike.pivot, way * HINGE_X), on_yoke, Coped(f"arm_eye_{name}"), Coped("yoke_inner")
        members.append(_member(trike, f"arm_leg_{name}", "arm", *leg))
        links.append(Link(in_space(trike.apex), on_yoke))
    legs = [member for member in members if member.role == "frame.arm"]
    share = (trike.eye.depth / 2 + trike.half("frame.arm") + 4 * WELD_ROOM) / legs[0].length
    tie = (between(leg.start, leg.end, share) for leg in legs)
    members.append(_member(trike, "arm_tie", "arm", next(tie), next(tie), *(Coped(leg.name) for leg in legs)))
    return Skeleton(tuple(members), tuple(links))


def axle_support(trike: Paratrike, way: int) -> Point:
    """The left wheel's inner support, or its outer one if `way` is positive."""
    return in_space(trike.hub + way * trike.design.axle.support_span / 2)

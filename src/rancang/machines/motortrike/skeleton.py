"""The swing arm and the support frame as centre lines."""

from rancang.elements.bolt import sleeve_outside
from rancang.elements.skeleton import Coped, End, Free, Hole, Link, Member, Mitred, Skeleton
from rancang.geometry.space import FORWARD, LEFT, SIDES, UP, Point
from rancang.machines.motortrike.layout import HOOP_HEIGHT, RACK_END, SHOCK_TOP_X, Motortrike, at_side
from rancang.stock.tubes import round_tube

JACK_ROOM = 62.0  # ahead of a pillow block's travel, for the screw that moves it
PAST_BOLT = Free(24, capped=True)


def arm_skeleton(trike: Motortrike) -> Skeleton:
    """Each side runs straight back from the pivot, out to its wheel, and back again under the pillow block's clamp."""
    steel, up, forward = (
        trike.design.frame.material,
        trike.arm_frame.direction((0, 1, 0)),
        trike.arm_frame.direction(FORWARD),
    )
    members, links = [], []

    def add(name: str, start: Point, end: Point, first: End, second: End, way: Point = up) -> None:
        members.append(Member(name, "arm.tube", trike.arm, steel, start, end, (first, second), way))

    front, eye = trike.pivot_along, round_tube(trike.arm.depth + 4, 5)
    hoop = front - trike.hoop_setback
    for name, side in SIDES:
        inner, outer = side * trike.pivot_y, side * trike.block_y
        ends = (at_side(trike.pivot, inner + way * trike.eye_length / 2) for way in (-1, 1))
        members.append(Member(f"pivot_eye_{name}", "eye", eye, steel, next(ends), next(ends)))
        corners = (
            trike.on_arm(front, inner),
            trike.on_arm(front - trike.front_straight, inner),
            trike.on_arm(trike.slide_end + JACK_ROOM, outer),
            trike.on_arm(trike.tail, outer),
        )
        add(f"arm_front_{name}", *corners[:2], Coped(f"pivot_eye_{name}"), Mitred(f"arm_splay_{name}"))
        add(f"arm_splay_{name}", *corners[1:3], Mitred(f"arm_front_{name}"), Mitred(f"arm_rear_{name}"))
        add(f"arm_rear_{name}", *corners[2:], Mitred(f"arm_splay_{name}"), Mitred("arm_tail"))
        post = trike.on_arm(hoop, inner), trike.on_arm(hoop, inner, HOOP_HEIGHT)
        add(f"arm_post_{name}", *post, Coped(f"arm_front_{name}"), Mitred("arm_bridge"), forward)
        links.append(Link(trike.on_arm(0, outer), at_side(trike.hub, outer)))
        links.append(Link(trike.on_arm(trike.shock_foot, outer), at_side(trike.shock_ends[0], outer)))
    tail = trike.on_arm(trike.tail, trike.block_y), trike.on_arm(trike.tail, -trike.block_y)
    add("arm_tail", *tail, Mitred("arm_rear_left"), Mitred("arm_rear_right"))
    bridge = trike.on_arm(hoop, trike.pivot_y, HOOP_HEIGHT), trike.on_arm(hoop, -trike.pivot_y, HOOP_HEIGHT)
    add("arm_bridge", *bridge, Mitred("arm_post_left"), Mitred("arm_post_right"), forward)
    return Skeleton(tuple(members), tuple(links))


def support_skeleton(trike: Motortrike) -> Skeleton:
    """A rack that bolts to the donor at four points, and takes the tops of the shocks."""
    tube, steel, (lower, upper) = trike.tubes["frame.tube"], trike.design.frame.material, trike.mounts
    over_shocks, end = complex(SHOCK_TOP_X, trike.rack_z), complex(RACK_END, trike.rack_z)
    members, links = [], []

    def add(name: str, start: Point, stop: Point, first: End, second: End) -> None:
        holes = (Hole(start, LEFT, sleeve_outside(trike.bolt)),) if first == PAST_BOLT else ()
        members.append(Member(name, "frame.tube", tube, steel, start, stop, (first, second), UP, holes=holes))

    for name, side in SIDES:
        y, rail = side * trike.rack_y, Coped(f"rack_rail_{name}")
        add(f"rack_rail_{name}", at_side(upper, y), at_side(end, y), PAST_BOLT, Mitred("rack_tail"))
        add(f"rack_stay_{name}", at_side(lower, y), at_side(over_shocks, y), PAST_BOLT, rail)
        outer = at_side(over_shocks, side * trike.block_y)
        add(f"shock_outrigger_{name}", at_side(over_shocks, y), outer, rail, Free(28, capped=True))
        links.append(Link(outer, at_side(trike.shock_ends[1], side * trike.block_y)))
    for name, spot, joint in (("rack_bar", over_shocks, Coped), ("rack_tail", end, Mitred)):
        add(
            name,
            at_side(spot, trike.rack_y),
            at_side(spot, -trike.rack_y),
            joint("rack_rail_left"),
            joint("rack_rail_right"),
        )
    return Skeleton(tuple(members), tuple(links))

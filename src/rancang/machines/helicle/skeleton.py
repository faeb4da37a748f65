"""The helicle's frame as centre lines."""

from rancang.elements.skeleton import Coped, End, Free, Link, Member, Mitred, Skeleton
from rancang.geometry.space import FORWARD, SIDES, Point, between
from rancang.machines.helicle.layout import Helicle

# Along the stays from the rear axle: the rack's posts stand clear of the dropout and its adjuster.
REAR_POST, FRONT_POST = -100.0, 165.0
BRACE_HEIGHT = 0.75  # of the way up the neck
WELD_ROOM = 6.0


def frame_skeleton(helicle: Helicle) -> Skeleton:
    members: list[Member] = []
    links = []

    def add(name: str, role: str, start: Point, end: Point, *joints: End, up: Point = (0, 0, 1)) -> None:
        key, (first, second) = f"frame.{role}", joints
        members.append(
            Member(name, key, helicle.tubes[key], helicle.design.frame.material, start, end, (first, second), up)
        )

    rear, front = helicle.on_rails(helicle.cross_member_x), helicle.on_rails(helicle.cross_tube_x)
    neck_foot = between(*front, 0.5)
    past_rail = Free(helicle.rail.width / 2 + WELD_ROOM, capped=True)
    add("rear_cross_member", "rail", *rear, Mitred("rail_left"), Mitred("rail_right"))
    add("front_cross_tube", "cross_tube", *front, past_rail, past_rail)
    add("neck", "neck", neck_foot, helicle.neck_top, Coped("front_cross_tube"), Coped("head_tube"), up=FORWARD)

    rack_z, rack_rear = helicle.rack_z, -helicle.design.battery.length
    for (name, side), rail_start, rail_end in zip(SIDES, rear, front, strict=True):
        y, z = side * helicle.stay_y, helicle.rail_z
        add(f"rail_{name}", "rail", rail_start, rail_end, Mitred("rear_cross_member"), Coped("front_cross_tube"))
        brace_top = between(neck_foot, helicle.neck_top, BRACE_HEIGHT)
        add(f"brace_{name}", "brace", rail_end, brace_top, Coped("front_cross_tube"), Coped("neck"), up=FORWARD)
        past_post = Free(helicle.tubes["frame.rack"].depth / 2 + WELD_ROOM, capped=True)
        add(
            f"stay_{name}",
            "rail",
            (helicle.cross_member_x, y, z),
            (REAR_POST, y, z),
            Coped("rear_cross_member"),
            past_post,
        )
        links.append(Link((0, y, z), rear_axle_end(helicle, side)))

        corners = Mitred("rack_bar_rear"), Mitred("rack_bar_front")
        add(f"rack_rail_{name}", "rack", (rack_rear, y, rack_z), (rack_front(helicle), y, rack_z), *corners)
        for end, x in (("rear", REAR_POST), ("front", FRONT_POST)):
            joints = Coped(f"stay_{name}"), Coped(f"rack_rail_{name}")
            add(f"rack_post_{end}_{name}", "rack", (x, y, z), (x, y, rack_z), *joints, up=FORWARD)
    for end, x in (("rear", rack_rear), ("front", rack_front(helicle))):
        corners = Mitred("rack_rail_left"), Mitred("rack_rail_right")
        add(f"rack_bar_{end}", "rack", (x, helicle.stay_y, rack_z), (x, -helicle.stay_y, rack_z), *corners)

    links.append(Link(rear_axle_end(helicle, 1), rear_axle_end(helicle, -1), helicle.rear_axle.bearing.bore))
    return Skeleton((*members, helicle.fork.head), tuple(links))


def rack_front(helicle: Helicle) -> float:
    return FRONT_POST + helicle.tubes["frame.rack"].depth + WELD_ROOM


def rear_axle_end(helicle: Helicle, side: int) -> Point:
    return 0, side * (helicle.rear_axle.spacing + helicle.rear_axle.dropout) / 2, helicle.rear_hub.imag

"""The helicle's frame as centre lines."""

from rancang.elements.skeleton import CAPPED, Coped, End, Free, Link, Member, Mitred, Skeleton
from rancang.geometry.space import FORWARD, SIDES, UP, Point, between
from rancang.machines.helicle.layout import STAY_END, Helicle

# Along the stays from the rear axle. The rear posts lean back over the axle, so that the wheel slides out under them.
REAR_POST_FOOT, REAR_POST_TOP, FRONT_POST = 195.0, -100.0, 225.0
BRACE_HEIGHT = 0.75  # of the way up the neck
WELD_ROOM = 6.0


def frame_skeleton(helicle: Helicle) -> Skeleton:
    members: list[Member] = []
    links, deck_up = [], helicle.slope.direction(UP)

    def add(name: str, role: str, start: Point, end: Point, *joints: End, up: Point = deck_up) -> None:
        key, (first, second) = f"frame.{role}", joints
        members.append(
            Member(name, key, helicle.tubes[key], helicle.design.frame.material, start, end, (first, second), up)
        )

    def on_stay(x: float, side: int) -> Point:
        return helicle.sloped(complex(x, helicle.rail_z), side * helicle.stay_y)

    rear, front = helicle.on_rails(helicle.cross_member_x), helicle.on_rails(helicle.cross_tube_x)
    neck_foot = between(*front, 0.5)
    past_rail = Free(helicle.rail.width / 2 + WELD_ROOM, capped=True)
    add("rear_cross_member", "rail", *rear, Mitred("rail_left"), Mitred("rail_right"))
    add("front_cross_tube", "cross_tube", *front, past_rail, past_rail)
    add("neck", "neck", neck_foot, helicle.neck_top, Coped("front_cross_tube"), Coped("head_tube"), up=FORWARD)

    rack_ends = {"rear": -helicle.design.battery.length - WELD_ROOM, "front": rack_front(helicle)}
    for (name, side), rail_start, rail_end in zip(SIDES, rear, front, strict=True):
        add(f"rail_{name}", "rail", rail_start, rail_end, Mitred("rear_cross_member"), Coped("front_cross_tube"))
        brace_top = between(neck_foot, helicle.neck_top, BRACE_HEIGHT)
        add(f"brace_{name}", "brace", rail_end, brace_top, Coped("front_cross_tube"), Coped("neck"), up=FORWARD)
        stay = on_stay(helicle.cross_member_x, side), on_stay(STAY_END, side)
        add(f"stay_{name}", "rail", *stay, Coped("rear_cross_member"), CAPPED)
        links.append(Link(stay[1], rear_axle_end(helicle, side)))

        start, stop = (on_rack(helicle, x, side) for x in rack_ends.values())
        add(f"rack_rail_{name}", "rack", start, stop, Mitred("rack_bar_rear"), Mitred("rack_bar_front"))
        for end, foot, top in (("rear", REAR_POST_FOOT, REAR_POST_TOP), ("front", FRONT_POST, FRONT_POST)):
            ends = on_stay(foot, side), on_rack(helicle, top, side)
            add(f"rack_post_{end}_{name}", "rack", *ends, Coped(f"stay_{name}"), Coped(f"rack_rail_{name}"), up=FORWARD)
    for end, x in rack_ends.items():
        corners = Mitred("rack_rail_left"), Mitred("rack_rail_right")
        add(f"rack_bar_{end}", "rack", on_rack(helicle, x, 1), on_rack(helicle, x, -1), *corners)
    links.append(Link(rear_axle_end(helicle, 1), rear_axle_end(helicle, -1), helicle.rear_axle.bearing.bore))
    return Skeleton((*members, helicle.fork.head), tuple(links))


def on_rack(helicle: Helicle, x: float, side: int) -> Point:
    return helicle.sloped(complex(x, helicle.rack_z), side * helicle.stay_y)


def rack_front(helicle: Helicle) -> float:
    return FRONT_POST + helicle.tubes["frame.rack"].depth + WELD_ROOM


def rear_axle_end(helicle: Helicle, side: int) -> Point:
    return 0, side * (helicle.rear_axle.spacing + helicle.rear_axle.dropout) / 2, helicle.rear_hub.imag

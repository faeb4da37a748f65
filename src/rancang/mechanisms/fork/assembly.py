"""A fork with its dropouts, and the headset that it turns in."""

from rancang.elements.brake import DiscBrake
from rancang.geometry.outline import Disc, circle, hull, polar, slot
from rancang.geometry.space import SIDES
from rancang.mechanisms.brake.assembly import mount_caliper
from rancang.mechanisms.brake.sizing import CALIPER_BOLT
from rancang.mechanisms.clamp.assembly import clamp_tubes
from rancang.mechanisms.fork.sizing import BLADE_END, CLAMP_GRIP, CROWN_RACE, DROPOUT_LAP, TOP_SPACER, Fork
from rancang.mechanisms.hub.sizing import HubAxle
from rancang.mechanisms.weldment.assembly import weldment
from rancang.model.tree import Group
from rancang.solids.bearing import ball_bearing
from rancang.solids.plate import cut_plate
from rancang.solids.turned import spacer
from rancang.stock.catalogue import Catalogue

WELD_EDGE = 4.0  # of blade that shows beside a dropout, for its fillet
SLOT_PLAY = 0.2


def welded_fork(fork: Fork, axle: HubAxle, brake: DiscBrake, stock: Catalogue) -> Group:
    """With its brake caliper."""
    skeleton = fork.skeleton
    group = weldment("fork", skeleton, [member for member in skeleton.members if member.role != "fork.stem"])
    thread = stock.thread(CALIPER_BOLT)
    half = fork.blade.depth / 2 - WELD_EDGE
    lap = [(fork.on_blade(BLADE_END + DROPOUT_LAP) + x, 0.0) for x in (-half, half)]
    body: list[Disc] = [(0j, axle.thread.washer_outside / 2 + 4), (fork.on_blade(BLADE_END) - half, 0), *lap]
    # The slot opens forwards: a caliper behind the axle would drive the wheel out of one that opened downwards.
    mouth = slot(0j, 3 * axle.thread.washer_outside, axle.slot_width + SLOT_PLAY)

    # Behind the blade, or else below its end, so that a spanner reaches the caliper's bolts.
    rear_of_blade = fork.on_blade(BLADE_END + DROPOUT_LAP / 2).real - fork.blade.depth / 2 - thread.across_flats
    behind = all((spot * polar(1, 170)).real < rear_of_blade for spot in brake.caliper_bolts)
    angle = 170 if behind else 190
    bolts = [spot * polar(1, angle) for spot in brake.caliper_bolts]
    for name, side in SIDES:
        ears = bolts if name == "left" else []
        plate = cut_plate(
            f"front_dropout_{name}",
            f"Front dropout, {name}",
            fork.material,
            hull(*body, *((spot, 9) for spot in ears)),
            axle.dropout,
            holes=tuple(circle(thread.clearance_hole, spot) for spot in ears),
            notches=(mouth,),
            welded=True,
        )
        group.add(plate, fork.placement.moved(z=-side * (axle.spacing + axle.dropout) / 2 - axle.dropout / 2))
    mount_caliper(group, brake, axle, stock, fork.placement.turned(angle))
    return group


def head_bearings(fork: Fork) -> Group:
    group = Group("headset")
    group.add(ball_bearing(fork.bearing), fork.axis_frame(fork.head_bottom))
    group.add(ball_bearing(fork.bearing), fork.axis_frame(fork.head_top - fork.bearing.width))
    return group


def stem(fork: Fork, stock: Catalogue) -> Group:
    """The stem, if there is one, and the clamp on the steerer that holds the head bearings between two rings."""
    skeleton, bearing = fork.skeleton, fork.bearing
    group = weldment("stem", skeleton, skeleton.with_role("fork.stem"))
    for height, length in ((fork.head_bottom - CROWN_RACE, CROWN_RACE), (fork.head_top, TOP_SPACER)):
        group.add(spacer(bearing.bore, bearing.shoulder, length, fork.material), fork.axis_frame(height))
    length = 2 * CLAMP_GRIP if fork.stem else CLAMP_GRIP
    centre = fork.axis_frame(fork.head_top + TOP_SPACER + length / 2)
    clamp_tubes(
        group, "stem_clamp" if fork.stem else "steerer_clamp", fork.steerer.depth, length, fork.material, stock, centre
    )
    return group

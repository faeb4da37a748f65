"""Bolted joints: a bolt of a standard length, with what goes on it.

In each, `seat` is on the face under the head, with z pointing out of the joint.
"""

from rancang.elements.bolt import sleeve_outside
from rancang.geometry.space import Placement
from rancang.model.part import ZINC, from_bar, size_name
from rancang.model.tree import Group
from rancang.solids.fastener import bolt, nut, washer
from rancang.solids.turned import Turned, ring
from rancang.stock.rows import Material, Thread

LENGTHS = (6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160)


def length_from(least: float) -> float:
    return next((length for length in LENGTHS if length >= least), 10 * (int(least) // 10 + 1))


def put_nut(group: Group, thread: Thread, seat: Placement) -> None:
    group.add(washer(thread), seat)
    group.add(nut(thread), seat.moved(z=thread.washer_thickness))


def bolt_through(group: Group, thread: Thread, seat: Placement, grip: float, *, head_washer: bool = False) -> None:
    """Through `grip` of material, with a washer and a nut behind."""
    lift = thread.washer_thickness if head_washer else 0
    if head_washer:
        group.add(washer(thread), seat)
    length = length_from(lift + grip + thread.washer_thickness + thread.nut_height + thread.pitch)
    group.add(bolt(thread, length), seat.moved(z=lift))
    put_nut(group, thread, seat.moved(z=-grip).facing(-1))


def screw_into(group: Group, thread: Thread, seat: Placement, grip: float, depth: float) -> None:
    """Through `grip` of material into a tapped hole, as far as its `depth` allows."""
    group.add(bolt(thread, max(length for length in LENGTHS if length <= grip + depth)), seat)


def sleeve(thread: Thread, length: float, material: Material) -> Turned:
    outside = sleeve_outside(thread)
    description = f"Crush sleeve, {thread.clearance_hole:g} x {outside:g} x {length:.4g}"
    label = from_bar(f"crush_sleeve_{size_name(thread.name, length)}", description, material, outside, length, ZINC)
    return Turned(ring(outside, thread.clearance_hole, length), label=label)


def pivot_bolt(group: Group, thread: Thread, material: Material, centre: Placement, gap: float, lug: float) -> None:
    """Along z through two lugs `gap` apart, which it pulls up on a sleeve so that the eye between them can turn."""
    group.add(sleeve(thread, gap, material), centre.moved(z=-gap / 2))
    bolt_through(group, thread, centre.moved(z=gap / 2 + lug), gap + 2 * lug, head_washer=True)

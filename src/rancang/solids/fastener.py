"""Bolts, nuts and washers. A thread is drawn at its nominal diameter, in the bolt and in the nut alike."""

from dataclasses import dataclass

from rancang.elements.bolt import lock_nut_height
from rancang.geometry.outline import circle, hexagon
from rancang.model.grain import Grain, Printed
from rancang.model.part import ZINC, Part, bought, size_name
from rancang.solids.kernel import Solid, extrude, fuse
from rancang.solids.plate import Plate
from rancang.solids.turned import Turned, ring
from rancang.stock.rows import Thread


@dataclass(frozen=True)
class Bolt(Part):
    """Its head stands on z = 0 and its shank runs down."""

    thread: Thread
    length: float

    def build(self) -> Solid:
        head = extrude(hexagon(self.thread.across_flats), 0, self.thread.head_height)
        return fuse(head, extrude(circle(self.thread.diameter), -self.length, 0))

    def printed(self, grain: Grain) -> Printed:
        head = grain.slab(hexagon(self.thread.across_flats), 0, self.thread.head_height)
        return Printed(head.body + grain.rod(self.thread.diameter, -self.length, 0))


def bolt(thread: Thread, length: float, grade: str = "8.8") -> Bolt:
    description = f"Hexagon bolt {thread} x {length:g}, ISO 4017, class {grade}"
    sizes = size_name(thread.name, length) + ("" if grade == "8.8" else f"_class_{size_name(grade)}")
    return Bolt(
        thread,
        length,
        label=bought(f"bolt_{sizes}", description, ZINC, standard=True, fastener=True),
    )


def nut(thread: Thread) -> Plate:
    label = bought(
        f"nut_{size_name(thread.name)}", f"Hexagon nut {thread}, ISO 4032, class 8", ZINC, standard=True, fastener=True
    )
    return Plate(hexagon(thread.across_flats), thread.nut_height, (circle(thread.diameter),), label=label)


def lock_nut(thread: Thread) -> Plate:
    description = f"Lock nut {thread} with a nylon insert, DIN 985, class 8"
    label = bought(f"lock_nut_{size_name(thread.name)}", description, ZINC, standard=True, fastener=True)
    return Plate(hexagon(thread.across_flats), lock_nut_height(thread), (circle(thread.diameter),), label=label)


def washer(thread: Thread) -> Turned:
    label = bought(f"washer_{size_name(thread.name)}", f"Washer {thread}, ISO 7089", ZINC, standard=True, fastener=True)
    bore = (thread.diameter + thread.clearance_hole) / 2
    return Turned(ring(thread.washer_outside, bore, thread.washer_thickness), label=label)

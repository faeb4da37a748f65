"""The parts of a spoked wheel, about z and centred on z = 0."""

import math
from dataclasses import dataclass

from manifold3d import CrossSection, Manifold

from rancang.geometry.outline import Outline, arc, circle, joined, polar, polygon, rectangle, slot
from rancang.geometry.space import frame
from rancang.model.grain import SOLID, Grain, Printed, region
from rancang.model.part import ROUND, RUBBER, Part, bought, size_name
from rancang.solids.kernel import Solid, cut, cylinder, drilled_ring, fuse, placed, revolve, sweep
from rancang.solids.tube import bent_path
from rancang.solids.turned import Drilling, stepped
from rancang.stock.rows import TyreSize

RIM_WALL = 1.8
RIM_DEPTH = 9.0  # from the bead seat in to the spoke bed
RIM_FLANGE = 6.0
CASING = 3.0
WHEEL_FACETS = 144
SPOKE = 2.0
NIPPLE, NIPPLE_HEAD, NIPPLE_LENGTH = 4.0, 6.0, 10.0
SPOKE_HOLE, NIPPLE_HOLE = 2.6, 4.5
FLANGE = 3.0
ELBOW = 1.5  # radius of a spoke's bend
ELBOW_HEIGHT = FLANGE / 2 + ELBOW + 0.8


def printed_width(tyre: TyreSize) -> float:
    """A model's wheel has flat sides, to lie on the bed."""
    return 0.8 * tyre.width


def rim_width(tyre: TyreSize) -> float:
    """Between the flanges."""
    return 2 * round(0.25 * tyre.width) + 1


@dataclass(frozen=True)
class Tyre(Part):
    """A hollow casing whose beads sit on the rim. Its inside is faceted, which halves its mesh."""

    size: TyreSize

    def profile(self) -> Outline:
        size, half = self.size, rim_width(self.size) / 2
        seat, radius = size.bead_seat / 2, size.width / 2
        centre = complex(size.radius - radius)
        leaves = complex(seat + RIM_FLANGE + 0.5, half)
        # The round of the casing ends above the rim's flange, and a straight wall comes in from there.
        touch = math.degrees(math.acos((leaves.real + 0.12 * size.width - centre.real) / radius))
        return joined(
            [
                (complex(seat, -half),),
                (leaves.conjugate(),),
                arc(centre, radius, -touch, touch),
                (leaves,),
                (complex(seat, half),),
                (complex(seat, half - CASING),),
                (leaves + 1 - 1j * CASING,),
                *((centre + polar(radius - CASING, touch * step / 2),) for step in (2, 1, 0, -1, -2)),
                (leaves.conjugate() + 1 + 1j * CASING,),
                (complex(seat, CASING - half),),
            ]
        )

    def build(self) -> Solid:
        return revolve(self.profile())

    def printed(self, grain: Grain) -> Printed:
        size, half = self.size, printed_width(self.size) / 2
        casing = region(circle(size.width, complex(size.radius - size.width / 2)))
        bead = region(rectangle(size.width / 2, half, complex(size.bead_seat / 2 + size.width / 4)))
        between_flats = region(rectangle(2 * size.outside, 2 * half))
        return Printed(((casing + bead) ^ between_flats).revolve(WHEEL_FACETS), SOLID)

    @property
    def symmetry(self) -> int:
        return ROUND


def tyre_part(size: TyreSize) -> Tyre:
    name, description = f"tyre_{size_name(size.name)}", f"Tyre {size} with inner tube and rim tape"
    return Tyre(
        size, label=bought(name, description, RUBBER, material="rubber", mass=size.mass, standard=True, flexible=True)
    )


@dataclass(frozen=True)
class Rim(Part):
    """A single-wall rim, drilled along each spoke. The drillings are those of the first of `repeats` sectors."""

    tyre: TyreSize
    drillings: tuple[Drilling, ...] = ()
    repeats: int = 1

    def profile(self) -> Outline:
        seat, half = self.tyre.bead_seat / 2, rim_width(self.tyre) / 2
        bed, well = seat - RIM_DEPTH, min(5.5, half - 2.5)
        side = [
            complex(bed, well + 1),
            complex(seat - RIM_WALL - 1, half + RIM_WALL),
            complex(seat + RIM_FLANGE, half + RIM_WALL),
            complex(seat + RIM_FLANGE, half),
            complex(seat, half),
            complex(seat, max(half - CASING - 0.5, well + 0.5)),
            complex(bed + RIM_WALL, well),
        ]
        return polygon(*side, *(spot.conjugate() for spot in reversed(side)))

    def build(self) -> Solid:
        tools = [drilling.tool() for drilling in self.drillings]
        if self.repeats == 1:
            return cut(revolve(self.profile()), tools)
        return drilled_ring(self.profile(), tools, self.repeats)

    def printed(self, grain: Grain) -> Printed:
        """With its spokes, as blades as wide as the tyre, so that the wheel prints lying flat."""
        outer, half = self.tyre.bead_seat / 2 + RIM_FLANGE, printed_width(self.tyre) / 2
        inner, spoke = outer - max(RIM_FLANGE + RIM_DEPTH, grain.strut), max(1.05 * grain.wall, 2 * SPOKE)
        count = next((count for count in (18, 12, 9) if math.pi * inner / count > 6 * spoke), 6)
        face = CrossSection.circle(outer, WHEEL_FACETS) - CrossSection.circle(inner, WHEEL_FACETS)
        for number in range(count):
            face += region(slot(0j, polar(inner, 360 * number / count), spoke))
        return Printed(face.extrude(2 * half).translate((0, 0, -half)), f"Given {count} thick spokes")

    @property
    def symmetry(self) -> int:
        return self.repeats


@dataclass(frozen=True)
class Spoke(Part):
    """With its nipple. Its head is under a flange centred on z = 0, and it meets the rim at `end`, in the xz plane.

    `seat` is how far beyond `end` the nipple's head begins.
    """

    end: complex
    seat: float

    def build(self) -> Solid:
        elbow = 1j * ELBOW_HEIGHT
        along = (self.end - elbow) / abs(self.end - elbow)
        wire = sweep(bent_path((-0.5j * FLANGE, elbow, self.end - NIPPLE_LENGTH * along), ELBOW), SPOKE)
        head = cylinder(2 * SPOKE, (0, 0, -FLANGE / 2 - 1), (0, 0, -FLANGE / 2))
        steps = [(-NIPPLE_LENGTH, NIPPLE), (self.seat, NIPPLE_HEAD)]
        nipple = revolve(stepped(steps, [(-NIPPLE_LENGTH, 0)], self.seat + 1.5))
        at_rim = frame((self.end.real, 0, self.end.imag), (along.real, 0, along.imag), (0, 1, 0))
        return fuse(wire, head, placed(nipple, at_rim), glued=True)

    def printed(self, grain: Grain) -> Printed:
        return Printed(Manifold())  # the rim draws fewer and thicker ones

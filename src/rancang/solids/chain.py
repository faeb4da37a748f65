"""The two links of a roller chain. Each runs from the origin to +x, centred on z = 0."""

import math
from dataclasses import dataclass

from rancang.geometry.outline import Outline, arc, circle, joined, polar, slot
from rancang.model.grain import Grain, Printed
from rancang.model.part import Part
from rancang.solids.kernel import Solid, extrude, fuse
from rancang.stock.rows import Chain

PIN_PLAY = 0.1
SIDE_PLAY = 0.05  # in plate thicknesses, between an inner and an outer plate
OUTER_HEIGHT = 0.87  # of the inner plate's
WAIST_ANGLE = 18.0


def _plate(pitch: float, height: float) -> Outline:
    """A figure of eight: two eyes, joined by hollow arcs that are tangent to them."""
    radius, leaves = min(height, 0.96 * pitch) / 2, 90 - WAIST_ANGLE
    waist = pitch / 2 / math.cos(math.radians(leaves)) - radius
    centre = polar(radius + waist, leaves)
    return joined(
        [
            arc(0j, radius, leaves, 360 - leaves),
            arc(centre.conjugate(), waist, 180 - leaves, leaves),
            arc(complex(pitch), radius, leaves - 180, 180 - leaves),
            arc(centre, waist, -leaves, leaves - 180),
        ]
    )


@dataclass(frozen=True)
class _Link(Part):
    chain: Chain

    def printed(self, grain: Grain) -> Printed:
        chain = self.chain
        half = max(chain.pin_length, grain.strut) / 2
        outline = slot(0j, complex(chain.pitch), max(chain.plate_height, grain.strut))
        return Printed(grain.slab(outline, -half, half).body, "Joined into one band")


@dataclass(frozen=True)
class InnerLink(_Link):
    """Two plates with their bushes and rollers."""

    def build(self) -> Solid:
        chain, half = self.chain, self.chain.inner_width / 2
        centres = (0j, complex(chain.pitch))
        holes = [circle(chain.pin + PIN_PLAY, centre) for centre in centres]
        outline = _plate(chain.pitch, chain.plate_height)
        plates = [extrude(outline, z, z + chain.plate_thickness, holes) for z in (half, -half - chain.plate_thickness)]
        rollers = [
            extrude(circle(chain.roller, centre), -half, half, [hole])
            for centre, hole in zip(centres, holes, strict=True)
        ]
        return fuse(*plates, *rollers)


@dataclass(frozen=True)
class OuterLink(_Link):
    """Two plates with their pins."""

    def build(self) -> Solid:
        chain, thickness = self.chain, self.chain.plate_thickness
        half = chain.inner_width / 2 + (1 + SIDE_PLAY) * thickness
        outline = _plate(chain.pitch, OUTER_HEIGHT * chain.plate_height)
        plates = [extrude(outline, z, z + thickness) for z in (half, -half - thickness)]
        pins = [extrude(circle(chain.pin, x), -chain.pin_length / 2, chain.pin_length / 2) for x in (0, chain.pitch)]
        return fuse(*plates, *pins)

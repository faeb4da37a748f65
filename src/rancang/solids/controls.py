"""Bought brake parts, as envelopes."""

from dataclasses import dataclass

from rancang.geometry.outline import circle, hull, polygon
from rancang.geometry.space import frame
from rancang.sizing.brake import DiscBrake
from rancang.solids.kernel import Solid, cut, cylinder, extrude, fuse, placed
from rancang.solids.part import Part

PAD_GAP = 0.3
LEVER_CLAMP = 16.0


@dataclass(frozen=True)
class Caliper(Part):
    """About the wheel's axis, astride the disc on +x. Its mounting face is on z = 0, and the disc starts at `inset`."""

    brake: DiscBrake
    inset: float
    bolt: float

    def build(self) -> Solid:
        brake, rim = self.brake, self.brake.diameter / 2
        outline = hull((complex(rim - 6), 14), *((bolt, 7.5) for bolt in brake.caliper_bolts))
        holes = [circle(self.bolt, bolt) for bolt in brake.caliper_bolts]
        body = extrude(outline, 0, 2 * self.inset + brake.thickness, holes)
        gap = cylinder(brake.diameter + 4, (0, 0, self.inset - PAD_GAP), (0, 0, self.inset + brake.thickness + PAD_GAP))
        return cut(body, [gap])


@dataclass(frozen=True)
class BrakeLever(Part):
    """Clamped round a bar along z, from z = 0 up. The blade stands out towards +x and reaches along +z."""

    bar: float

    def build(self) -> Solid:
        radius = self.bar / 2
        clamp = extrude(hull((0j, radius + 4), (complex(radius + 26), 8)), 0, LEVER_CLAMP, [circle(self.bar)])
        side = polygon(*(radius + spot for spot in (16 + 8j, 30 + 8j, 44 + 36j, 52 + 122j, 46 + 122j, 35 + 42j)))
        return fuse(clamp, placed(extrude(side, -4, 4), frame((0, 0, 0), (0, -1, 0))))

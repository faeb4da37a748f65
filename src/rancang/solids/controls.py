"""Bought parts of the brakes and the steering, as envelopes."""

from dataclasses import dataclass, replace

from manifold3d import Manifold

from rancang.elements.brake import DiscBrake
from rancang.geometry.outline import Outline, circle, hull, polar, polygon, sector, slot
from rancang.geometry.space import SIDE_VIEW, Point
from rancang.model.grain import Grain, Printed
from rancang.model.part import Part
from rancang.solids.kernel import Solid, cut, cylinder, extrude, fuse, placed
from rancang.solids.turned import Drilling, with_drilling

PAD_GAP, ADAPTER_GAP = 0.3, 0.8
CABLE_SIDE = 40.0  # of a cable caliper, out from its disc; from memory and unverified
LEVER_CLAMP, BLADE = 16.0, 8.0


@dataclass(frozen=True)
class Caliper(Part):
    """About the wheel's axis, astride the disc on +x. Its mounting face is on z = 0, and the disc starts at `inset`."""

    brake: DiscBrake
    inset: float
    bolt: float

    @property
    def outline(self) -> Outline:
        return hull((complex(self.brake.diameter / 2 - 6), 14), *((bolt, 7.5) for bolt in self.brake.caliper_bolts))

    def printed(self, grain: Grain) -> Printed:
        return grain.slab(self.outline, 0, 2 * self.inset + self.brake.thickness)

    def build(self) -> Solid:
        brake = self.brake
        holes = [circle(self.bolt, bolt) for bolt in brake.caliper_bolts]
        body = extrude(self.outline, 0, 2 * self.inset + brake.thickness, holes)
        gap = cylinder(brake.diameter + 4, (0, 0, self.inset - PAD_GAP), (0, 0, self.inset + brake.thickness + PAD_GAP))
        return cut(body, [gap])


@dataclass(frozen=True)
class AdaptedCaliper(Caliper):
    """A caliper on an adapter, which reaches its bolts between the disc and the mount."""

    @property
    def outline(self) -> Outline:
        return slot(polar(self.brake.diameter / 2 - 3, -12), polar(self.brake.diameter / 2 - 3, 12), 32)

    @property
    def adapter(self) -> Outline:
        return hull((complex(self.brake.diameter / 2 - 3), 10), *((bolt, 6.5) for bolt in self.brake.caliper_bolts))

    def build(self) -> Solid:
        brake, back = self.brake, self.inset - ADAPTER_GAP
        body = fuse(extrude(self.adapter, 0, back), extrude(self.outline, 2, 2 * self.inset + brake.thickness))
        gap = cylinder(brake.diameter + 8, (0, 0, self.inset - PAD_GAP), (0, 0, self.inset + brake.thickness + PAD_GAP))
        holes = [
            cylinder(self.bolt, (at.real, at.imag, -1), (at.real, at.imag, back + 0.5)) for at in brake.caliper_bolts
        ]
        return cut(body, [gap, *holes])


@dataclass(frozen=True)
class CableCaliper(AdaptedCaliper):
    """Its moving pad's barrel stands out past the edge of the mount, and ends in the arm that the cable pulls."""

    def build(self) -> Solid:
        at, back = complex(self.brake.pad_radius + 3, 3), self.inset - CABLE_SIDE
        return fuse(super().build(), extrude(circle(20, at), back, 3), extrude(circle(36, at), back, back + 11))


@dataclass(frozen=True)
class BrakeLever(Part):
    """Clamped round a bar along z, from z = 0 up. The blade stands out towards +x and reaches along +z."""

    bar: float
    drillings: tuple[Drilling, ...] = ()

    @property
    def clamp(self) -> Outline:
        return hull((0j, self.bar / 2 + 4), (complex(self.bar / 2 + 26), 8))

    @property
    def blade(self) -> Outline:
        return polygon(*(self.bar / 2 + spot for spot in (16 + 8j, 30 + 8j, 44 + 36j, 52 + 122j, 46 + 122j, 35 + 42j)))

    def build(self) -> Solid:
        clamp = extrude(self.clamp, 0, LEVER_CLAMP, [circle(self.bar)])
        lever = fuse(clamp, placed(extrude(self.blade, -BLADE / 2, BLADE / 2), SIDE_VIEW))
        return cut(lever, [drilling.tool() for drilling in self.drillings])

    def drilled(self, diameter: float, start: Point, end: Point) -> "BrakeLever":
        return replace(self, drillings=with_drilling(self.drillings, diameter, start, end))

    def printed(self, grain: Grain) -> Printed:
        half = max(BLADE, grain.strut) / 2
        blade = grain.slab(self.blade, -half, half)
        body = grain.slab(self.clamp, 0, LEVER_CLAMP).body + blade.body.transform(SIDE_VIEW.matrix[:3])
        return Printed(body, blade.change)


@dataclass(frozen=True)
class ExtensionSpring(Part):
    """Along x, from inside one hook at the origin to inside the other at `length`. The hooks lie in the xy plane."""

    wire: float
    diameter: float
    length: float

    def build(self) -> Solid:
        inner, half = (self.diameter - self.wire) / 2, self.wire / 2
        hook = sector(inner, inner + self.wire, -10, 290)
        hooks = hook.moved(inner), hook.turned(180).moved(self.length - inner)
        ends = (2 * inner + half / 2, 0, 0), (self.length - 2 * inner - half / 2, 0, 0)
        return fuse(cylinder(self.diameter + self.wire, *ends), *(extrude(each, -half, half) for each in hooks))

    def printed(self, grain: Grain) -> Printed:
        return Printed(Manifold())  # it would tie the fork to the frame

"""Parts that are round about z."""

from dataclasses import dataclass, replace

from rancang.geometry.outline import Outline, polygon, rectangle
from rancang.geometry.space import Point
from rancang.model.grain import FACETS, SOLID, THICKENED, Grain, Printed, region
from rancang.model.part import ZINC, Part, from_bar, size_name
from rancang.solids.kernel import Solid, cut, cylinder, revolve
from rancang.stock.rows import Material


@dataclass(frozen=True)
class Drilling:
    diameter: float
    start: Point
    end: Point

    def tool(self) -> Solid:
        return cylinder(self.diameter, self.start, self.end)


def with_drilling(drillings: tuple[Drilling, ...], diameter: float, start: Point, end: Point) -> tuple[Drilling, ...]:
    """In one order, however they were added, so that parts which are drilled alike are equal."""
    return tuple(sorted({*drillings, Drilling(diameter, start, end)}, key=repr))


@dataclass(frozen=True)
class Turned(Part):
    """The profile's x is the radius and its y is z."""

    profile: Outline
    drillings: tuple[Drilling, ...] = ()

    def build(self) -> Solid:
        return cut(revolve(self.profile), [drilling.tool() for drilling in self.drillings])

    def drilled(self, diameter: float, start: Point, end: Point) -> "Turned":
        return replace(self, drillings=with_drilling(self.drillings, diameter, start, end))

    def printed(self, grain: Grain) -> Printed:
        """Filled to its axis."""
        corners = self.profile.points()
        bands = [
            region(polygon(a, b, -b.conjugate(), -a.conjugate()))
            for a, b in zip(corners, corners[1:] + corners[:1], strict=True)
            if a.imag != b.imag and a.real + b.real > 0
        ]
        section, widened = grain.thickened(sum(bands[1:], bands[0]))
        return Printed(section.revolve(FACETS), THICKENED if widened else SOLID)


def stepped(outside: list[tuple[float, float]], inside: list[tuple[float, float]], end: float) -> Outline:
    """A profile from two lists of steps, each the z where it starts and its diameter, that both run to `end`."""

    def side(steps: list[tuple[float, float]]) -> list[complex]:
        ends = [start for start, _ in steps[1:]] + [end]
        spans = [(start, stop, size) for (start, size), stop in zip(steps, ends, strict=True) if stop > start]
        return [complex(size / 2, z) for start, stop, size in spans for z in (start, stop)]

    return polygon(*side(outside), *reversed(side(inside)))


def ring(outside: float, bore: float, length: float) -> Outline:
    """From z = 0 up."""
    return rectangle((outside - bore) / 2, length, complex((outside + bore) / 4, length / 2))


def spacer(bore: float, outside: float, length: float, material: Material) -> Turned:
    description = f"Spacer, {bore:g} x {outside:g} x {length:g}"
    name = f"spacer_{size_name(bore, outside, length)}_{size_name(material.name)}"
    label = replace(from_bar(name, description, material, outside, length, ZINC), standard=True)
    return Turned(ring(outside, bore, length), label=label)

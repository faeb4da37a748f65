"""Closed plane outlines. A point is a complex number, so that turning is multiplying."""

import cmath
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise

# Two points make a line, three an arc, and more a spline. An arc that ends where it began is a circle.
Edge = tuple[complex, ...]
Disc = tuple[complex, float]

SAME_POINT = 1e-6


def polar(radius: float, degrees: float) -> complex:
    return cmath.rect(radius, math.radians(degrees))


def heading(vector: complex) -> float:
    return math.degrees(cmath.phase(vector))


def arc_circle(edge: Edge) -> tuple[complex, float]:
    """An arc's centre and its signed sweep in radians."""
    start, middle, end = edge
    if abs(start - end) < SAME_POINT:
        return (start + middle) / 2, math.tau
    ratio = (end - start) / (middle - start)
    centre = start + (middle - start) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
    sweep = cmath.phase((end - centre) / (start - centre)) % math.tau
    return centre, sweep if ratio.imag > 0 else sweep - math.tau


@dataclass(frozen=True)
class Outline:
    edges: tuple[Edge, ...]

    def mapped(self, change: Callable[[complex], complex]) -> "Outline":
        return Outline(tuple(tuple(change(spot) for spot in edge) for edge in self.edges))

    def moved(self, shift: complex) -> "Outline":
        return self.mapped(lambda spot: spot + shift)

    def turned(self, degrees: float) -> "Outline":
        turn = polar(1, degrees)
        return self.mapped(lambda spot: spot * turn)

    def points(self, step: float = 10.0) -> list[complex]:
        """The corners of a polygon that follows the outline, arcs in steps of at most `step` degrees."""
        corners: list[complex] = []
        for edge in self.edges:
            if len(edge) != 3:
                corners += edge[:-1]
                continue
            centre, sweep = arc_circle(edge)
            count = math.ceil(abs(math.degrees(sweep)) / step - 1e-9)
            corners += [centre + (edge[0] - centre) * cmath.rect(1, sweep * i / count) for i in range(count)]
        return corners

    @property
    def size(self) -> tuple[float, float]:
        corners = self.points()
        xs, ys = [spot.real for spot in corners], [spot.imag for spot in corners]
        return max(xs) - min(xs), max(ys) - min(ys)


def joined(edges: Iterable[Edge]) -> Outline:
    """The given edges in order, with a line across each gap. A lone point stands for a corner."""
    pieces = list(edges)
    closed: list[Edge] = []
    for edge, following in pairwise([*pieces, pieces[0]]):
        if len(edge) > 1:
            closed.append(edge)
        if abs(edge[-1] - following[0]) > SAME_POINT:
            closed.append((edge[-1], following[0]))
    return Outline(tuple(closed))


def polygon(*corners: complex) -> Outline:
    return joined((complex(corner),) for corner in corners)


def arc(centre: complex, radius: float, start: float, end: float) -> Edge:
    """From one angle to another, in degrees."""
    return tuple(centre + polar(radius, angle) for angle in (start, (start + end) / 2, end))


def circle(diameter: float, centre: complex = 0j) -> Outline:
    start = centre + diameter / 2
    return Outline(((start, centre - diameter / 2, start),))


def rectangle(width: float, height: float, centre: complex = 0j, corner: float = 0.0) -> Outline:
    x, y = width / 2 - corner, height / 2 - corner
    return hull(*((centre + complex(a * x, b * y), corner) for a, b in ((1, 1), (-1, 1), (-1, -1), (1, -1))))


def slot(start: complex, end: complex, width: float) -> Outline:
    return hull((start, width / 2), (end, width / 2))


def hexagon(across_flats: float) -> Outline:
    return polygon(*(polar(across_flats / math.sqrt(3), 60 * i) for i in range(6)))


def flatted(diameter: float, across: float) -> Outline:
    """A circle with two flats, which run along x."""
    half = math.degrees(math.asin(across / diameter))
    return joined([arc(0j, diameter / 2, -half, half), arc(0j, diameter / 2, 180 - half, 180 + half)])


def keyed_bore(diameter: float, key_width: float, hub_depth: float) -> Outline:
    """A bore with its keyway towards +x."""
    half = math.degrees(math.asin(key_width / diameter))
    top = diameter / 2 + hub_depth
    corners = [(complex(top, -key_width / 2),), (complex(top, key_width / 2),)]
    return joined([arc(0j, diameter / 2, half, 360 - half), *corners])


def hull(*discs: Disc) -> Outline:
    """The shape of a band stretched round discs, each a centre and a radius. A radius of zero is a corner."""
    first = 0.0123  # a direction in which no two discs are likely to stand out equally far
    current = max(discs, key=lambda disc: (disc[0] * polar(1, -first)).real + disc[1])
    spans: list[tuple[Disc, float, float]] = []
    angle = first
    while True:
        handovers = [
            ((_handover(current, other) - angle + 1e-7) % 360 - 1e-7, -abs(other[0] - current[0]), i)
            for i, other in enumerate(discs)
            if abs(other[0] - current[0]) > abs(other[1] - current[1]) + SAME_POINT
        ]
        if not handovers:
            return circle(2 * current[1], current[0])
        turn, _, index = min(handovers, key=lambda found: (round(found[0], 6), found[1]))
        if angle + turn > first + 360:
            break
        spans.append((current, angle, angle + turn))
        current, angle = discs[index], angle + turn
    spans[0] = (current, angle - 360, spans[0][2])
    return joined(
        arc(centre, radius, start, end) if radius * (end - start) > 1e-3 else (centre + polar(radius, end),)
        for (centre, radius), start, end in spans
    )


def _handover(disc: Disc, other: Disc) -> float:
    """The outward direction at which the band leaves one disc for another."""
    gap = other[0] - disc[0]
    return heading(gap) - math.degrees(math.acos((disc[1] - other[1]) / abs(gap)))


def sector(inner: float, outer: float, start: float, end: float) -> Outline:
    """A piece of a ring, between two angles."""
    return joined([arc(0j, outer, start, end), arc(0j, inner, end, start)])


def splined(teeth: int, minor: float, major: float, width: float) -> Outline:
    """A circle with straight-sided teeth, one of them on +x."""
    root, tip = (math.degrees(math.asin(width / diameter)) for diameter in (minor, major))
    pitch = 360 / teeth
    return joined(
        edge
        for middle in (pitch * tooth for tooth in range(teeth))
        for edge in (
            arc(0j, major / 2, middle - tip, middle + tip),
            arc(0j, minor / 2, middle + root, middle + pitch - root),
        )
    )


def crossing(first: Disc, second: Disc) -> complex:
    """Where two circles cross, on the left of the way from the first to the second."""
    (start, near), (end, far) = first, second
    cosine = (near**2 + abs(end - start) ** 2 - far**2) / (2 * near * abs(end - start))
    return start + polar(near, heading(end - start) + math.degrees(math.acos(min(max(cosine, -1), 1))))

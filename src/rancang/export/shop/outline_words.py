"""Outlines about the origin, as a drawing words them."""

import math
from collections.abc import Callable, Sequence

from rancang.export.shop.paper import figure
from rancang.geometry.outline import Edge, Outline, arc_circle, heading

OFF_AXIS = 1e-3


def _rings(outline: Outline) -> dict[float, list[Edge]] | None:
    """Its arcs by their diameter, if they are all about the origin."""
    rings: dict[float, list[Edge]] = {}
    for edge in outline.edges:
        if len(edge) > 3 or (len(edge) == 3 and abs(arc_circle(edge)[0]) > OFF_AXIS):
            return None
        if len(edge) == 3:
            rings.setdefault(round(2 * abs(edge[0]), 3), []).append(edge)
    return rings


def diameter_of(outline: Outline) -> float | None:
    return abs(outline.edges[0][0] - outline.edges[0][1]) if len(outline.edges) == 1 else None


def profile_words(outline: Outline) -> tuple[float, str] | None:
    """The diameter and the words of a circle, a keyed bore, a pair of flats or a spline."""
    rings, sides = _rings(outline) or {}, len(outline.edges)
    size = max(rings, default=0)
    lines = [edge for edge in outline.edges if len(edge) == 2]
    if len(rings) == 1 and sides == 1:
        return size, f"Ø{figure(size)}"
    if len(rings) == 1 and len(lines) == 3:
        top = max(lines, key=lambda line: abs(sum(line)))
        width, reach = abs(top[0] - top[1]), abs(sum(top)) / 2 + size / 2
        return size, f"Ø{figure(size)} H7, keyway {figure(width)} JS9 to {figure(reach)}"
    if len(rings) == 1 and len(lines) == 2:
        return size, f"Ø{figure(size)}, {figure(abs(sum(lines[0])))} across flats"
    if len(rings) == 2 and len(rings[size]) > 2:
        tooth = rings[size][0]
        sizes = f"{len(rings[size])} × {figure(min(rings))} × {figure(size)} × {figure(abs(tooth[0] - tooth[2]))}"
        return size, f"Ø{figure(size)} spline, {sizes}"
    if len(rings) == 2 and abs(arc_circle(rings[min(rings)][0])[1]) > math.pi:
        lobe = rings[size][0]
        sweep, at = figure(abs(math.degrees(arc_circle(lobe)[1])), 1), figure(heading(lobe[1]) % 360, 1)
        return min(rings), f"Ø{figure(min(rings))}, with a lobe to Ø{figure(size)}, {sweep}° wide at {at}°"
    return None


def pattern_words(outlines: Sequence[Outline], named: Callable[[float], str]) -> list[str] | None:
    """Of circles and sectors round the origin; None if there are other shapes. `named` words a diameter."""
    alike: dict[str, list[float]] = {}
    for outline in outlines:
        if diameter := diameter_of(outline):
            centre = arc_circle(outline.edges[0])[0]
            text = f"{named(diameter)} on Ø{figure(2 * abs(centre))}"
        elif (rings := _rings(outline)) and len(rings) == 2:
            arc = rings[max(rings)][0]
            centre, sweep = arc[1], figure(abs(math.degrees(arc_circle(arc)[1])), 1)
            text = f"raised sector of {sweep}°, Ø{figure(min(rings))} to Ø{figure(max(rings))}"
        else:
            return None
        alike.setdefault(text, []).append(round(heading(centre), 1) % 360)
    return [
        f"{len(angles)} × {text}, at {', '.join(f'{figure(angle, 1)}°' for angle in sorted(angles))}"
        for text, angles in alike.items()
    ]

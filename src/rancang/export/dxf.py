"""Outlines as DXF, in mm: closed polylines of lines and arcs, which is what a cutter takes."""

import io
import math
from collections.abc import Iterable, Iterator

import numpy as np
from ezdxf import units
from ezdxf._options import options
from ezdxf.filemanagement import new

from rancang.geometry.outline import SAME_POINT, Edge, Outline, arc_circle

SPLINE_STEPS = 4  # between each two of a curve's points


def _corners(edge: Edge) -> Iterator[tuple[complex, float]]:
    """Each with the bulge of the piece that starts there."""
    if len(edge) == 2:
        yield edge[0], 0.0
    elif len(edge) == 3:
        sweep = arc_circle(edge)[1]
        whole_circle = abs(edge[0] - edge[2]) < SAME_POINT
        yield from ((edge[0], 1.0), (edge[1], 1.0)) if whole_circle else ((edge[0], math.tan(sweep / 4)),)
    else:
        from scipy.interpolate import CubicSpline  # slow to load, and only gears need it

        along = np.concatenate([[0], np.cumsum(np.abs(np.diff(edge)))])
        steps = np.interp(np.arange(0, len(edge) - 1, 1 / SPLINE_STEPS), np.arange(len(edge)), along)
        yield from ((complex(spot), 0.0) for spot in CubicSpline(along, edge)(steps))


def dxf_text(outlines: Iterable[Outline]) -> bytes:
    was = options.write_fixed_meta_data_for_testing
    options.write_fixed_meta_data_for_testing = True  # no dates or GUIDs
    try:
        document, text = new(units=units.MM), io.StringIO()
        for outline in outlines:
            corners = [(spot.real, spot.imag, 0, 0, bulge) for edge in outline.edges for spot, bulge in _corners(edge)]
            # All at once: add_lwpolyline copies the whole array for each point.
            document.modelspace().add_lwpolyline((), close=True).lwpoints.extend(corners)
        # Left to itself, ezdxf lists these in a set's order, which differs from one run to the next.
        for kind in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(kind)
        document.write(text)
    finally:
        options.write_fixed_meta_data_for_testing = was
    return text.getvalue().encode()

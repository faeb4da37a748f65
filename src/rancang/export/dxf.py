"""Outlines as DXF, in mm: closed polylines of lines and arcs, which is what a cutter takes."""

import math
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
from ezdxf import units
from ezdxf.filemanagement import new
from scipy.interpolate import CubicSpline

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
        along = np.concatenate([[0], np.cumsum(np.abs(np.diff(edge)))])
        steps = np.interp(np.arange(0, len(edge) - 1, 1 / SPLINE_STEPS), np.arange(len(edge)), along)
        yield from ((complex(spot), 0.0) for spot in CubicSpline(along, edge)(steps))


def write_dxf(outlines: Iterable[Outline], path: Path) -> None:
    document = new(units=units.MM)
    for outline in outlines:
        corners = [(spot.real, spot.imag, bulge) for edge in outline.edges for spot, bulge in _corners(edge)]
        document.modelspace().add_lwpolyline(corners, format="xyb", close=True)
    document.saveas(path)

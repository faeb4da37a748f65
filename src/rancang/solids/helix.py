"""A wire wound on a helix, as exact surfaces joined edge to edge.

The kernel's own sweep makes one long face, on which a cut can fail without saying so.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal, TColStd_Array2OfReal

from rancang.solids.kernel import Solid, box, cut

ARCS = 4  # each way, in a face
POLES = 2 * ARCS + 1

# Turns from the start of the wire, and the height of its centre there.
Station = tuple[float, float]


def _arc_poles(sweep: float) -> list[tuple[float, float]]:
    """For a rational circle: each pole's angle, and how far out it stands, which is one over its weight."""
    half = sweep / ARCS / 2
    return [(number * half, 1 / math.cos(half) if number % 2 else 1) for number in range(POLES)]


def _skin(diameter: float, wire: float, start: Station, end: Station) -> cq.Face:
    poles, weights = TColgp_Array2OfPnt(1, POLES, 1, POLES), TColStd_Array2OfReal(1, POLES, 1, POLES)
    for i, (along, outwards) in enumerate(_arc_poles(math.tau * (end[0] - start[0]))):
        angle, height = math.tau * start[0] + along, start[1] + (end[1] - start[1]) * i / (POLES - 1)
        for j, (around, bulge) in enumerate(_arc_poles(math.tau)):
            radius = outwards * (diameter - wire * bulge * math.sin(around)) / 2
            z = height + wire / 2 * bulge * math.cos(around)
            poles.SetValue(i + 1, j + 1, gp_Pnt(radius * math.cos(angle), radius * math.sin(angle), z))
            weights.SetValue(i + 1, j + 1, 1 / (outwards * bulge))
    knots, repeats = TColStd_Array1OfReal(1, ARCS + 1), TColStd_Array1OfInteger(1, ARCS + 1)
    for number in range(ARCS + 1):
        knots.SetValue(number + 1, number)
        repeats.SetValue(number + 1, 3 if number in (0, ARCS) else 2)
    surface = Geom_BSplineSurface(poles, weights, knots, knots, repeats, repeats, 2, 2)
    return cq.Face(BRepBuilderAPI_MakeFace(surface, 1e-7).Face())


def ground_coil(diameter: float, wire: float, stations: Sequence[Station], length: float) -> Solid:
    """About z, ground flat at 0 and at `length`. Stations are at most half a turn apart; an end turn has three."""
    skins = [_skin(diameter, wire, start, end) for start, end in pairwise(stations)]

    def centre(station: Station) -> cq.Vector:
        angle = math.tau * station[0]
        return cq.Vector(diameter / 2 * math.cos(angle), diameter / 2 * math.sin(angle), station[1])

    def cap(skin: cq.Face, station: Station) -> cq.Face:
        rings = (edge for edge in skin.Edges() if edge.IsClosed())
        ring = min(rings, key=lambda edge: (edge.Center() - centre(station)).Length)
        return cq.Face.makeFromWires(cq.Wire.assembleEdges([ring]))

    def ground(turn: list[cq.Face], ends: Sequence[Station], waste_from: float, joint: Station) -> list[cq.Face]:
        whole = Solid.makeSolid(cq.Shell.makeShell([*turn, cap(turn[0], ends[0]), cap(turn[1], ends[2])]))
        waste = box((-diameter, -diameter, waste_from), (diameter, diameter, waste_from + 2 * wire))
        return [face for face in cut(whole, [waste]).Faces() if (face.Center() - centre(joint)).Length > wire / 100]

    bottom = ground(skins[:2], stations[:3], -2 * wire, stations[2])
    top = ground(skins[-2:], stations[-3:], length, stations[-3])
    return Solid.makeSolid(cq.Shell.makeShell([*bottom, *skins[2:-2], *top]))

"""Flat faces from outlines, put together directly: CadQuery's general route sorts and heals what is in order."""

import numpy as np
from OCP.BRep import BRep_Builder
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace, BRepBuilderAPI_MakeVertex
from OCP.GC import GC_MakeArcOfCircle, GC_MakeCircle
from OCP.GeomAPI import GeomAPI_Interpolate
from OCP.gp import gp_Dir, gp_Pln, gp_Pnt
from OCP.TColgp import TColgp_HArray1OfPnt
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Vertex, TopoDS_Wire

from rancang.geometry.outline import Outline

NORMAL = gp_Dir(0, 0, 1)


def _edge(points: list[gp_Pnt], start: TopoDS_Vertex, end: TopoDS_Vertex) -> TopoDS_Edge:
    if len(points) == 2:
        return BRepBuilderAPI_MakeEdge(start, end).Edge()
    if len(points) == 3:
        curve = GC_MakeArcOfCircle(*points).Value()
    else:
        through = TColgp_HArray1OfPnt(1, len(points))
        for number, point in enumerate(points, 1):
            through.SetValue(number, point)
        spline = GeomAPI_Interpolate(through, False, 1e-6)
        spline.Perform()
        curve = spline.Curve()
    return BRepBuilderAPI_MakeEdge(curve, start, end, curve.FirstParameter(), curve.LastParameter()).Edge()


def _wire(outline: Outline, z: float, anticlockwise: bool) -> TopoDS_Wire:
    builder, wire, edges = BRep_Builder(), TopoDS_Wire(), outline.edges
    builder.MakeWire(wire)
    if len(edges) == 1:
        centre, radius = (edges[0][0] + edges[0][1]) / 2, abs(edges[0][0] - edges[0][1]) / 2
        builder.Add(
            wire,
            BRepBuilderAPI_MakeEdge(GC_MakeCircle(gp_Pnt(centre.real, centre.imag, z), NORMAL, radius).Value()).Edge(),
        )
        area = 1.0
    else:
        starts = [gp_Pnt(edge[0].real, edge[0].imag, z) for edge in edges]
        corners = [BRepBuilderAPI_MakeVertex(start).Vertex() for start in starts]
        for number, edge in enumerate(edges):
            following = (number + 1) % len(edges)
            points = [starts[number], *(gp_Pnt(spot.real, spot.imag, z) for spot in edge[1:-1]), starts[following]]
            builder.Add(wire, _edge(points, corners[number], corners[following]))
        path = np.array(outline.points())
        area = (path.conjugate() * np.roll(path, -1)).imag.sum()
    wire.Closed(True)
    return wire if (area > 0) == anticlockwise else TopoDS.Wire(wire.Reversed())


def flat_face(outline: Outline, holes: tuple[Outline, ...], z: float) -> TopoDS_Face:
    face = BRepBuilderAPI_MakeFace(gp_Pln(gp_Pnt(0, 0, z), NORMAL), _wire(outline, z, anticlockwise=True), False)
    for hole in holes:
        face.Add(_wire(hole, z, anticlockwise=False))
    return face.Face()

"""Where a point lies on a part: on a named face, or beside a sharp inside corner."""

import math

import numpy as np
from numpy.typing import NDArray

from rancang.elements.study import Band, Face
from rancang.geometry.space import Array, unit
from rancang.solids.kernel import Solid

SHARP = 20.0  # degrees between two faces
STEP = 0.1  # between the points that stand for a corner
PROBE = 0.02


def inside_corners(solid: Solid) -> Array:
    """Points along every sharp edge where the faces fold inwards. Elastic stress has no finite value there."""
    points = []
    for edge in solid.Edges():
        faces = edge.ancestors(solid, "Face").Faces()
        if len(faces) != 2 or edge.Length() < PROBE:
            continue
        middle = edge.positionAt(0.5)
        first, second = (each.normalAt(middle) for each in faces)
        sharp = first.dot(second) < math.cos(math.radians(SHARP))
        if sharp and solid.isInside(middle + (first - second).normalized() * PROBE):
            shares = np.linspace(0, 1, 2 + int(edge.Length() / STEP)).tolist()
            points += [spot.toTuple() for spot in edge.positions(shares)]
    return np.array(points).reshape(-1, 3)


def lies_on(face: Face, points: Array, within: float) -> NDArray[np.bool_]:
    found = np.zeros(len(points), bool)
    for area in face.areas:
        if isinstance(area, Band):
            axis, offset = unit(np.subtract(area.end, area.start)), points - area.start
            along = offset @ axis
            radius = np.linalg.norm(offset - np.outer(along, axis), axis=1)
            beside = (along > -within) & (along < math.dist(area.start, area.end) + within)
            found |= beside & (np.abs(radius - area.diameter / 2) < within)
        else:
            found |= (np.abs(points - area.centre) < np.divide(area.size, 2) + within).all(axis=1)
    return found

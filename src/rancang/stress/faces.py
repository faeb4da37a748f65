"""Named faces on a mesh, and tractions that spread a force and a moment over one."""

import math
from typing import Any

import ngsolve as ng
import numpy as np

from rancang.elements.study import Band, Face, Patch
from rancang.geometry.space import Array, Point, unit
from rancang.text.errors import InputError

TOLERANCE = 0.15  # a curved element strays a little from its face
ALIGNED = 0.9
ORDER = 10  # of integration; high, because a face may end part way across an element

PLACE = ng.CF((ng.x, ng.y, ng.z))
NORMAL = ng.specialcf.normal(3)


def _vector(values: Point | Array) -> Any:
    return ng.CF(tuple(map(float, values)))


def _within(value: Any, reach: float) -> Any:
    return ng.IfPos(reach**2 - value * value, 1, 0)


def _on_band(band: Band) -> Any:
    axis, offset = _vector(unit(np.subtract(band.end, band.start))), PLACE - _vector(np.add(band.start, band.end) / 2)
    radius = ng.Norm(offset - (offset * axis) * axis)
    beside = _within(offset * axis, math.dist(band.start, band.end) / 2)
    return beside * _within(radius - band.diameter / 2, TOLERANCE) * _within(NORMAL * axis, 1 - ALIGNED)


def _on_patch(patch: Patch) -> Any:
    inside = [_within(PLACE[i] - patch.centre[i], max(patch.size[i] / 2, TOLERANCE)) for i in range(3)]
    return math.prod(inside) * ng.IfPos(NORMAL * _vector(patch.facing) - ALIGNED, 1, 0)


def spread_over(space: Any, face: Face, bearing: Point | None = None) -> tuple[Array, Array]:
    """The face's middle, and the nodal loads of a unit force along each axis and a unit moment about each.

    The same six rows, applied to a displacement, give the face's average motion.
    """
    mesh = space.mesh
    weight: Any = sum(_on_band(area) if isinstance(area, Band) else _on_patch(area) for area in face.areas)
    if bearing:
        facing = -NORMAL * _vector(unit(bearing))
        weight *= ng.IfPos(facing, facing, 0)
    weight = weight.Compile()
    areas = ng.Integrate(weight, mesh, ng.BND, order=ORDER, element_wise=True).NumPy()
    if areas.sum() <= 0:
        raise InputError(f"the part has no face where its study puts the {face.name}")
    rule = {ng.TRIG: ng.IntegrationRule(ng.TRIG, ORDER)}
    surface = ng.ds(intrules=rule, definedonelements=ng.BitArray((areas > 0).tolist()))

    def integral(function: Any) -> float:
        return float(ng.Integrate(weight * function * surface, mesh))

    centre = np.array([integral(PLACE[i]) for i in range(3)]) / areas.sum()
    axes = [_vector(axis) for axis in np.eye(3)]
    motions = [*axes, *(ng.Cross(axis, PLACE - _vector(centre)) for axis in axes)]
    forms = [ng.LinearForm(weight * motion * space.TestFunction() * surface).Assemble() for motion in motions]
    resultants = [[integral(one * other) for other in motions] for one in motions]
    return centre, np.asarray(np.linalg.solve(resultants, [form.vec.FV().NumPy() for form in forms]))

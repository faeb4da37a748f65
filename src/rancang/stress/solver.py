"""Meshing with Netgen, and linear elasticity on second-order tetrahedra with NGSolve."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import ngsolve as ng
import numpy as np
from netgen import meshing, occ

from rancang.elements.frame_model import FREEDOMS
from rancang.elements.study import Study
from rancang.geometry.space import Array, Point
from rancang.stress.faces import spread_over
from rancang.stress.field import EDGES, Action, Field, Indices
from rancang.text.errors import InputError

PER_RADIUS = 1.5  # elements along a length of one radius, on a curved face
CUBES = 700  # of an element's size that would fill the part
MOST_UNKNOWNS = 600_000
RETRIES = (1, 1.25, 1.6)  # flat facets can cut across a shallow groove, so a failed mesh is tried again finer
PINCHED = 0.3  # the least that curving may leave of the volume at any node of an element
# The part floats on springs this soft, so that its matrix can be factored before the supports are applied.
SPRINGS = 1e-7
CORNERS = np.array([(1, 0, 0), (0, 1, 0), (0, 0, 1), (0, 0, 0)], float)  # of NGSolve's reference element
NODES = np.array([*CORNERS, *((CORNERS[a] + CORNERS[b]) / 2 for a, b in EDGES)])
GAUSS_POINTS = 0.25 + (CORNERS - 0.25) / 5**0.5


def solve(step: Path, study: Study, fineness: float, spots: Sequence[tuple[Point, float]] = ()) -> Field:
    """`spots` are places, each with the size of element wanted there."""
    mesh = _mesh(step, fineness, spots)
    space = ng.VectorH1(mesh, order=2)
    if space.ndof > MOST_UNKNOWNS:
        raise InputError(f"its mesh has {space.ndof} unknowns, and the limit is {MOST_UNKNOWNS}")
    with ng.TaskManager():
        displacement, reactions, loads = _displace(space, study)
        tensor = _stress(study, ng.Sym(ng.Grad(displacement)))
        stress = ng.CF(tuple(tensor[pair] for pair in ((0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (2, 0))))
        motion = _sampled(mesh, ng.CF((ng.x, ng.y, ng.z, displacement)), NODES)
        cells, values = _at_nodes(mesh, np.concatenate([motion, _stress_at_nodes(mesh, stress)], axis=2))
    return Field(values[:, :3], cells, values[:, 3:6], values[:, 6:], reactions, loads)


def _mesh(step: Path, fineness: float, spots: Sequence[tuple[Point, float]]) -> Any:
    ng.ngsglobals.msg_level = 0
    geometry = occ.OCCGeometry(str(step))
    size = (geometry.shape.solids[0].mass / CUBES) ** (1 / 3) / fineness
    for finer in RETRIES:
        per_radius = PER_RADIUS * fineness * finer
        settings = meshing.MeshingParameters(maxh=size, curvaturesafety=per_radius, grading=0.4 / fineness)
        for spot, wanted in spots:
            settings.RestrictH(*spot, wanted)
        try:
            mesh = ng.Mesh(geometry.GenerateMesh(settings))
        except meshing.NgException as error:
            cause = error
        else:
            _curve(mesh)
            return mesh
    raise InputError(f"it could not be meshed ({cause})")


def _curve(mesh: Any) -> None:
    """Onto the solid's faces, except that an element is straightened as far as keeps it from folding."""
    mesh.Curve(2)
    bulge = ng.GridFunction(ng.VectorH1(mesh, order=2))
    bulge.Set(ng.CF((ng.x, ng.y, ng.z)), dual=True)
    values = bulge.vec.FV().NumPy()
    values.reshape(3, -1)[:, : mesh.nv] = 0  # the basis is hierarchical, so what remains belongs to the edges
    mesh.Curve(1)
    for _ in range(8):
        volumes = _sampled(mesh, ng.Det(ng.Id(3) + ng.Grad(bulge)), NODES)
        pinched = np.flatnonzero(volumes.min(axis=(1, 2)) < PINCHED)
        if not len(pinched):
            break
        for element in pinched:
            values[list(bulge.space.GetDofNrs(ng.ElementId(ng.VOL, int(element))))] *= 0.6
    mesh.SetDeformation(bulge)


def _stress(study: Study, strain: Any) -> Any:
    young, shear = study.material.elastic_modulus, study.material.shear_modulus
    poisson = young / (2 * shear) - 1
    if not 0 <= poisson < 0.49:
        raise InputError(f"the moduli of {study.material} are not those of a material that is alike in every direction")
    return 2 * shear * (strain + poisson / (1 - 2 * poisson) * ng.Trace(strain) * ng.Id(3))


def _displace(space: Any, study: Study) -> tuple[Any, tuple[Action, ...], tuple[Action, ...]]:
    trial, test = space.TnT()
    length = np.ptp(space.mesh.ngmesh.Coordinates(), axis=0).max()
    energy = ng.InnerProduct(_stress(study, ng.Sym(ng.Grad(trial))), ng.Sym(ng.Grad(test)))
    energy += SPRINGS * study.material.elastic_modulus / length**2 * trial * test
    stiffness = ng.BilinearForm(energy.Compile() * ng.dx, symmetric=True).Assemble()
    inverse, result = stiffness.mat.Inverse(inverse="sparsecholesky"), ng.GridFunction(space)

    def response(load: Array) -> Array:
        vector = result.vec.CreateVector()
        vector.FV().NumPy()[:] = load
        result.vec.data = inverse * vector
        return np.array(result.vec.FV().NumPy())

    applied, loads = np.zeros(space.ndof), []
    for push in study.pushes:
        centre, units = spread_over(space, push.face, push.force if push.bears else None)
        moment = push.moment + np.cross((centre if push.at is None else push.at) - centre, push.force)
        applied += np.concatenate([push.force, moment]) @ units
        loads.append(Action(push.face.name, centre, np.array(push.force, float), moment))

    # The reactions are the Lagrange multipliers that bring each held average to zero.
    spread = [spread_over(space, support.face) for support in study.supports]
    held = np.array([freedom in support.held for support in study.supports for freedom in FREEDOMS])
    rows = np.concatenate([units for _, units in spread])[held]
    free, modes = response(applied), np.array([response(row) for row in rows])
    sizes = np.zeros(len(held))
    sizes[held] = np.linalg.solve(rows @ modes.T, -rows @ free)
    result.vec.FV().NumPy()[:] = free + sizes[held] @ modes
    reactions = (
        Action(support.face.name, centre, *six)
        for support, (centre, _), six in zip(study.supports, spread, sizes.reshape(-1, 2, 3), strict=True)
    )
    return result, tuple(reactions), tuple(loads)


def _sampled(mesh: Any, function: Any, spots: Array) -> Array:
    """By element, spot and component."""
    rule = ng.IntegrationRule([tuple(spot) for spot in spots], [0.0] * len(spots))
    return np.asarray(function(mesh.MapToAllElements({ng.TET: rule}, ng.VOL))).reshape(mesh.ne, len(spots), -1)


def _stress_at_nodes(mesh: Any, stress: Any) -> Array:
    """Carried out from the Gauss points: at its own corners, a curved element may be pinched and give any stress."""
    at_nodes, at_points = (np.column_stack([spots, np.ones(len(spots))]) for spots in (NODES, GAUSS_POINTS))
    return np.asarray(at_nodes @ np.linalg.inv(at_points) @ _sampled(mesh, stress, GAUSS_POINTS))


def _at_nodes(mesh: Any, values: Array) -> tuple[Indices, Array]:
    """Ten-node cells, and the mean of their values at each node. The first three values are the position."""
    corners = mesh.ngmesh.Elements3D().NumPy()["nodes"][:, :4].astype(np.int64)
    ends = np.sort(corners[:, [*((n, n) for n in range(4)), *EDGES]], axis=2)
    numbers = np.unique(ends[..., 0] * (mesh.nv + 1) + ends[..., 1], return_inverse=True)[1].ravel()
    volumes = np.repeat(np.abs(np.linalg.det(values[:, 1:4, :3] - values[:, :1, :3])), 10)  # so slivers count little
    sums = [np.bincount(numbers, volumes * column) for column in values.reshape(len(numbers), -1).T]
    means = np.column_stack(sums) / np.bincount(numbers, volumes)[:, None]
    cells = numbers.reshape(-1, 10)
    inside_out = np.linalg.det(means[cells[:, 1:4], :3] - means[cells[:, :1], :3]) < 0
    cells[inside_out] = cells[inside_out][:, (0, 2, 1, 3, 6, 5, 4, 7, 9, 8)]
    return cells, means

"""How far one part can move in a straight line before it runs into another.

The first contact is always between a triangle that leads the moving mesh and one that faces it. So the answer is
exact along the line, with no samples between which a thin sheet could be missed.
"""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from rancang.geometry.space import Array, frame
from rancang.solids.mesh import Mesh
from rancang.solids.store import Built

GRAZE = 0.12  # mm: faces that catch by less than this slide past each other, for their facets could explain it
BEHIND = 0.3  # mm: a face may start this far inside the one that it rests on
EDGE_ON = 1e-3
BATCH = 150  # pairs of triangles
NEXT = [1, 2, 0]  # the corner after each

Index = NDArray[np.intp]


def with_move(relative: Array, move: Array) -> Array:
    """A placement with a move as its fifth column, so that the two are turned and cached as one."""
    both = np.zeros((4, 5))
    both[:, :4], both[:3, 4] = relative, move
    return both


def is_stopped(first: Built, second: Built, placed_and_moved: Array) -> bool:
    """Whether the second meets the first on its move."""
    facing, leading, length = _face_to_face(first, second, placed_and_moved)
    one, other, _ = _in_line(facing, leading, length)
    # Any one contact will do, and a thin sample of all the pairs nearly always holds one.
    samples = 1 + len(one) // BATCH
    for taken in (slice(0, None, samples), *(slice(at, at + 20 * BATCH) for at in range(0, len(one), 20 * BATCH))):
        if _first_contact(facing[..., one[taken]], leading[..., other[taken]]) < length:
            return True
        if samples == 1:
            break
    return False


def free_travel(first: Built, second: Built, placed_and_moved: Array) -> float:
    """How far the second gets on its move before it meets the first, or infinity if it makes the whole move."""
    facing, leading, length = _face_to_face(first, second, placed_and_moved)
    one, other, least = _in_line(facing, leading, length)
    # The nearest pairs come first, so that the rest can mostly be left untested.
    order, best = np.argsort(least), length
    for start in range(0, len(order), 5 * BATCH):
        if max(least[order[start]], 0) > best - 0.01:
            break
        taken = order[start : start + 5 * BATCH]
        best = min(best, _first_contact(facing[..., one[taken]], leading[..., other[taken]]))
    return best if best < length else math.inf


def _face_to_face(first: Built, second: Built, placed_and_moved: Array) -> tuple[Array, Array, float]:
    """The triangles of each that look towards the other, turned so that the move is along z, and the move's length."""
    relative, move = placed_and_moved[:, :4], placed_and_moved[:3, 4]
    view = frame((0, 0, 0), move).matrix.T
    return _triangles(first.mesh, view, -1), _triangles(second.mesh, view @ relative, 1), math.sqrt(move @ move)


@lru_cache(maxsize=512)
def _normals(mesh: Mesh) -> Array:
    a, b, c = mesh.vertices[mesh.faces.T]
    normals = np.cross(b - a, c - a)
    return np.asarray(normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12))


def _triangles(mesh: Mesh, view: Array, sign: int) -> Array:
    """Those that look up z, or down it, indexed by coordinate, corner and triangle."""
    looking = _normals(mesh) @ (sign * view[2, :3]) > EDGE_ON
    corners = view[:3, :3] @ mesh.vertices.T + view[:3, 3:]
    return corners.take(mesh.faces.compress(looking, axis=0).T, axis=1)


def _in_line(facing: Array, leading: Array, length: float) -> tuple[Index, Index, Array]:
    """The pairs of triangles whose boxes meet during the move, and how far each pair's boxes are apart."""
    low, high = facing.min(axis=1), facing.max(axis=1)
    tips = leading.max(axis=1)
    start = leading.min(axis=1) + np.array([[GRAZE], [GRAZE], [-BEHIND]])
    end = tips + np.array([[-GRAZE], [-GRAZE], [length]])
    one, other = np.arange(low.shape[1]), np.arange(start.shape[1])
    for _ in range(2):  # each side is cropped to the box round what is left of the other
        if other.size:
            box = start[:, other].min(axis=1)[:, None], end[:, other].max(axis=1)[:, None]
            one = one[((low[:, one] < box[1]) & (high[:, one] > box[0])).all(axis=0)]
        if one.size:
            box = low[:, one].min(axis=1)[:, None], high[:, one].max(axis=1)[:, None]
            other = other[((start[:, other] < box[1]) & (end[:, other] > box[0])).all(axis=0)]
        if one.size * other.size < 20_000:
            break
    meet = np.ones((one.size, other.size), bool)
    for axis in range(3):
        meet &= (low[axis, one, None] < end[axis, other]) & (high[axis, one, None] > start[axis, other])
    rows, columns = np.nonzero(meet)
    return one[rows], other[columns], low[2, one[rows]] - tips[2, other[columns]]


def _catch(one: Array, other: Array) -> Array:
    """Seen along z: how far the other reaches past the edge of the one that it passes least."""
    x, y = one[0], one[1]
    along_x, along_y = x[NEXT] - x, y[NEXT] - y
    inwards = np.sign(along_x[0] * along_y[1] - along_y[0] * along_x[1]) / np.hypot(along_x, along_y)
    reach = (along_x * (other[1][:, None] - y) - along_y * (other[0][:, None] - x)) * inwards
    return np.asarray(reach.max(axis=0).min(axis=0))


def _crossed(one: Array, other: Array) -> Array:
    return np.array([one[j] * other[k] - one[k] * other[j] for j, k in ((1, 2), (2, 0), (0, 1))])


def _first_contact(facing: Array, leading: Array) -> float:
    """The least move after which any of these pairs of triangles meet, by the separating axis theorem."""
    for swap in (False, True):
        caught = (_catch(leading, facing) if swap else _catch(facing, leading)) > GRAZE
        if not caught.any():
            return math.inf
        facing, leading = facing[..., caught], leading[..., caught]
    edges = np.concatenate([facing[:, NEXT] - facing, leading[:, NEXT] - leading], axis=1)
    # The two normals, and each edge of one crossed with each edge of the other.
    axes = _crossed(edges[:, [0, 3, 0, 0, 0, 1, 1, 1, 2, 2, 2]], edges[:, [1, 4, 3, 4, 5, 3, 4, 5, 3, 4, 5]])
    telling = np.abs(axes[2]) > EDGE_ON * np.sqrt((axes * axes).sum(axis=0)) + 1e-4
    axes = axes / np.where(telling, axes[2], 1)
    still, moving = (np.einsum("xan,xcn->can", axes, each) for each in (facing, leading))
    meet = np.where(telling, still.min(axis=0) - moving.max(axis=0), -np.inf).max(axis=0)
    part = np.where(telling, still.max(axis=0) - moving.min(axis=0), np.inf).min(axis=0)
    ahead = (part > -BEHIND) & telling.any(axis=0)
    return max(float(meet[ahead].min()), 0.0) if ahead.any() else math.inf

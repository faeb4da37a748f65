"""A solved mesh, as plain arrays."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rancang.geometry.space import Array

Indices = NDArray[np.int64]

# In VTK's order: a tetrahedron's four corners are followed by the middles of these edges.
EDGES = ((0, 1), (1, 2), (0, 2), (0, 3), (1, 3), (2, 3))
# Its sides, facing out: three corners, then the middles between them.
SIDES = ((0, 2, 1, 6, 5, 4), (0, 1, 3, 4, 8, 7), (1, 2, 3, 5, 9, 8), (2, 0, 3, 6, 7, 9))
QUARTERS = ((0, 3, 5), (3, 1, 4), (5, 4, 2), (3, 4, 5))


@dataclass(frozen=True)
class Action:
    """What a support or a load does to the part: its force, and its moment about `centre`."""

    name: str
    centre: Array
    force: Array
    moment: Array

    @property
    def about_origin(self) -> Array:
        return np.concatenate([self.force, self.moment + np.cross(self.centre, self.force)])


@dataclass(frozen=True)
class Field:
    """`stress` holds xx, yy, zz, xy, yz and zx at each node, averaged over the elements that meet there."""

    nodes: Array
    cells: Indices
    displacement: Array
    stress: Array
    reactions: tuple[Action, ...]
    loads: tuple[Action, ...]

    @cached_property
    def von_mises(self) -> Array:
        normal, shear = self.stress[:, :3], self.stress[:, 3:]
        return np.asarray(np.sqrt(((normal - np.roll(normal, 1, 1)) ** 2).sum(1) / 2 + 3 * (shear**2).sum(1)))

    @property
    def movement(self) -> Array:
        return np.asarray(np.linalg.norm(self.displacement, axis=1))

    @cached_property
    def surface(self) -> Indices:
        """Flat triangles that face out."""
        sides = self.cells[:, SIDES].reshape(-1, 6)
        _, first, count = np.unique(np.sort(sides[:, :3], 1), axis=0, return_index=True, return_counts=True)
        return np.asarray(sides[first[count == 1]][:, QUARTERS].reshape(-1, 3))

    @property
    def imbalance(self) -> float:
        """What is left of all forces and moments, as a share of the greatest."""
        size = float(np.ptp(self.nodes, axis=0).max())
        actions = np.array([each.about_origin for each in (*self.reactions, *self.loads)]) / (1, 1, 1, size, size, size)
        return float(np.abs(actions.sum(0)).max() / np.abs(actions).max())

"""Overlapping and floating parts, at rest and in other poses."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from rancang.geometry.space import ORIGIN, Array
from rancang.solids.helper import shared_out
from rancang.solids.mesh import Mesh
from rancang.solids.model import Placed
from rancang.solids.store import Built, Store
from rancang.verify.contact import Overlap, exact_overlap, mesh_overlap, near_pairs, touches

PairKey = tuple[Built, Built, bytes]


@dataclass(frozen=True)
class Clash:
    first: Placed
    second: Placed
    volume: float


@dataclass(frozen=True)
class _Moved:
    placed: tuple[Placed, Placed]
    first: Built
    second: Built
    relative: Array
    spins: bool


def _key(first: Built, second: Built, relative: Array) -> PairKey:
    """Equal for pairs that lie alike, such as a rim and every fourth spoke."""
    if first.symmetry > 1 and math.hypot(*relative[:2, 3]) > 1:
        step = 360 / first.symmetry
        bearing = math.degrees(math.atan2(relative[1, 3], relative[0, 3]))
        relative = ORIGIN.turned(-step * round(bearing / step)).matrix @ relative
    return first, second, (relative[:3].round(3) + 0.0).tobytes()


def _overlaps(pairs: list[tuple[Mesh, Mesh, Array]]) -> list[Overlap]:
    return [mesh_overlap(*pair) for pair in pairs]


def _settle(sliver: tuple[Built, Built, Array, Overlap]) -> float:
    return exact_overlap(*sliver)


class Fit:
    """One assembly's contacts. Pairs that repeat, such as a chain's links, are worked out once."""

    def __init__(self, instances: Sequence[Placed], store: Store) -> None:
        self.instances, self.store = instances, store
        self.parts = [store[item.part] for item in instances]
        self.matrices = np.array([item.placement.matrix for item in instances])
        self.pairs = list(zip(*near_pairs(self.parts, self.matrices), strict=True))
        self._meshes: dict[PairKey, Overlap] = {}
        self._exact: dict[PairKey, float] = {}

    def _mesh_overlap(self, first: Built, second: Built, relative: Array) -> Overlap:
        key = _key(first, second, relative)
        if key not in self._meshes:
            self._meshes[key] = mesh_overlap(first.mesh, second.mesh, relative)
        return self._meshes[key]

    def _share_out(self, pairs: list[tuple[Built, Built, Array]]) -> None:
        """Works out mesh overlaps in both processes, in one job for each larger part."""
        fresh: dict[Built, dict[PairKey, tuple[Mesh, Mesh, Array]]] = {}
        for first, second, relative in pairs:
            if (key := _key(first, second, relative)) not in self._meshes:
                fresh.setdefault(first, {})[key] = first.mesh, second.mesh, relative
        done = shared_out(_overlaps, [list(job.values()) for job in fresh.values()], self.store.helper)
        for job, (_, overlaps) in zip(fresh.values(), done, strict=True):
            self._meshes.update(zip(job, overlaps, strict=True))

    def _volume(self, first: Built, second: Built, relative: Array) -> float:
        found = self._mesh_overlap(first, second, relative)
        if not found.sliver:
            return found.volume
        key = _key(first, second, relative)
        if key not in self._exact:
            self._exact[key] = exact_overlap(first, second, relative, found)
        return self._exact[key]

    def clashes(self) -> list[Clash]:
        placed = [(self.parts[i], self.parts[j], relative) for i, j, relative in self.pairs]
        self._share_out(placed)
        slivers = {_key(*pair): (*pair, meshes) for pair in placed if (meshes := self._mesh_overlap(*pair)).sliver}
        settled = shared_out(_settle, list(slivers.values()), self.store.helper)
        self._exact.update(zip(slivers, (volume for _, volume in settled), strict=True))
        found = []
        for i, j, relative in self.pairs:
            if volume := self._volume(self.parts[i], self.parts[j], relative):
                found.append(Clash(self.instances[i], self.instances[j], volume))
        return found

    def floating(self) -> list[Placed]:
        """Whatever is not joined, by a chain of touching parts, to the largest group."""
        joined = DisjointSet(range(len(self.parts)))
        apart = []
        for i, j, relative in self.pairs:
            if self._mesh_overlap(self.parts[i], self.parts[j], relative).meshes_meet:
                joined.merge(i, j)
            else:
                apart.append((i, j, relative))
        # Measuring a gap is slow, so it is done only where it could join two groups, and for small meshes first.
        gaps: dict[PairKey, bool] = {}
        for i, j, relative in sorted(apart, key=lambda pair: len(self.parts[pair[0]].mesh.faces)):
            if not joined.connected(i, j):
                key = _key(self.parts[i], self.parts[j], relative)
                if key not in gaps:
                    gaps[key] = touches(self.parts[i], self.parts[j], relative)
                if gaps[key]:
                    joined.merge(i, j)
        main = Counter(joined[i] for i in range(len(self.parts))).most_common(1)[0][0]
        return [item for i, item in enumerate(self.instances) if joined[i] != main]

    def clashes_in(self, poses: Sequence[Sequence[Placed]]) -> list[list[Clash]]:
        """In other poses of the same instances, in the same order, among the parts that moved against each other."""
        moved = [self._moved_pairs(posed) for posed in poses]
        self._share_out([(pair.first, pair.second, pair.relative) for pairs in moved for pair in pairs])

        def volume(pair: _Moved) -> float:
            # A shaft turning in its bearing only shifts its facets, and the kernel passed that fit at rest.
            if pair.spins and self._mesh_overlap(pair.first, pair.second, pair.relative).sliver:
                return 0.0
            return self._volume(pair.first, pair.second, pair.relative)

        return [[Clash(*pair.placed, found) for pair in pairs if (found := volume(pair))] for pairs in moved]

    def _moved_pairs(self, posed: Sequence[Placed]) -> list[_Moved]:
        parts = [self.store[item.part] for item in posed]
        matrices = np.array([item.placement.matrix for item in posed])
        inverses = np.linalg.inv(self.matrices)
        moves = matrices @ inverses
        found = []
        for i, j, relative in zip(*near_pairs(parts, matrices), strict=True):
            same_parts = parts[i] is self.parts[i] and parts[j] is self.parts[j]
            if not same_parts or np.abs(moves[i] - moves[j]).max() > 1e-4:
                spins = same_parts and _spins(inverses[i] @ self.matrices[j], relative)
                found.append(_Moved((posed[i], posed[j]), parts[i], parts[j], relative, spins))
        return found


def _spins(before: Array, after: Array) -> bool:
    """Whether a part has only turned about its own z axis, or about that of the part it is measured from."""
    return any(
        np.abs(a[:, 2:] - b[:, 2:]).max() < 1e-3 for a, b in ((before, after), map(np.linalg.inv, (before, after)))
    )

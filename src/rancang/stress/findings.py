"""Solving a study twice, and what the two meshes say."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

from rancang.elements.study import Study
from rancang.geometry.space import Array, Point, point
from rancang.stress.field import Field
from rancang.stress.places import lies_on

Solver = Callable[[Study, float, Sequence[tuple[Point, float]]], Field]

CORNER_REACH = 1.0  # mm from a sharp inside corner, within which stress is not judged
FINER = 1.3
FEW_UNKNOWNS = 40_000  # a mesh with fewer is cheap, so the study starts from a finer one
AT_PEAK = 0.5  # of the first mesh's element size there
SETTLED = 0.05
ON_FACE = 0.5
PEAKS, NEAR_PEAK = 12, 0.9


@dataclass(frozen=True)
class Reading:
    field: Field
    corners: Array

    @cached_property
    def judged(self) -> Array:
        """The von Mises stress, with zero beside sharp inside corners."""
        if not len(self.corners):
            return self.field.von_mises
        distance = KDTree(self.corners).query(self.field.nodes, distance_upper_bound=CORNER_REACH)[0]
        return np.where(distance < CORNER_REACH, 0, self.field.von_mises)

    @property
    def peak(self) -> float:
        return float(self.judged.max())

    @property
    def node(self) -> int:
        return int(self.judged.argmax())

    @property
    def place(self) -> Point:
        return point(self.field.nodes[self.node].round(1))

    def hot_spots(self) -> list[tuple[Point, float]]:
        """Where to refine, and to what size: at the highest node of all, and at others near the judged peak."""
        field, spots = self.field, list[tuple[Point, float]]()
        order = np.argsort(-self.judged)[: int((self.judged > NEAR_PEAK * self.peak).sum())]
        for node in (field.von_mises.argmax(), *order):
            here = field.nodes[node]
            if len(spots) < PEAKS and all(np.linalg.norm(here - spot) > 2 * size for spot, size in spots):
                around = field.nodes[field.cells[(field.cells == node).any(axis=1), :4]]
                edges = np.linalg.norm(around - np.roll(around, 1, axis=1), axis=2)
                spots.append((point(here), AT_PEAK * float(np.median(edges))))
        return spots


@dataclass(frozen=True)
class Findings:
    study: Study
    first: Reading
    refined: Reading

    @property
    def safety_factor(self) -> float:
        return self.study.material.yield_strength / self.refined.peak

    @property
    def passed(self) -> bool:
        return self.safety_factor >= self.study.factor

    def notes(self) -> list[str]:
        """What a reader should know before trusting the peak."""
        notes, place = [], np.array([self.refined.place])
        before, after = (float(reading.field.von_mises.max()) for reading in (self.first, self.refined))
        if after > (1 + SETTLED) * self.refined.peak:
            notes.append(
                f"The highest stress, {after / self.refined.peak:.2f} times the peak, is at a sharp inside corner. It "
                f"changed by {after / before - 1:+.0%} on refining, but does not converge there, so the peak is read "
                f"{CORNER_REACH:g} mm or more from such corners. Round them: they start fatigue cracks."
            )
        faces = [support.face for support in self.study.supports] + [push.face for push in self.study.pushes]
        if names := dict.fromkeys(face.name for face in faces if lies_on(face, place, ON_FACE)[0]):
            notes.append(
                f"The peak is at a support or load ({', '.join(names)}), so it depends on how that is modelled."
            )
        if abs(self.refined.peak / self.first.peak - 1) > SETTLED:
            notes.append(f"The peak has not converged: it changed by more than {SETTLED:.0%} on refining.")
        return notes


def investigate(study: Study, corners: Array, solve: Solver) -> Findings:
    field, fineness = solve(study, 1, ()), 1.0
    if field.displacement.size < FEW_UNKNOWNS:
        fineness = min((FEW_UNKNOWNS / field.displacement.size) ** 0.5, 2)
        field = solve(study, fineness, ())
    first = Reading(field, corners)
    return Findings(study, first, Reading(solve(study, fineness * FINER, first.hot_spots()), corners))

"""The shapes that parts take in a scale model, drawn from their dimensions at full size."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from manifold3d import CrossSection, JoinType, Manifold, OpType
from numpy.typing import ArrayLike

from rancang.geometry.outline import Outline
from rancang.geometry.space import frame

SOLID, THICKENED, LEFT_OUT = "Made solid", "Thickened", "Left out"

FACETS = 48
LEAST_OVERLAP = 0.4  # mm at full size: more than the gap at which the verifier takes two parts as touching


@dataclass(frozen=True)
class Printed:
    """`change` says what became of the part, as a heading for it in the instructions."""

    body: Manifold
    change: str = ""


def region(outline: Outline) -> CrossSection:
    return CrossSection.non_zero([np.array([(spot.real, spot.imag) for spot in outline.points(360 / FACETS)])])


def rod(diameter: float, bottom: float, top: float) -> Manifold:
    return Manifold.cylinder(top - bottom, diameter / 2, quality=FACETS).translate((0, 0, bottom))


@dataclass(frozen=True)
class Grain:
    """The least wall that the printer makes, as a length on the full-size machine."""

    wall: float

    @property
    def strut(self) -> float:
        """The least thickness of something long that stands free."""
        return 2 * self.wall

    @property
    def overlap(self) -> float:
        """Every part grows by this much, so that neighbours fuse."""
        return max(self.wall / 16, LEAST_OVERLAP)

    def thickened(self, section: CrossSection) -> tuple[CrossSection, bool]:
        """With whatever is narrower than the wall widened, and whether anything was."""
        half = self.wall / 2
        stout = section.offset(-half, JoinType.Miter, 4).offset(1.02 * half, JoinType.Miter, 4)
        thin = [piece for piece in (section - stout).decompose() if piece.area() > 0.02 * half**2]
        for piece in thin:
            section += piece.offset(half - self.overlap, quality=12)
        return section.offset(self.overlap, JoinType.Miter), bool(thin)

    def slab(
        self, outline: Outline, bottom: float, top: float, holes: Iterable[Outline] = (), *, plug: bool = True
    ) -> Printed:
        """With `plug`, a hole stays only if it is wider than it is deep, and so a window rather than a bolt's."""
        thickness = max(top - bottom + 2 * self.overlap, self.wall)
        section = region(outline)
        for hole in holes:
            if min(hole.size) > max(thickness if plug else 0, 2 * self.wall):
                section -= region(hole)
        section, widened = self.thickened(section)
        body = section.extrude(thickness).translate((0, 0, (bottom + top - thickness) / 2))
        return Printed(body, THICKENED if widened or top - bottom < self.wall else "")

    def rod(self, diameter: float, bottom: float, top: float) -> Manifold:
        length = max(top - bottom + 2 * self.overlap, self.wall)
        return rod(max(diameter + 2 * self.overlap, self.strut), -length / 2, length / 2).translate(
            (0, 0, (bottom + top) / 2)
        )

    def bar(self, diameter: float, path: ArrayLike) -> Manifold:
        """Round, along straight runs between points."""
        size = max(diameter + 2 * self.overlap, self.strut)
        points = np.asarray(path, float)
        runs = np.diff(points, axis=0)
        pieces = [
            rod(size, 0, float(np.linalg.norm(run))).transform(frame(start, run).matrix[:3])
            for start, run in zip(points[:-1], runs, strict=True)
        ]
        knuckle = Manifold.sphere(size / 2, quality=FACETS // 2)
        return union([*pieces, *(knuckle.translate(corner) for corner in points[1:-1])])


def union(bodies: Iterable[Manifold]) -> Manifold:
    # Asking if it is empty works each body out first. On lazy ones, manifold3d 4.0 can crash or hang.
    return Manifold.batch_boolean([body for body in bodies if not body.is_empty()], OpType.Add)

"""A plate whose holes are cut small, and reamed to size once it is welded on."""

from dataclasses import dataclass

from rancang.geometry.outline import Outline, arc_circle, circle
from rancang.solids.plate import Plate

LEFT_TO_REAM = 1.0  # on the diameter


@dataclass(frozen=True)
class ReamedPlate(Plate):
    """Its solid is as it is finished. `reamed` is the diameter of the holes that the cutter must leave small."""

    reamed: float = 0.0

    def flat(self) -> tuple[Outline, ...]:
        def as_cut(hole: Outline) -> Outline:
            is_reamed = len(hole.edges) == 1 and abs(2 * abs(hole.edges[0][0] - centre(hole)) - self.reamed) < 1e-3
            return circle(self.reamed - LEFT_TO_REAM, centre(hole)) if is_reamed else hole

        def centre(hole: Outline) -> complex:
            return arc_circle(hole.edges[0])[0]

        outline, *holes = super().flat()
        return outline, *map(as_cut, holes)


def reamed(plate: Plate, diameter: float) -> ReamedPlate:
    return ReamedPlate(plate.outline, plate.thickness, plate.holes, plate.notches, reamed=diameter, label=plate.label)

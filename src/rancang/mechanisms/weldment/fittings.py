"""Plates that are welded to a tube: a lug stands on its edge, and a tab lies flat against a round one."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rancang.elements.fitting import check_root, size_fillets
from rancang.elements.fixing import Action, SizedWeld
from rancang.elements.lug import check_wall_under
from rancang.elements.weld import WeldKeys
from rancang.geometry.outline import Outline, hull
from rancang.geometry.space import LEFT, ORIGIN, Placement, Point, frame
from rancang.stock.rows import Material
from rancang.stock.tubes import TubeSize
from rancang.working.sheet import Sheet

ROOT_GAP = 1.5  # a weld in the wedge between a plate and a round tube takes hold where the wedge is this wide
TAB_HEEL = 8.0  # of plate behind the farther weld


@dataclass(frozen=True)
class Lug:
    """`foot` is on the tube's surface, with x along the tube and z out of it. A pair of plates are `gap` apart."""

    foot: Placement
    length: float
    thickness: float
    gap: float = 0.0

    @property
    def plates(self) -> int:
        return 2 if self.gap else 1

    @property
    def breadth(self) -> float:
        """Between the two welds. A torch does not reach between a pair, so only their outer faces count."""
        return self.gap + self.plates * self.thickness

    @property
    def root(self) -> Placement:
        return self.foot


@dataclass(frozen=True)
class Tab:
    """`foot` is as a lug's. The plate lies on it, with a hole `reach` along y, and `edge` of metal beyond that."""

    foot: Placement
    length: float
    thickness: float
    tube: TubeSize
    reach: float
    edge: float = 16.0
    plates = 1

    @property
    def breadth(self) -> float:
        return 2 * math.sqrt(self.tube.depth * ROOT_GAP)

    @property
    def root(self) -> Placement:
        return self.foot @ frame((0, self.breadth / 2, self.thickness / 2), LEFT)

    @property
    def hole(self) -> Point:
        return self.foot.point(0, self.reach, self.thickness / 2)

    @property
    def outline(self) -> Outline:
        half, near = self.length / 2, self.breadth / 2 + TAB_HEEL
        return hull((1j * self.reach, self.edge), *((complex(x, y), 0) for x in (-half, half) for y in (-near, near)))


def on_round(axis: Point, along: Point, outwards: Point, tube: TubeSize) -> Placement:
    """The foot of a lug or a tab, beside this point of a round tube's axis."""
    return frame(axis, outwards, along) @ ORIGIN.moved(z=tube.depth / 2)


@dataclass(frozen=True)
class Fitting:
    """A lug or a tab with its loads, which are in the machine's axes. `role` is the key of the tube that it is on.

    `narrow_side` is set if it stands on the narrow side of a box.
    """

    id: str
    what: str
    plate: Lug | Tab
    role: str
    metal: Material
    actions: Sequence[Action]
    narrow_side: bool = False

    @property
    def wall_check(self) -> str:
        return f"under_{self.id.replace('.', '_')}"

    def check_wall(self, sheet: Sheet, tube: TubeSize) -> None:
        """On the sheet of its tube, so that it has a say in that tube's size."""
        plate, face = self.plate, tube.width if self.narrow_side else tube.depth
        actions = [action.seen_from(plate.foot) for action in self.actions]
        footprint = plate.length, plate.breadth
        check_wall_under(sheet, self.wall_check, self.what, footprint, tube, face, self.metal, actions)

    def size(self, parent: Sheet, keys: WeldKeys, tube: TubeSize) -> SizedWeld:
        """The plate at its root, and its two welds."""
        plate, sheet = self.plate, parent.section(self.id, f"{self.what[0].upper()}{self.what[1:]}")
        on_root = [action.seen_from(plate.root).scaled(1 / plate.plates) for action in self.actions]
        check_root(sheet, "root", self.what, (plate.length, plate.thickness), on_root, self.metal)
        half = plate.length / 2
        runs = [(complex(-half, y), complex(half, y)) for y in (-plate.breadth / 2, plate.breadth / 2)]
        on_welds = [action.seen_from(plate.foot) for action in self.actions]
        weld = size_fillets(sheet, keys, runs, on_welds, min(tube.wall, plate.thickness), self.metal)
        return SizedWeld(weld.leg, (*weld.checks, f"{self.role}.{self.wall_check}"))

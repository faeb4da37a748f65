"""The plates that hold a plain axle. Each is lapped inside a blade that rises along the wheel's y."""

from collections.abc import Sequence
from dataclasses import dataclass

from rancang.elements.fitting import check_root, size_fillets
from rancang.elements.fixing import Action, SizedWeld
from rancang.elements.lug import check_eye
from rancang.elements.weld import WeldKeys
from rancang.geometry.outline import Outline, hull
from rancang.geometry.space import LEFT, Placement, frame
from rancang.mechanisms.pin_axle.sizing import DRAW, PinAxle
from rancang.stock.rows import Material
from rancang.stock.tubes import TubeSize
from rancang.working.sheet import Sheet

LAP = 55.0
WELD_EDGE = 7.0  # of blade that shows beside a dropout, for its fillet


@dataclass(frozen=True)
class Dropouts:
    """`wheel` is at the wheel's centre, with z along the axle. `blade_end` is the middle of a blade's lower end."""

    axle: PinAxle
    wheel: Placement
    blade: TubeSize
    blade_end: complex
    metal: Material

    @property
    def corners(self) -> list[complex]:
        """Of the lap, in the order in which it is welded."""
        half = self.blade.depth / 2 - WELD_EDGE
        return [self.blade_end + corner for corner in (-half, complex(-half, LAP), complex(half, LAP), half)]

    @property
    def radius(self) -> float:
        return self.axle.thread.washer_outside / 2 + 2

    @property
    def outline(self) -> Outline:
        return hull((0j, self.radius), *((corner, 0) for corner in self.corners))

    @property
    def weld_length(self) -> float:
        return 2 * LAP + self.blade.depth - 2 * WELD_EDGE


def size_dropouts(sheet: Sheet, keys: WeldKeys, dropouts: Dropouts, actions: Sequence[Action]) -> SizedWeld:
    """`actions` are forces on one dropout, in the machine's axes."""
    axle, corners, metal = dropouts.axle, dropouts.corners, dropouts.metal
    turn = dropouts.wheel.inverse()
    at_hole = [
        Action(each.title, each.factor, turn.direction(each.force), (0, 0, axle.dropout / 2), repeats=each.repeats)
        for each in actions
    ]
    bore = axle.bearing.bore
    check_eye(sheet, at_hole, bore, dropouts.radius - bore / 2, axle.dropout - DRAW, metal)
    root = frame((dropouts.blade_end.real, dropouts.blade_end.imag, axle.dropout / 2), LEFT)
    section = abs(corners[-1] - corners[0]), axle.dropout
    check_root(sheet, "root", "a dropout", section, [each.seen_from(root) for each in at_hole], metal)
    runs = [(corners[number], corners[number + 1]) for number in range(3)]
    return size_fillets(sheet, keys, runs, at_hole, min(dropouts.blade.wall, axle.dropout), metal)

"""Where the nose fork's foot rests and brake lie. A complex point is in the fork's own frame."""

import cmath
import math
from dataclasses import dataclass

from rancang.elements.skeleton import CAPPED, Coped, Member, Skeleton
from rancang.geometry.outline import polar
from rancang.geometry.space import FORWARD, SIDES, Placement, Point, frame
from rancang.mechanisms.fork.threaded import ThreadedFork
from rancang.mechanisms.weldment.fittings import Lug, Tab
from rancang.stock.tubes import TubeSize, round_tube

HEAD_WALL = 6.0  # of aluminium round each bearing
PEG_LENGTH, PEG_BELOW_CROWN = 125.0, 55.0
TRAY_WIDTH, HEEL_BELOW_PEG, HEEL_LEDGE = 110.0, 60.0, 80.0
SHEET, PLATE = 3.0, 8.0  # the two thicknesses of steel
BOSS, BOSS_LENGTH, BOSS_PLAY = 26.0, 60.0, 0.5
PEDAL_LEVER, SHOE_LEVER, SHOE = 70.0, 50.0, 60.0
PEDAL_AHEAD = 55.0  # of its pivot, so that a steering foot does not rest on it
REST_ANGLE = 10.0  # through which the pedal turns before the shoe touches


@dataclass(frozen=True, kw_only=True)
class NoseFork(ThreadedFork):
    """`keel` is the diameter of the tube that lands on its head."""

    peg: TubeSize
    keel: float

    @property
    def head_tube(self) -> TubeSize:
        outside = max(self.bearing.outside + 2 * HEAD_WALL, self.keel + 4)
        return round_tube(outside, (outside - self.bearing.lip) / 2)

    def at(self, spot: complex, y: float = 0.0) -> Point:
        return self.placement.point(spot.real, spot.imag, -y)

    @property
    def forward(self) -> Point:
        return self.placement.direction((1, 0, 0))

    @property
    def peg_centre(self) -> complex:
        return complex(-self.offset, self.crown_centre - PEG_BELOW_CROWN)

    @property
    def peg_end(self) -> float:
        return self.blade_y + self.blade.width / 2 + PEG_LENGTH

    @property
    def foot_y(self) -> float:
        return self.peg_end - TRAY_WIDTH / 2 - 5

    @property
    def skeleton(self) -> Skeleton:
        pegs = []
        for name, side in SIDES:
            ends = self.at(self.peg_centre, side * self.blade_y), self.at(self.peg_centre, side * self.peg_end)
            joints = Coped(f"fork_blade_{name}"), CAPPED
            pegs.append(Member(f"foot_peg_{name}", "fork.peg", self.peg, self.material, *ends, joints, FORWARD))
        return super().skeleton + Skeleton(tuple(pegs))

    @property
    def heel_tray(self) -> Tab:
        """The left one, which hangs from the back of its peg."""
        back = self.at(self.peg_centre - self.peg.depth / 2, self.foot_y)
        foot = frame(back, self.placement.direction((-1, 0, 0)), self.placement.direction((0, 0, -1)))
        return Tab(foot, TRAY_WIDTH, SHEET, self.peg, HEEL_BELOW_PEG)

    @property
    def crown_face(self) -> float:
        return self.crown.depth / 2 - self.offset

    @property
    def brake_pivot(self) -> complex:
        """Far enough forward for the pedal's lever to clear the head."""
        return complex(max(self.crown_face, self.head_tube.depth / 2 - self.offset) + 26, self.crown_centre)

    @property
    def pedal(self) -> complex:
        return self.brake_pivot + complex(PEDAL_AHEAD, PEDAL_LEVER)

    @property
    def shoe_contact(self) -> complex:
        """Where the shoe meets the tyre."""
        pivot = self.brake_pivot
        return cmath.rect(self.wheel_radius, cmath.phase(pivot) - math.asin(SHOE_LEVER / abs(pivot)))

    @property
    def shoe_drop(self) -> float:
        """From the pivot to the shoe's face, which is the lever of its friction."""
        return math.sqrt(abs(self.brake_pivot) ** 2 - SHOE_LEVER**2) - self.wheel_radius

    def on_shoe(self, along: float, above: float) -> complex:
        """From the middle of the shoe's face, as it lies at rest."""
        touching = self.shoe_contact * (1 + complex(above, -along) / self.wheel_radius)
        return self.brake_pivot + (touching - self.brake_pivot) * polar(1, REST_ANGLE)

    def brake_lug(self, side: int) -> Lug:
        foot = self.at(complex(self.crown_face, self.crown_centre), side * (BOSS_LENGTH + BOSS_PLAY + PLATE) / 2)
        return Lug(frame(foot, self.forward, self.placement.direction((0, 1, 0))), self.crown.width - 8, PLATE)

    @property
    def pivot_frame(self) -> Placement:
        return self.placement.at(self.brake_pivot)

"""The handcycle's fork: blades that point at the axle, and a mast whose boom carries the cranks."""

import math
from dataclasses import dataclass, replace

from rancang.elements.skeleton import Coped, Footed, Member, Skeleton
from rancang.geometry.outline import heading
from rancang.geometry.space import Point
from rancang.mechanisms.fork.sizing import Fork
from rancang.mechanisms.fork.threaded import STOP_FOOT, ThreadedFork
from rancang.stock.tubes import TubeSize, round_tube

STOP_THICKNESS, STOP_DEPTH = 12.0, 26.0
LAP_WIDTH = 0.6  # of a round blade's diameter, between the two fillets that hold a flat plate on it
NECK_MARGIN = 4.0  # by which the head tube is broader than the neck


@dataclass(frozen=True)
class MastFork(ThreadedFork):
    """`boom` is from the steering axis to the plate on the boom's end, and `neck` the diameter of the frame's neck."""

    boom: float = 0.0
    neck: float = 0.0

    @property
    def head_tube(self) -> TubeSize:
        outside = max(super().head_tube.depth, math.ceil(self.neck + NECK_MARGIN))
        return round_tube(outside, (outside - self.bearing.lip) / 2)

    @property
    def stop_front(self) -> float:
        """The most that the steering stop can stand ahead of the axis."""
        return max(self.head_tube.depth / 2, 0.7 * self.crown.depth) + STOP_DEPTH

    @property
    def crown_centre(self) -> float:
        """As low as lets the tyre clear the crown and the steering stop."""
        swept = self.wheel_radius + self.tyre_clearance
        past_crown = math.sqrt(max((swept + self.crown.depth / 2) ** 2 - self.offset**2, 0))
        past_stop = math.sqrt(max(swept**2 - (self.offset - self.stop_front) ** 2, 0)) + STOP_FOOT / 2
        return math.ceil(max(past_crown, past_stop, self.wheel_radius / 2))

    @property
    def blade_run(self) -> complex:
        """From the axle to the crown, in the fork's own frame."""
        return complex(-self.offset, self.crown_centre)

    def on_blade(self, height: float) -> complex:
        """`height` is measured along the blade."""
        return height * self.blade_run / abs(self.blade_run)

    @property
    def at_dropouts(self) -> Fork:
        """The same as its dropouts see it: a fork with no offset, whose axis runs along the blades."""
        lap = replace(self.blade, depth=round(LAP_WIDTH * self.blade.depth))
        return replace(self, offset=0, head_angle=self.head_angle + 90 - heading(self.blade_run), blade=lap)

    @property
    def boom_end(self) -> Point:
        return self.axis_frame(self.stem_top).point(self.boom)

    @property
    def skeleton(self) -> Skeleton:
        assert self.stem
        joints = Coped("stem"), Footed(self.placement.direction((1, 0, 0)))
        boom = Member("crank_boom", "fork.stem", self.stem, self.material, self.on_axis(self.stem_top), self.boom_end)
        return super().skeleton + Skeleton((replace(boom, joints=joints),))

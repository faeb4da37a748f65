"""Where the seat's two boards, their tabs and the harness's anchors lie."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rancang.geometry.outline import polar
from rancang.geometry.space import FORWARD, LEFT, RIGHT, UP, Placement, Point, frame, point
from rancang.machines.paratrike.layout import COCKPIT, Paratrike
from rancang.mechanisms.weldment.fittings import Tab, on_round

PAN_WIDTH, PAN_OVERHANG, BACK_WIDTH, BACK_HEIGHT = 356.0, 60.0, 290.0, 580.0
SEAT_SIDE_Y = 150.0  # of the tubes that tie the two cross bars together
TAB_Y, TAB_LENGTH, ANCHOR_LENGTH = 85.0, 76.0, 44.0
RECLINE, NEAREST_BACK_BAR = 15.0, 115.0  # the back stands more upright, if its bar would crowd the posts
LAP_ANGLE = 50.0  # above level
SEAT_BOLT, ANCHOR_BOLT = 8, 10


@dataclass(frozen=True)
class Seating:
    trike: Paratrike

    @property
    def _behind(self) -> float:
        """From the rear cross bar's centre back to the back bar's, square to the backrest."""
        trike = self.trike
        return trike.half("frame.cross_bar") + trike.design.frame.plate + trike.half("frame.side")

    @cached_property
    def back(self) -> Placement:
        """On the rear cross bar's centre, with x to the left, y up the backrest and z out of its front."""
        x, _, z = self.trike.on_bar(0)
        to_nearest = complex(x - NEAREST_BACK_BAR, self.trike.rail_start[2] - z)
        most = math.degrees(math.atan2(to_nearest.real, to_nearest.imag) - math.asin(self._behind / abs(to_nearest)))
        out = polar(1, min(RECLINE, most))
        return frame((x, 0, z), (out.real, 0, out.imag), LEFT)

    @cached_property
    def back_bar(self) -> Point:
        """Its left end, on the rail."""
        (x, _, z), (cos, _, sin) = self.trike.on_bar(0), self.back.direction(UP)
        return self.trike.on_rail(x - (self._behind + (self.trike.rail_start[2] - z) * sin) / cos)

    @property
    def back_span(self) -> tuple[float, float]:
        """Where the backrest starts and ends, along its y."""
        trike, bar = self.trike, self.back.inverse().point(*self.back_bar)[1]
        start = trike.half("frame.cross_bar") + trike.design.frame.plate + trike.board + 12
        return round(start), round(max(BACK_HEIGHT, bar + 30))

    @property
    def pan(self) -> Placement:
        """Under the pan and over the rear cross bar, with x forward and z up through it."""
        trike = self.trike
        lift = trike.half("frame.cross_bar") + trike.design.frame.plate
        return frame(trike.on_bar(0), trike.keel_normal, FORWARD).moved(z=lift)

    @property
    def pan_span(self) -> float:
        return math.dist(*self.trike.bar_feet)

    def _tab(self, role: str, axis: Point, outwards: Point, along: Point, length: float, reach: float = 0) -> Tab:
        """Its hole is just clear of the tube, unless it must `reach` further."""
        tube = self.trike.tubes[role]
        foot = on_round(axis, along, outwards, tube)
        return Tab(foot, length, self.trike.design.frame.plate, tube, reach or tube.depth / 2 + 12)

    def pan_tab(self, bar: int, side: int) -> Tab:
        """Each points towards the other bar."""
        trike, along = self.trike, LEFT if bar else RIGHT
        return self._tab("frame.cross_bar", trike.on_bar(bar, side * TAB_Y), trike.keel_normal, along, TAB_LENGTH)

    def lower_back_tab(self, side: int) -> Tab:
        axis, behind = self.trike.on_bar(0, side * TAB_Y), self.back.direction((0, 0, -1))
        return self._tab("frame.cross_bar", axis, behind, RIGHT, TAB_LENGTH, self.back_span[0] + 22)

    def upper_back_tab(self, side: int) -> Tab:
        x, _, z = self.back_bar
        return self._tab("frame.side", (x, side * TAB_Y, z), self.back.direction(UP), RIGHT, TAB_LENGTH)

    def lap_anchor(self, side: int) -> Tab:
        """It points along the belt, and lies under the bar so that the belt's end is clear of it."""
        axis, out = self.trike.on_bar(0, side * (COCKPIT - 6 - ANCHOR_LENGTH / 2)), polar(1, LAP_ANGLE - 90)
        reach = self.trike.half("frame.cross_bar") + 22
        return self._tab("frame.cross_bar", axis, (out.real, 0, out.imag), LEFT, ANCHOR_LENGTH, reach)

    def shoulder_anchor(self, side: int) -> Tab:
        axis, reach = (0, side * TAB_Y, self.trike.engine_bars[1]), self.trike.half("frame.engine_mount") + 22
        return self._tab("frame.engine_mount", axis, UP, RIGHT, ANCHOR_LENGTH, reach)

    @property
    def pilot_centre(self) -> Point:
        trike, pilot = self.trike, self.trike.design.pilot
        return point((trike.hip_x + pilot.centre_ahead, 0, self.pan.point()[2] + pilot.centre_height))

    @property
    def front_share(self) -> float:
        """Of the pilot's weight, on the front cross bar."""
        rear, front = (self.trike.on_bar(number)[0] for number in (0, 1))
        return float(np.clip((self.pilot_centre[0] - rear) / (front - rear), 0.01, 0.99))

"""The helicle's counter shaft and roller axles. A position along one is from the centre plane, to the right."""

import math
from dataclasses import dataclass

from rancang.elements.housing import END_FLOAT, LIP, FlangeHousing
from rancang.elements.key import ParallelKey
from rancang.elements.stations import CrossHole, Groove, Keyway, Seat, Stations
from rancang.stock.rows import Bearing, CirclipSize

RUNNING_GAP = 3.0  # between a housing and what turns beside it
BRACKET_THICKNESS = 16.0
ROLLER_END_GAP = 5.0  # holds a circlip
SHAFT_END = 3.0  # beyond a circlip's groove, on top of its least margin
TENSION_SCREW = 8.0


@dataclass(frozen=True)
class CounterShaft:
    """The gear overhangs on the left and the freewheel on the right, each between a spacer and a circlip."""

    housing: FlangeHousing
    key: ParallelKey
    circlip: CirclipSize
    gear_start: float
    freewheel_start: float
    gear_length: float
    freewheel_length: float

    @property
    def hubs(self) -> tuple[tuple[int, float, float], ...]:
        """For the gear and the freewheel: the way outwards, and the inner and outer face."""
        return (
            (-1, self.gear_start, self.gear_start - self.gear_length),
            (1, self.freewheel_start, self.freewheel_start + self.freewheel_length),
        )

    @property
    def hub_diameter(self) -> float:
        return math.ceil(1.5 * self.housing.bearing.bore + 2 * self.key.size.hub_depth + 4)

    @property
    def spacer_length(self) -> float:
        return RUNNING_GAP + LIP

    @property
    def shoulders(self) -> tuple[float, float]:
        inset = self.spacer_length + self.housing.bearing.width
        return self.gear_start + inset, self.freewheel_start - inset

    @property
    def plate_faces(self) -> tuple[float, float]:
        return self.shoulders[0] + END_FLOAT, self.shoulders[1] - END_FLOAT

    @property
    def supports(self) -> tuple[float, float]:
        return self.shoulders[0] - self.housing.bearing.width / 2, self.shoulders[1] + self.housing.bearing.width / 2

    @property
    def keyways(self) -> tuple[Keyway, ...]:
        return tuple(self.key.keyway((inner + outer) / 2) for _, inner, outer in self.hubs)

    @property
    def stations(self) -> Stations:
        bearing, clip = self.housing.bearing, self.circlip
        stub = clip.groove_width + clip.edge_margin + SHAFT_END
        start, end = (outer + way * stub for way, _, outer in self.hubs)
        left, right = self.shoulders
        seats = (
            Seat(start, left, bearing.bore, bearing.corner, "j6"),
            Seat(left, right, bearing.shoulder),
            Seat(right, end, bearing.bore, bearing.corner, "j6"),
        )
        return Stations(seats, self.keyways, tuple(_groove(outer, way, clip) for way, _, outer in self.hubs))


@dataclass(frozen=True)
class RollerAxle:
    """It reaches from rail to rail, resting in a bracket at each end, where a screw passes through it."""

    bearing: Bearing
    circlip: CirclipSize
    half_length: float

    @property
    def roller_end(self) -> float:
        return self.half_length - BRACKET_THICKNESS - ROLLER_END_GAP

    @property
    def support(self) -> float:
        return self.half_length - BRACKET_THICKNESS / 2

    @property
    def stations(self) -> Stations:
        bearing, shoulder = self.bearing, self.roller_end - self.bearing.width
        seats = (
            Seat(-self.half_length, -shoulder, bearing.bore, bearing.corner, "h6"),
            Seat(-shoulder, shoulder, bearing.shoulder),
            Seat(shoulder, self.half_length, bearing.bore, bearing.corner, "h6"),
        )
        grooves = tuple(_groove(way * self.roller_end, way, self.circlip) for way in (-1, 1))
        return Stations(
            seats, grooves=grooves, holes=tuple(CrossHole(way * self.support, TENSION_SCREW) for way in (-1, 1))
        )


def _groove(face: float, way: int, clip: CirclipSize) -> Groove:
    start, end = sorted((face, face + way * clip.groove_width))
    return Groove(start, end, clip.groove)

"""The helicle's fixed axles. A position along one is from the centre plane, to the right."""

from dataclasses import dataclass

from rancang.elements.stations import CrossHole, Flats, Seat, Stations
from rancang.mechanisms.hub.sizing import HubAxle
from rancang.mechanisms.shaft_line.sizing import groove_beside
from rancang.stock.rows import Bearing, CirclipSize, OneWayBearing

BRACKET_THICKNESS = 25.0  # so that its screw has room beside the rail, for a washer and a socket
ROLLER_END_GAP = 5.0  # holds a circlip
END_PLAY = 0.25  # between an axle's end and its rail
TENSION_SCREW = 8.0
FLAT_DEPTH = 1.5


@dataclass(frozen=True)
class RollerAxle:
    """It reaches from rail to rail, resting in a bracket at each end, where a screw passes through it.

    The rear one has a `backstop` in place of its right bearing, and flats that hold it against the backstop's torque.
    """

    bearing: Bearing
    circlip: CirclipSize
    rail_inside: float
    backstop: OneWayBearing | None = None

    @property
    def bearings(self) -> tuple[tuple[int, Bearing], ...]:
        """The left and the right, each with the way outwards."""
        return (-1, self.bearing), (1, self.backstop or self.bearing)

    @property
    def roller_end(self) -> float:
        return self.rail_inside - BRACKET_THICKNESS - ROLLER_END_GAP

    @property
    def support(self) -> float:
        return self.rail_inside - BRACKET_THICKNESS / 2

    @property
    def across_flats(self) -> float:
        return self.bearing.bore - 2 * FLAT_DEPTH

    @property
    def stations(self) -> Stations:
        (_, left), (_, right) = self.bearings
        end, start, stop = self.rail_inside - END_PLAY, left.width - self.roller_end, self.roller_end - right.width
        seats = (
            Seat(-end, start, left.bore, left.corner, "h6"),
            Seat(start, stop, max(left.shoulder, right.shoulder)),
            Seat(stop, end, right.bore, right.corner, "n6" if self.backstop else "h6"),
        )
        grooves = tuple(groove_beside(way * self.roller_end, way, self.circlip) for way in (-1, 1))
        inner = self.rail_inside - BRACKET_THICKNESS - END_PLAY
        flats = (Flats(-end, -inner, self.across_flats), Flats(inner, end, self.across_flats)) if self.backstop else ()
        holes = tuple(CrossHole(way * self.support, TENSION_SCREW) for way in (-1, 1))
        return Stations(seats, grooves=grooves, flats=flats, holes=holes)


@dataclass(frozen=True)
class MotorAxle(HubAxle):
    """The axle that comes in a hub motor, with `flats` on both threaded ends."""

    driven: bool = True
    right_inset: float = 5.0
    flats: float = 10.0

    @property
    def slot_width(self) -> float:
        return self.flats

    @property
    def collar(self) -> float:
        """The diameter that bears on each dropout's inner face."""
        return self.thread.diameter + 6

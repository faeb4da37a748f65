"""Sprocket geometry to ISO 606."""

import math
from dataclasses import dataclass
from functools import cached_property

from rancang.geometry.outline import Edge, Outline, arc, heading, joined, polar
from rancang.geometry.roots import solve
from rancang.stock.rows import Chain

NARROWEST_TIP = 0.06  # of the pitch


@dataclass(frozen=True)
class SprocketForm:
    """The gap lies midway between the tightest and the widest that the standard allows."""

    chain: Chain
    teeth: int

    @property
    def pitch_diameter(self) -> float:
        return self.chain.pitch / math.sin(math.pi / self.teeth)

    @property
    def root_diameter(self) -> float:
        return self.pitch_diameter - self.chain.roller

    @property
    def tip_limits(self) -> tuple[float, float]:
        return (
            self.root_diameter + self.chain.pitch * (1 - 1.6 / self.teeth),
            self.root_diameter + 1.25 * self.chain.pitch,
        )

    @property
    def seat_limits(self) -> tuple[float, float]:
        tightest = 0.505 * self.chain.roller
        return tightest, tightest + 0.069 * self.chain.roller ** (1 / 3)

    @property
    def flank_limits(self) -> tuple[float, float]:
        return 0.12 * self.chain.roller * (self.teeth + 2), 0.008 * self.chain.roller * (self.teeth**2 + 180)

    @property
    def width(self) -> float:
        return round(self.chain.inner_width * (0.93 if self.chain.pitch <= 12.7 else 0.95), 2)

    @property
    def largest_hub(self) -> float:
        """The hub that the chain's plates just clear."""
        return self.chain.pitch * (1 / math.tan(math.pi / self.teeth) - 1) - 0.76

    @cached_property
    def swept_radius(self) -> float:
        """The radius that the teeth sweep with the chain on them."""
        return max(self.tip_diameter, self.pitch_diameter + self.chain.plate_height) / 2

    @cached_property
    def tip_diameter(self) -> float:
        return 2 * abs(self._half_gap()[1][-1])

    def _half_gap(self) -> tuple[Edge, Edge]:
        """The seat and the flank on the +y side of a gap centred on +x, each running outwards."""
        seat_radius, flank_radius = sum(self.seat_limits) / 2, sum(self.flank_limits) / 2
        seat_centre = complex(self.root_diameter / 2 + seat_radius)
        leaves = 180 - (130 - 90 / self.teeth) / 2
        flank_centre = seat_centre + polar(seat_radius + flank_radius, leaves)

        def flank(turn: float) -> complex:
            return flank_centre + polar(flank_radius, leaves + 180 + turn)

        def beyond_tip(turn: float) -> float:
            land = 2 * abs(flank(turn)) * math.radians(180 / self.teeth - heading(flank(turn)))
            return max(abs(flank(turn)) - sum(self.tip_limits) / 4, NARROWEST_TIP * self.chain.pitch - land)

        turn = solve(beyond_tip, 0, math.degrees(self.chain.pitch / flank_radius))
        return arc(seat_centre, seat_radius, 180, leaves), (flank(0), flank(turn / 2), flank(turn))

    def outline(self) -> Outline:
        """With a gap centred on +x."""
        seat, flank = self._half_gap()
        pitch_angle = 360 / self.teeth
        gap_side = heading(flank[-1])
        period = (
            tuple(spot.conjugate() for spot in reversed(flank)),
            (seat[-1].conjugate(), seat[0], seat[-1]),
            flank,
            arc(0j, abs(flank[-1]), gap_side, pitch_angle - gap_side),
        )
        turns = (polar(1, pitch_angle * tooth) for tooth in range(self.teeth))
        return joined(tuple(spot * turn for spot in edge) for turn in turns for edge in period)

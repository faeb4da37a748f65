"""The sizes of a pivot in soft lugs.

A flanged steel bush is pressed into each lug. The bolt pulls the two bushes up on a sleeve between them, so its
preload never presses on the lugs, and nothing turns on its thread.
"""

from dataclasses import dataclass

from rancang.elements.bolt import sleeve_outside
from rancang.stock.rows import Material, Thread

FLANGE = 3.0  # thickness, of a steel bush and of a plastic one
LUG_EDGE = 11.0  # of lug round a bush
END_PLAY = 0.4
PLASTIC_LENGTH = 25.0  # of each plastic bush, inside its eye


@dataclass(frozen=True)
class Pivot:
    """`lug` is the thickness of each lug, and `gap` the distance between them."""

    thread: Thread
    steel: Material
    lug: float
    gap: float

    @property
    def pin(self) -> float:
        """The outside diameter of the bushes and of the sleeve."""
        return sleeve_outside(self.thread)

    @property
    def lug_radius(self) -> float:
        return self.pin / 2 + LUG_EDGE

    @property
    def half_span(self) -> float:
        """From its middle to a lug's outer face."""
        return self.gap / 2 + self.lug

    @property
    def grip(self) -> float:
        return 2 * (self.half_span + FLANGE)

    @property
    def lug_starts(self) -> tuple[float, float]:
        """Along the bolt, from its middle."""
        return -self.half_span, self.gap / 2

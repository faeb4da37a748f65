"""Where the centring spring lies: from an arm behind the fork's crown to an eye bolt under the foot of the neck."""

from dataclasses import dataclass
from functools import cached_property

from rancang.geometry.outline import heading, polar
from rancang.geometry.space import SIDE_VIEW, Placement
from rancang.machines.handcycle.layout import Handcycle, in_side_view
from rancang.machines.handcycle.skeleton import neck

ARM_THICKNESS, ARM_HOLE, ARM_EDGE, ARM_BEYOND_CROWN = 8.0, 10.0, 5.0, 40.0
TAB_THICKNESS, TAB_STAND_OFF, TAB_EDGE = 8.0, 24.0, 12.0
EYE_BOLT, EYE_OUTSIDE, EYE_THICKNESS = 8, 18.0, 9.0  # DIN 444, from memory and unverified
EYE_FROM_TAB = 24.0


@dataclass(frozen=True)
class Centring:
    """Points are in the side view."""

    cycle: Handcycle

    @property
    def arm(self) -> float:
        """From the steering axis back to the hole for the spring."""
        return round(self.cycle.half("fork.crown") + ARM_BEYOND_CROWN)

    @cached_property
    def hole(self) -> complex:
        fork = self.cycle.fork
        return in_side_view(fork.axis_frame(fork.crown_centre).point(-self.arm))

    @cached_property
    def tab(self) -> complex:
        """The middle of the tab's hole."""
        member = neck(self.cycle)
        foot, run = in_side_view(member.start), in_side_view(member.end) - in_side_view(member.start)
        # The mitre's outer corner lies below the neck's foot, so a tab level with that foot is clear of its weld.
        return foot + run / abs(run) * (10 - 1j * (member.tube.depth / 2 + TAB_STAND_OFF))

    @property
    def line(self) -> Placement:
        """At the tab's hole, with x along the spring and z to the right."""
        return SIDE_VIEW.at(self.tab).turned(heading(self.hole - self.tab))

    @property
    def span(self) -> float:
        """From the middle of the eye to the middle of the arm's hole."""
        return abs(self.hole - self.tab) - EYE_FROM_TAB

    @property
    def eye_from_axis(self) -> complex:
        """How far behind the steering axis the eye lies, and how far above the arm."""
        eye = self.tab + polar(EYE_FROM_TAB, heading(self.hole - self.tab))
        seen = (eye - self.hole) * polar(1, self.cycle.fork.head_angle - 90)
        return complex(self.arm - seen.real, seen.imag)

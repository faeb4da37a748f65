"""Where the ratchet, the detent and the stopper lie, and how they move as the drum turns."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from rancang.geometry.outline import Outline, arc, crossing, heading, joined, polar, polygon
from rancang.geometry.roots import solve
from rancang.machines.gearbox.layout import GROOVE_DEPTH, OUTPUT, STOPPER, STOPPER_START, Gearbox

CLAW_SIDE = 100.0  # the direction from the drum's axis to the claw
INDEX_CIRCLE, INDEX_PIN = 11.0, 4.0
CLAW_PIVOT_BACK, SHIFT_ARM, CLAW_BOSS = 42.0, 32.0, 5.5
HOOK_DEPTH, HOOK_PLAY = 3.2, 0.1
STAR_TIP, STAR_VALLEY, PLUNGER = 16.5, 12.5, 8.0
DETENT_SIDE, DETENT_BOSS, DETENT_FLOOR = CLAW_SIDE - 72, (19.5, 47.0), 44.0
LUG_ANGLE, NOSE, NOSE_GAP = 28.0, 5.0, 0.3
TAIL_SIDE, TAIL, SPRING_BOSS, SPRING_BOSS_OFFSET, STOP_BOSS = 100.0, 8.0, 9.0, 19.0, 5.0


@dataclass(frozen=True)
class ShiftLayout:
    box: Gearbox

    @property
    def claw_span(self) -> tuple[float, float]:
        return self.box.walls[1] - 18.5, self.box.walls[1] - 12.5

    @property
    def star_span(self) -> tuple[float, float]:
        return self.box.walls[1] - 9, self.box.walls[1] - 1

    def by_claw(self, spot: complex) -> complex:
        """From the claw's own view, in which the drum is at the origin and the claw lies on top of it."""
        return self.box.drum_axis + spot * polar(1, CLAW_SIDE - 90)

    @property
    def _pin_top(self) -> float:
        return polar(INDEX_CIRCLE, 54).imag + INDEX_PIN / 2 + HOOK_PLAY

    @property
    def claw_pivot(self) -> complex:
        return self.by_claw(complex(-CLAW_PIVOT_BACK, self._pin_top + 7))

    @property
    def shift_axis(self) -> complex:
        return self.claw_pivot + polar(SHIFT_ARM, CLAW_SIDE)

    def claw_outline(self) -> Outline:
        """At rest on two pins, with a hook outside each, about its pivot."""
        top, face = self._pin_top, polar(INDEX_CIRCLE, 54).real + INDEX_PIN / 2 + HOOK_PLAY
        hook = [complex(face, top), complex(face, top - HOOK_DEPTH), complex(face + 1, top - HOOK_DEPTH)]
        hook.append(complex(face + 6, top + 2))
        corners = [*(-spot.conjugate() for spot in reversed(hook)), *hook, complex(face + 4, top + 7)]
        about_pivot = [(self.by_claw(spot) - self.claw_pivot,) for spot in corners]
        return joined([arc(0j, CLAW_BOSS, CLAW_SIDE, CLAW_SIDE + 180), *about_pivot])

    def ratchet(self, position: float) -> tuple[float, complex, float]:
        """The shift shaft's turn, the claw's pivot and the claw's turn, as it pushes a pin on to the next station."""
        start, pin = (
            self.box.drum_axis + polar(INDEX_CIRCLE, CLAW_SIDE + 36 - 72 * share) for share in (0, position % 1)
        )
        pivot = crossing((pin, abs(start - self.claw_pivot)), (self.shift_axis, SHIFT_ARM))
        arm = heading((pivot - self.shift_axis) / (self.claw_pivot - self.shift_axis))
        return arm, pivot, heading((pin - pivot) / (start - self.claw_pivot))

    def index_pins(self) -> list[complex]:
        """On the drum."""
        return [polar(INDEX_CIRCLE, CLAW_SIDE + 36 + 72 * number - self.box.drum_turn(0)) for number in range(5)]

    def star_outline(self) -> Outline:
        tips = (heading(pin) for pin in self.index_pins())
        points = ((STAR_TIP, -5), (STAR_TIP, 5), (STAR_VALLEY, 36))
        return polygon(*(polar(radius, tip + offset) for tip in tips for radius, offset in points))

    def plunger_reach(self, position: float) -> float:
        """From the drum's axis to the centre of the plunger's nose, as it rests on the star."""
        corners = self.star_outline().turned(self.box.drum_turn(position) - DETENT_SIDE).points()

        def gap(reach: float) -> float:
            sides = ((a - reach, b - a) for a, b in pairwise([*corners, corners[0]]))
            return min(abs(a + side * min(max(-(a / side).real, 0), 1)) for a, side in sides) - PLUNGER / 2

        return round(solve(gap, STAR_TIP - 1, STAR_TIP + PLUNGER) + 0.05, 2)

    @property
    def stopper_span(self) -> tuple[float, float]:
        start = self.box.span(2)[1] + STOPPER_START
        return start, start + STOPPER

    @cached_property
    def nose(self) -> complex:
        """From the output shaft to the stopper's tip when it is engaged, where it moves straight at the drum's axis."""
        to_drum, from_axis = self.box.drum_axis - self.box.axis(OUTPUT), self.box.drum / 2 - GROOVE_DEPTH + NOSE_GAP
        aside = math.asin(from_axis / abs(to_drum))
        return polar(abs(to_drum) * math.cos(aside), heading(to_drum) + math.degrees(aside))

    def stopper_turn(self, engaged: bool) -> float:
        return heading(self.nose) + (0 if engaged else math.degrees((GROOVE_DEPTH + 0.8) / abs(self.nose)))

    @property
    def lug_side(self) -> float:
        """On the drum: where the one tooth in the stopper's notch stands, which passes the nose between 4 and N."""
        return heading(self.box.axis(OUTPUT) + self.nose - self.box.drum_axis) - self.box.drum_turn(4.5)

    @property
    def tail(self) -> float:
        return self.box.pair(2).form(OUTPUT).tip_radius + 11

    def tail_end(self, engaged: bool) -> complex:
        return self.box.axis(OUTPUT) + polar(self.tail, self.stopper_turn(engaged) + TAIL_SIDE)

    @property
    def tail_way(self) -> complex:
        """The way that the tail moves as the stopper engages."""
        return polar(1, self.stopper_turn(False) + TAIL_SIDE - 90)

    @property
    def tail_bosses(self) -> tuple[tuple[complex, float], ...]:
        """The one that holds the return spring, and the one that the tail rests on."""
        rest = self.tail_end(False)
        return (
            (rest + SPRING_BOSS_OFFSET * self.tail_way, SPRING_BOSS),
            (rest - (TAIL / 2 + STOP_BOSS + 0.1) * self.tail_way, STOP_BOSS),
        )

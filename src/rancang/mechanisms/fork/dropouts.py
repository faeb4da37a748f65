"""A fork's closed dropouts, lapped inside its blades. The left one also carries the caliper.

Points and forces are in the fork's own frame.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rancang.elements.fitting import check_root, size_fillets
from rancang.elements.fixing import Action, SizedWeld
from rancang.elements.weld import WeldKeys
from rancang.geometry.outline import Disc, Outline, heading, hull, polar
from rancang.geometry.space import ORIGIN, Placement, Point, cross, frame, point
from rancang.mechanisms.brake.sizing import EAR
from rancang.mechanisms.fork.sizing import BLADE_END, DROPOUT_LAP, Fork
from rancang.mechanisms.hub.through_axle import BrakedWheel, TyreLoad
from rancang.working.sheet import Sheet

LEDGE = 8.0  # of dropout beside a blade, for its fillet
SPANNER_ROOM = 13.0  # from a caliper's screw up to the end of the blade


def caliper_angle_ahead(near_bolt: complex, far_bolt: complex) -> float:
    """For pads ahead of the axle, where their force pushes it up towards the blade.

    The line of the screws points at the top of the lap. The dropout ends at that line, and the caliper lies beyond it.
    """
    outwards = 1j * (far_bolt - near_bolt) / abs(far_bolt - near_bolt)
    distance = (near_bolt / outwards).real
    return math.degrees(math.asin(distance / (BLADE_END + DROPOUT_LAP))) - heading(outwards)


def caliper_angle(far_bolt: complex) -> float:
    """The pads stand behind the axle, just so low that a spanner reaches both screws under the blade."""
    return 180 - heading(far_bolt) - math.degrees(math.asin((BLADE_END - SPANNER_ROOM) / abs(far_bolt)))


@dataclass(frozen=True)
class Dropout:
    """`side` is 1 on the left and -1 on the right. A hub gear twists it by `reaction` times the drive's force."""

    fork: Fork
    wheel: BrakedWheel
    side: int
    reaction: float = 0.0

    @property
    def pad_angle(self) -> float:
        return self.wheel.pad_angle - 90 + self.fork.head_angle

    @property
    def ears(self) -> list[complex]:
        return [spot * polar(1, self.pad_angle) for spot in self.wheel.brake.caliper_bolts if self.side > 0]

    @property
    def blade_edges(self) -> tuple[float, float]:
        return -self.fork.offset - self.fork.blade.depth / 2, -self.fork.offset + self.fork.blade.depth / 2

    @property
    def root(self) -> tuple[float, float]:
        """Its rear and its front edge, level with the end of the blade."""
        rear, front = self.blade_edges
        if self.ears and (near := self.ears[0]).real > 0:
            share = (BLADE_END - near.imag) / (BLADE_END + DROPOUT_LAP - near.imag)
            return rear - LEDGE, (1 - share) * (near.real + EAR) + share * (front + LEDGE)
        return min([rear - LEDGE, *(ear.real - EAR for ear in self.ears)]), max(front + LEDGE, 0)

    @property
    def outline(self) -> Outline:
        (rear, front), top = self.blade_edges, BLADE_END + DROPOUT_LAP
        corners = [complex(rear - LEDGE, top), complex(front + LEDGE, top), *(complex(x, BLADE_END) for x in self.root)]
        eye: Disc = (0j, self.wheel.axle.thread.washer_outside / 2 + 4)
        return hull(eye, *((corner, 0.0) for corner in corners), *((ear, EAR) for ear in self.ears))

    @property
    def middle(self) -> float:
        """The z of its middle plane."""
        return -self.side * self.wheel.axle.support

    def _forces(self, load: TyreLoad, way: int) -> list[tuple[Point, Point]]:
        """Where each acts and what it is: the caliper's if there is one, then the axle's."""
        wheel, tilt = self.wheel, polar(1, self.fork.head_angle - 90)
        left, right = wheel.shared(load, -wheel.axle.support, wheel.axle.support, way)
        axle, pads = tilt * (left if self.side > 0 else right), -tilt * wheel.on_disc(load)
        spot = polar(wheel.brake.pad_radius, self.pad_angle)
        caliper = [((spot.real, spot.imag, wheel.disc_plane), (pads.real, pads.imag, 0.0))] if self.ears else []
        return [*caliper, ((0, 0, self.middle), (axle.real, axle.imag, -way * load.side))]

    def actions(self, loads: Sequence[TyreLoad], joint: Placement, *, caliper_only: bool = False) -> list[Action]:
        """The loads as the joint at this place sees them."""
        seen, found = joint.inverse(), []
        for load, way in ((each, sign) for each in loads for sign in ((1, -1) if each.side else (1,))):
            forces = self._forces(load, way)[: 1 if caliper_only else None]
            total = np.sum([seen.direction(force) for _, force in forces], axis=0)
            moment = np.sum([cross(seen.apply(at), seen.direction(force)) for at, force in forces], axis=0)
            if not caliper_only:
                moment += seen.direction((0, 0, self.reaction * max(load.road.real, 0)))
            found.append(Action(load.title, load.factor, point(total), moment=point(moment), repeats=load.repeats))
        return found


def size_dropout(sheet: Sheet, keys: WeldKeys, dropout: Dropout, loads: Sequence[TyreLoad]) -> SizedWeld:
    """Its root, the caliper's ear, and the fillets down both sides of the blade and across its own top."""
    fork, thickness, top = dropout.fork, dropout.wheel.axle.dropout, BLADE_END + DROPOUT_LAP
    (rear, front), (root_rear, root_front) = dropout.blade_edges, dropout.root
    sheet.remedy = "use thicker dropouts"
    root = frame(((root_rear + root_front) / 2, BLADE_END, dropout.middle), (0, 1, 0))
    section = (root_front - root_rear, thickness)
    check_root(sheet, "root", "the dropout's root", section, dropout.actions(loads, root), fork.material)
    if dropout.ears:
        # Ahead of the axle the plate runs down to the eye, and behind it to the farther screw.
        edge, low = (rear, dropout.ears[1].imag - EAR) if dropout.ears[1].real < 0 else (front, -EAR)
        ear = frame((edge, (low + top) / 2, dropout.middle), (1, 0, 0), (0, 1, 0))
        on_ear = dropout.actions(loads, ear, caliper_only=True)
        check_root(sheet, "ear", "the caliper's ear", (top - low, thickness), on_ear, fork.material)
    runs = [(complex(x, BLADE_END), complex(x, top)) for x in (rear, front)] + [
        (complex(rear, top), complex(front, top))
    ]
    lap = ORIGIN.moved(z=-dropout.side * dropout.wheel.axle.washer_face)
    return size_fillets(sheet, keys, runs, dropout.actions(loads, lap), min(thickness, fork.blade.wall), fork.material)

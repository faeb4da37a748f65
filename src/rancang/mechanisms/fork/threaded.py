"""A fork whose steerer is turned from bar, with a collar, two bearing seats, a thread and a spigot for the stem.

Heights run along the steering axis from the axle, as in the fork's own frame.
"""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rancang.elements.fitting import check_root, size_fillets
from rancang.elements.fixing import Action, SizedWeld
from rancang.elements.frame_model import Response
from rancang.elements.skeleton import Free, Member, Skeleton
from rancang.elements.weld import WeldKeys
from rancang.mechanisms.fork.sizing import HEAD_WALL, TOP_SPACER, Fork
from rancang.stock.catalogue import Catalogue
from rancang.stock.tubes import TubeSize, round_tube
from rancang.text.errors import InputError
from rancang.working.sheet import Sheet

FILLET_ROOM, COLLAR = 12.0, 4.0  # between the crown and the collar; and the collar's own height
CROWN_LEDGE = 6.0  # beyond each blade, for its fillet
SPARE_THREAD = 4.0  # above the nuts
SPIGOT = 90.0
THREAD_PITCH = 1.5
# Bearing lock nuts to DIN 981, KM4 to KM10: by the thread's diameter, the outside diameter and the width.
RING_NUTS = {20: (32, 6), 25: (38, 7), 30: (45, 7), 35: (52, 8), 40: (58, 9), 45: (65, 10), 50: (70, 11)}
WALLS = (4, 5, 6, 7.5, 10)
STOP_THICKNESS, STOP_WELD, STOP_FOOT = 16.0, 50.0, 12.0
STOP_MARGIN = 5.0  # degrees beyond the lock


@dataclass(frozen=True)
class ThreadedFork(Fork):
    """`steerer` is its section at the bearings."""

    @property
    def crown_top(self) -> float:
        return self.crown_centre + self.crown.width / 2

    @property
    def head_bottom(self) -> float:
        return self.crown_top + FILLET_ROOM + COLLAR

    @property
    def ring_nut(self) -> tuple[float, float]:
        """The outside diameter and the width of each of the two nuts."""
        if self.steerer.depth not in RING_NUTS:
            sizes = ", ".join(map(str, RING_NUTS))
            raise InputError(f"fork.steerer: no lock nut fits {self.steerer.depth:g} mm; use one of {sizes} mm")
        return RING_NUTS[round(self.steerer.depth)]

    @property
    def stem_bottom(self) -> float:
        """Where the thread ends, and the stem stands on the steerer."""
        return self.head_top + TOP_SPACER + 2 * self.ring_nut[1] + SPARE_THREAD

    @property
    def spigot(self) -> float:
        """Its diameter, which is the stem's bore."""
        assert self.stem
        return self.stem.depth - 2 * self.stem.wall

    @property
    def skeleton(self) -> Skeleton:
        plain = super().skeleton

        def with_ledges(crown: Member) -> Member:
            end = Free(self.blade.width / 2 + CROWN_LEDGE, capped=True)
            return replace(crown, joints=(end, end))

        members = (with_ledges(each) if each.role == "fork.crown" else each for each in plain.members)
        return replace(plain, members=tuple(members))


def steerer_sizes(stock: Catalogue, bore: float | None) -> list[TubeSize]:
    """Thinnest first. `bore` is that of a bearing that the design has pinned."""
    bores = [bore] if bore else [each for each in stock.bores() if each in RING_NUTS]
    return [round_tube(each, wall) for each in bores for wall in WALLS if 2 * wall < each]


def check_socket(sheet: Sheet, crown: TubeSize, fork: Fork, responses: Sequence[Response]) -> None:
    """The crown's two walls, where the steerer passes through them."""
    found = [(each.case, each.of("fork_steerer")[0].forces[0]) for each in responses]
    case, forces = max(found, key=lambda each: each[0].factor * math.hypot(each[1].strong, each[1].weak))
    sheet.method = "The steerer's moment as a couple on the crown's two walls, with no help from the welds"
    sheet.given("M", math.hypot(forces.strong, forces.weak), "N*mm", f"Moment in the steerer, {case.title}")
    sheet.given("V", forces.shear, "N", "Its shear force")
    sheet.given("l_c", crown.width - crown.wall, "mm", "Between the walls")
    sheet.given("d", fork.steerer.depth, "mm", "Diameter of the steerer")
    sheet.given("t", crown.wall, "mm", "Wall")
    sheet.given("sigma_y", fork.material.yield_strength, "MPa", "Yield strength")
    sheet.given("S", case.factor, "", "Factor on yield")
    formula = "p = (M / l_c + V / 2) / (d * t) <= sigma_y / S"
    sheet.check("socket", "Pressure of the steerer on the crown", formula, "MPa")


@dataclass(frozen=True)
class SteeringStop:
    """A lug on the front of the head tube. It hangs down before the crown, whose face meets it just past the lock.

    It is cut from plate of this `thickness`, and its foot measures `depth` from back to front.
    """

    fork: ThreadedFork
    lock: float
    thickness: float = STOP_THICKNESS
    depth: float = STOP_THICKNESS

    @property
    def drop(self) -> float:
        """From the bottom of the head tube to the middle of the foot. A round crown is broadest at its centre."""
        fork = self.fork
        return fork.head_bottom - (fork.crown_centre if fork.crown.is_round else fork.crown_top - STOP_FOOT / 2)

    @property
    def reach(self) -> float:
        """From the steering axis forward to the edge that the crown meets. The lower bearing must pass behind it."""
        wanted = math.radians(self.lock + STOP_MARGIN)
        edge = (self.fork.crown.depth + self.thickness * math.sin(wanted)) / (2 * math.cos(wanted))
        return max(edge, self.fork.head_tube.depth / 2)

    @property
    def angle(self) -> float:
        """How far the fork turns before it stops, in radians."""
        corner = complex(self.reach, self.thickness / 2)
        return math.acos(self.fork.crown.depth / 2 / abs(corner)) - cmath.phase(corner)

    @property
    def front(self) -> float:
        return self.reach + self.depth


def size_stop(sheet: Sheet, keys: WeldKeys, stop: SteeringStop, torque: float, factor: float) -> SizedWeld:
    fork, sin, cos, title = stop.fork, math.sin(stop.angle), math.cos(stop.angle), "steered hard against the stop"
    sheet.report("angle", math.degrees(stop.angle), "deg", "Steering to each side, up to the stop")
    half, drop = stop.thickness / 2, stop.drop
    push = torque / (stop.reach * sin + half * cos)
    on_foot = Action(title, factor, (push * cos, push * sin, 0), (-stop.depth / 2, half, drop))
    check_root(sheet, "root", "the steering stop", (stop.depth, stop.thickness), [on_foot], fork.material)
    runs = [(complex(x, 0), complex(x, STOP_WELD)) for x in (-half, half)]
    on_weld = Action(title, factor, (push * sin, 0, push * cos), (0, -drop, stop.reach - fork.head_tube.depth / 2))
    return size_fillets(sheet, keys, runs, [on_weld], HEAD_WALL, fork.material)

"""Where everything on the motortrike lies, given its sizes. A complex point is x + iz.

The arm's own frame has its origin on the axle and its x along the arm's tubes, which lie above the axle.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from rancang.elements.bolt import sleeve_outside
from rancang.elements.brake import DiscBrake
from rancang.elements.chain import ChainDrive
from rancang.elements.key import ParallelKey
from rancang.elements.stations import Seat, Stations
from rancang.geometry.outline import heading
from rancang.geometry.roots import solve
from rancang.geometry.space import SIDE_VIEW, Placement, Point, point
from rancang.machines.motortrike.design import Inputs
from rancang.mechanisms.shock.sizing import Shock
from rancang.mechanisms.swing_arm.sizing import Linkage
from rancang.stock.rows import Bearing, PillowBlock, Thread
from rancang.stock.tubes import TubeSize

PAD = 16.0  # the tapped plate that a pillow block is screwed to
ADJUSTMENT = 12.0  # of the axle each way
DONOR_EDGE = 22.0  # of the donor's side plates, round each bolt
HOOP_HEIGHT, HOOP_GAP, MITRE_ROOM = 105.0, 8.0, 17.0
SHOCK_TOP_X, RACK_END = 150.0, -150.0
LUG_REACH, WELD_ROOM = 20.0, 8.0
CLAMP_BOLT, HUB_MARGIN, TYRE_GAP = 10, 4.0, 18.0
DISC_Y = -70.0
FREE_HUB = 80.0


@dataclass(frozen=True)
class LiveAxle:
    """`hub_key` drives a wheel; `carrier_key` the sprocket and the disc. A free wheel runs on `free` bearings."""

    block: PillowBlock
    middle: float
    nut: Thread
    hub_key: ParallelKey
    carrier_key: ParallelKey
    free: Bearing | None

    @property
    def hub(self) -> float:
        return max(self.hub_key.length + 2 * HUB_MARGIN, FREE_HUB)

    @property
    def carrier(self) -> float:
        return self.carrier_key.length + 2 * HUB_MARGIN


@dataclass(frozen=True)
class Motortrike:
    design: Inputs
    tubes: dict[str, TubeSize]
    axle: LiveAxle
    chain: ChainDrive  # the gearbox's sprocket is its first
    brake: DiscBrake
    shock: Shock
    bolt: Thread

    @property
    def arm(self) -> TubeSize:
        return self.tubes["arm.tube"]

    @property
    def hub(self) -> complex:
        return 1j * self.design.wheels.rear.radius

    @property
    def to_sprocket(self) -> complex:
        return complex(self.design.donor.sprocket_ahead, self.design.donor.sprocket_above)

    def centres(self, pivot: complex, rise: float) -> float:
        """Of the chain, with the axle this far above where it stands."""
        height = self.hub.imag + rise - pivot.imag
        return abs(self.to_sprocket - complex(-math.sqrt(abs(self.hub - pivot) ** 2 - height**2), height))

    @property
    def rises(self) -> list[float]:
        """Of the axle, from full droop to full bump, with a little to spare at each end."""
        keys = self.design.spring
        return [keys.travel * (step / 20 - keys.sag) for step in range(-1, 23)]

    @cached_property
    def pivot(self) -> complex:
        """So far ahead that the chain has its least sag at the tightest point of the travel."""
        height = self.design.donor.pivot_height

        def spare(x: float) -> float:
            return max(self.centres(complex(x, height), rise) for rise in self.rises) - self.chain.centres

        return complex(solve(spare, 250, 1000, "arm.length: no arm of 250 to 1000 mm suits the chain"), height)

    @property
    def arm_height(self) -> float:
        return self.axle.block.centre_height + PAD + self.arm.depth / 2

    @property
    def pivot_along(self) -> float:
        return math.sqrt(abs(self.pivot - self.hub) ** 2 - self.arm_height**2)

    @cached_property
    def arm_frame(self) -> Placement:
        tilt = heading((self.pivot - self.hub) / complex(self.pivot_along, self.arm_height))
        return SIDE_VIEW.at(self.hub).turned(tilt)

    def on_arm(self, along: float, y: float, above: float = 0.0) -> Point:
        return self.arm_frame.point(along, self.arm_height + above, -y)

    @cached_property
    def hoop_setback(self) -> float:
        """Behind the pivot. The hoop leans forward as the axle rises, and must still clear the donor."""
        climb = (self.hub.imag + self.rises[-1] - self.pivot.imag) / abs(self.pivot - self.hub)
        lean = math.asin(climb) + math.atan2(self.arm_height, self.pivot_along)
        overhang = (HOOP_HEIGHT + self.arm.width / 2) * max(math.sin(lean), 0)
        return math.ceil((DONOR_EDGE + HOOP_GAP + overhang) / math.cos(lean) + self.arm.depth / 2)

    @property
    def front_straight(self) -> float:
        return self.hoop_setback + self.arm.depth / 2 + MITRE_ROOM

    @property
    def clamp_half(self) -> float:
        """Half the width of the plates that clamp a pillow block to the arm."""
        return self.arm.width / 2 + 2 * CLAMP_BOLT + 1

    @property
    def pad_holes(self) -> tuple[list[complex], list[complex]]:
        """In the plate under a pillow block: those of the clamp's four screws, and of the block's two."""
        half, aside = self.axle.block.bolt_centres / 2, self.clamp_half - CLAMP_BOLT - 1
        clamps = [complex(a * (half - 32), b * aside) for a in (-1, 1) for b in (-1, 1)]
        return clamps, [complex(-half), complex(half)]

    @property
    def block_y(self) -> float:
        beside_hub = self.axle.hub / 2 + self.axle.block.ring_width / 2 + 4
        beside_tyre = self.design.wheels.rear.width / 2 + TYRE_GAP + max(self.clamp_half, 0.62 * self.spring_outside)
        return self.design.frame.track / 2 - math.ceil(max(beside_hub, beside_tyre))

    @property
    def spring_outside(self) -> float:
        return self.shock.spring.diameter + self.shock.spring.wire

    @property
    def eye_length(self) -> float:
        return self.arm.width + 2 * WELD_ROOM

    @property
    def pivot_y(self) -> float:
        return self.design.donor.pivot_width / 2 + 0.5 + self.eye_length / 2

    @property
    def strut_eye(self) -> float:
        return sleeve_outside(self.bolt) / 2 + 5

    @property
    def slide_end(self) -> float:
        """From the axle to the end of a pillow block's travel."""
        return self.axle.block.length / 2 + ADJUSTMENT

    @property
    def shock_foot(self) -> float:
        return -self.slide_end - 45

    @property
    def tail(self) -> float:
        beyond_disc = max(self.brake.diameter / 2, self.chain.driven.swept_radius) + 25
        return min(self.shock_foot - 30, -beyond_disc) - self.arm.width / 2

    @property
    def rack_z(self) -> float:
        return self.pivot.imag + self.design.donor.upper_mount

    @property
    def rack_y(self) -> float:
        return self.design.donor.pivot_width / 2 + self.tubes["frame.tube"].width / 2

    @property
    def mounts(self) -> tuple[complex, complex]:
        """The support frame's lower and upper bolts."""
        return self.pivot + complex(15, self.design.donor.lower_mount), complex(self.pivot.real - 10, self.rack_z)

    @property
    def shock_ends(self) -> tuple[complex, complex]:
        x, _, z = self.on_arm(self.shock_foot, 0, self.arm.depth / 2 + self.strut_eye + LUG_REACH)
        below_rack = self.tubes["frame.tube"].depth / 2 + self.strut_eye + LUG_REACH
        return complex(x, z), complex(SHOCK_TOP_X, self.rack_z - below_rack)

    @cached_property
    def linkage(self) -> Linkage:
        """Seen from the left, so that the wheel lies towards +x."""
        return Linkage(*(-spot.conjugate() for spot in (self.pivot, *self.shock_ends, self.hub)))

    @property
    def carriers(self) -> tuple[float, float]:
        """The middles of the sprocket's carrier and the disc's, along the axle, which runs to the right."""
        reach = self.axle.carrier / 2
        return -self.design.donor.chain_line + reach - 4 - self.chain.driven.width / 2, max(
            -DISC_Y, 2 * reach - 30
        ) + reach

    @property
    def stations(self) -> Stations:
        axle, half = self.axle, self.design.frame.track / 2
        bore, shoulder, end = axle.block.bore, self.block_y - axle.block.ring_width / 2, half + axle.hub / 2
        tip = end + axle.nut.washer_thickness + axle.nut.nut_height + axle.nut.pitch
        right = [Seat(shoulder, end, bore, 2, "h7")]
        if axle.free and axle.free.bore < bore:
            right = [Seat(shoulder, end - axle.hub, bore, 2, "h7"), Seat(end - axle.hub, end, axle.free.bore, 1, "j6")]
        seats = (
            Seat(-tip, -end, axle.nut.diameter, fit=axle.nut.name),
            Seat(-end, -shoulder, bore, 2, "h7"),
            Seat(-shoulder, shoulder, axle.middle, fit="h8"),
            *right,
            Seat(end, tip, axle.nut.diameter, fit=axle.nut.name),
        )
        hubs = (-half,) if axle.free else (-half, half)
        return Stations(seats, (*map(axle.carrier_key.keyway, self.carriers), *map(axle.hub_key.keyway, hubs)))


def at_side(spot: complex, y: float = 0.0) -> Point:
    return point((spot.real, y, spot.imag))

"""Where the rider and everything else on the handcycle lie, given its sizes. A complex point is x + iz."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from rancang.elements.brake import DiscBrake
from rancang.elements.chain import ChainDrive
from rancang.elements.skeleton import Free
from rancang.geometry.outline import crossing, heading, polar
from rancang.geometry.space import Point, point
from rancang.machines.handcycle.design import Inputs
from rancang.mechanisms.fork.sizing import CLAMP_GRIP, Fork
from rancang.mechanisms.hub.sizing import HubAxle
from rancang.mechanisms.hub.stub_axle import StubAxle
from rancang.stock.rows import Bearing
from rancang.stock.tubes import TubeSize, round_tube

# The rider, in shares of the height, after the usual proportions of an adult.
HIP_ABOVE_SEAT, HIP_TO_BACK, TRUNK, CHEST, THIGH, SHIN = 0.045, 0.065, 0.28, 0.055, 0.042, 0.03
USUAL_HEIGHT = 1700.0
ARM_USED, LEG_USED = 0.97, 0.98  # so that no joint locks straight
CRANK_BELOW_SHOULDER = 0.035
HIP_X, FOOT_Z = 260.0, 250.0
BARS = (-130.0, 20.0, 170.0)  # ahead of the hip
SADDLE, SEAT_THICKNESS = 12.0, 22.0  # the saddles' metal above a rail; the seat with its cushion
CHAIN_INSET, SPROCKET_INSET = 19.5, 32.0  # from the right dropout, to the chain and to the hub
HANDLE_RADIUS, CRANK_THICKNESS, CRANK_FLATS = 17.0, 12.0, 0.75
RING_HUB_WALL, CRANK_EYE_WALL = 5.0, 9.0
SHELL_LENGTH, SHELL_WALL = 68.0, 4.0
MAST_TOP = 55.0  # beyond its boom, for the brake lever
WELD_ROOM, CHAIN_GAP = 8.0, 12.0


def across_flats(spindle: float) -> float:
    return round(CRANK_FLATS * spindle, 1)


def side_point(spot: complex, y: float = 0.0) -> Point:
    return point((spot.real, y, spot.imag))


@dataclass(frozen=True)
class Handcycle:
    """Every size that was picked, and the positions that follow from them and from the rider."""

    design: Inputs
    tubes: dict[str, TubeSize]
    head_bearing: Bearing
    front_axle: HubAxle
    rear_axle: StubAxle
    brake: DiscBrake
    chain: ChainDrive  # the chainring is its first sprocket
    spindle: Bearing
    crank_width: float
    axle_plate: float
    track: float

    def half(self, key: str) -> float:
        return self.tubes[key].depth / 2

    def of_height(self, share: float) -> float:
        return share * self.design.rider.height

    @property
    def sleeve(self) -> float:
        """The outside of the tube that joins a pair of axle plates."""
        return self.rear_axle.hub.bearing.bore + 6

    @property
    def axle_hole(self) -> float:
        """In an axle plate; it clears the fillet under the axle's collar."""
        return self.rear_axle.hub.bearing.bore + 2 * self.rear_axle.hub.bearing.corner

    @property
    def frame_z(self) -> float:
        nut = self.rear_axle.hub.thread.washer_outside / 2
        return self.design.wheels.rear.radius - nut - self.half("frame.beam") - WELD_ROOM

    @property
    def rail_y(self) -> float:
        return self.design.frame.width / 2 - self.half("frame.tube")

    @property
    def inner_plate_y(self) -> float:
        return self.rail_y - self.half("frame.tube") - WELD_ROOM - self.axle_plate

    @property
    def outer_plate_y(self) -> float:
        """Its outer face."""
        return self.track / 2 + self.rear_axle.root

    @property
    def saddle_height(self) -> float:
        return math.ceil(max(self.half("frame.tube") + SADDLE, self.half("frame.keel") + 3))

    @property
    def seat_z(self) -> float:
        return self.frame_z + self.saddle_height + SEAT_THICKNESS

    @property
    def hip(self) -> complex:
        return complex(HIP_X, self.seat_z + self.of_height(HIP_ABOVE_SEAT))

    @property
    def up_back(self) -> complex:
        return polar(1, 90 + self.design.seat.recline)

    @property
    def shoulder(self) -> complex:
        return self.hip + self.of_height(TRUNK) * self.up_back

    @property
    def foot(self) -> complex:
        leg = LEG_USED * self.of_height(self.design.rider.leg)
        return complex(HIP_X + math.sqrt(leg**2 - (self.hip.imag - FOOT_Z) ** 2), FOOT_Z)

    @property
    def knee(self) -> complex:
        half = self.of_height(self.design.rider.leg) / 2
        return crossing((self.hip, half), (self.foot, half))

    @property
    def reach(self) -> float:
        return self.of_height(self.design.rider.arm + self.design.rider.shoulder_glide)

    @cached_property
    def crank(self) -> complex:
        """A little below the shoulder, or as high as clears the thighs and chest; and as far off as the arm reaches."""
        length = self.design.crank.length
        thighs = max(self.hip.imag, self.knee.imag) + self.of_height(THIGH) + self.design.rider.clearance
        z = max(self.shoulder.imag - self.of_height(CRANK_BELOW_SHOULDER), thighs + length + HANDLE_RADIUS + 1)
        away = ARM_USED * self.reach - length
        # The chest leans back, so raising the cranks takes them away from it.
        from_chest = self.of_height(CHEST) + self.design.rider.clearance + length + HANDLE_RADIUS + 1
        rise = self.design.seat.recline - math.degrees(math.acos(min(from_chest / away, 1)))
        z = max(z, self.shoulder.imag + polar(away, rise).imag)
        return complex(self.shoulder.real + math.sqrt(max(away**2 - (z - self.shoulder.imag) ** 2, 0)), z)

    @property
    def aimed_centres(self) -> float:
        scaled = self.design.chain.target_centres * self.design.rider.height / USUAL_HEIGHT
        return max(scaled, 5 * math.ceil(1.15 * (self.crank.imag - self.design.wheels.front.radius) / 5))

    @property
    def front_hub(self) -> complex:
        rise = self.crank.imag - self.design.wheels.front.radius
        return self.crank + complex(math.sqrt(self.chain.centres**2 - rise**2), -rise)

    @property
    def chain_line(self) -> float:
        return self.design.wheel_shaft.spacing / 2 - CHAIN_INSET

    @cached_property
    def fork(self) -> Fork:
        """The steering axis runs behind the chain and parallel to it, so that the chain never crosses the frame."""
        design, angle = self.design, 180 - heading(self.crank - self.front_hub)
        swept = (
            max(self.chain.driver.swept_radius, self.chain.driven.swept_radius) + design.chain.sag * self.chain.centres
        )
        offset = max(design.fork.offset, math.ceil(swept + self.half("fork.crown") + CHAIN_GAP))
        fork = Fork(
            axle_at=self.front_hub,
            wheel_radius=design.wheels.front.radius,
            tyre_clearance=design.wheels.clearance,
            head_angle=angle,
            offset=offset,
            head_length=design.fork.head_length,
            stem_height=0,
            axle=self.front_axle,
            blade=self.tubes["fork.tube"],
            blade_key="fork.tube",
            crown=self.tubes["fork.crown"],
            steerer=self.tubes["fork.steerer"],
            stem=self.tubes["fork.stem"],
            bearing=self.head_bearing,
            material=design.frame.material,
            raked=True,
            stem_end=Free(MAST_TOP, capped=True),
        )
        boom = max(self.chain.centres - 60, fork.stem_bottom + CLAMP_GRIP + 2 * self.half("fork.stem"))
        return replace(fork, stem_height=fork.on_axis(boom)[2])

    @property
    def shell(self) -> TubeSize:
        """The bottom bracket's."""
        outside = self.spindle.outside + 2 * SHELL_WALL
        return round_tube(outside, (outside - self.spindle.lip) / 2)

    @property
    def crank_inside(self) -> float:
        """From the centre plane to each arm's inner face, clear of the chain and its guard."""
        return math.ceil(self.chain_line + self.chain.chain.pin_length / 2 + 6)

    @property
    def handle_y(self) -> float:
        return self.crank_inside + CRANK_THICKNESS + 55

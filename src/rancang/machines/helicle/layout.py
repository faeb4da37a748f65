"""Where everything on the helicle lies, given its sizes. A complex point is in the side view, x + iz."""

import math
from dataclasses import dataclass
from functools import cached_property, partial

from rancang.elements.brake import DiscBrake
from rancang.elements.chain import ChainDrive
from rancang.elements.gear_pair import GearPair
from rancang.geometry.outline import polar
from rancang.geometry.roots import solve
from rancang.geometry.space import Point
from rancang.machines.helicle.design import Inputs
from rancang.machines.helicle.shafts import CounterShaft, RollerAxle
from rancang.mechanisms.fork.sizing import BAR_CLAMP_HEIGHT, Fork
from rancang.mechanisms.hub.sizing import HubAxle
from rancang.stock.rows import Bearing
from rancang.stock.tubes import TubeSize

CHAIN_LINE_INSET = 19.5  # from the right dropout's inner face
DROPOUT_CORNER = 4.0
ARM_CLEARANCE = 6.0  # between a torque arm and the stay below it
BELT_MARGIN = 19.0  # from the belt's edge to the gear, so that the board's bolts pass it too
TENSIONER_ROOM = 48.0  # ahead of the front roller's centre, for its bracket and screw
NECK_DROP = 30.0  # from the top of the head tube to the neck's centre line
SAG_ANGLE = 5.0  # by which its sag steepens the slack run at the freewheel
SAG_SWING = 1.5  # the slack run rises and falls as each link seats
LOW_CHAIN = "chain: it cannot pass over the frame; use a smaller chain.type, or raise chain.target_centres"
NO_NECK = "fork: the neck cannot clear the front tyre; raise fork.head_length or fork.head_angle"


@dataclass(frozen=True)
class _CounterPlace:
    height: float
    roller_ahead: float
    cross_member_front: float  # ahead of the counter shaft


@dataclass(frozen=True)
class Helicle:
    """Every size that was picked, and the positions that follow from them."""

    design: Inputs
    tubes: dict[str, TubeSize]
    head_bearing: Bearing
    rear_axle: HubAxle
    front_axle: HubAxle
    rear_brake: DiscBrake
    front_brake: DiscBrake
    board: float
    roller_axle: RollerAxle
    chain: ChainDrive  # the freewheel is its first sprocket
    gears: GearPair  # the counter shaft's gear is its first
    face: float
    counter: CounterShaft

    @property
    def rail(self) -> TubeSize:
        return self.tubes["frame.rail"]

    @property
    def rear_hub(self) -> complex:
        return 1j * self.design.wheels.rear.radius

    @property
    def front_hub(self) -> complex:
        return complex(self.design.frame.wheelbase, self.design.wheels.front.radius)

    @property
    def arm_radius(self) -> float:
        """The radius of a torque arm round the rear axle."""
        return self.rear_axle.thread.washer_outside / 2 + 2

    @property
    def rail_top(self) -> float:
        return self.rear_hub.imag - self.arm_radius - ARM_CLEARANCE

    @property
    def rail_z(self) -> float:
        return self.rail_top - self.rail.depth / 2

    @property
    def rail_y(self) -> float:
        return (self.design.frame.width - self.rail.width) / 2

    @property
    def rail_inside(self) -> float:
        return self.rail_y - self.rail.width / 2

    def on_rails(self, x: float) -> tuple[Point, Point]:
        return (x, self.rail_y, self.rail_z), (x, -self.rail_y, self.rail_z)

    @property
    def stay_y(self) -> float:
        return self.rear_axle.spacing / 2 + self.rear_axle.dropout + self.rail.width / 2

    @property
    def chain_line(self) -> float:
        return self.design.input_shaft.spacing / 2 - CHAIN_LINE_INSET

    @property
    def roller_radius(self) -> float:
        return self.design.treadmill.roller.depth / 2

    @property
    def belt_radius(self) -> float:
        return self.roller_radius + self.design.treadmill.belt_thickness

    @property
    def roller_z(self) -> float:
        """The board lies on the rails, level with the tops of the rollers."""
        return self.rail_top + self.board - self.roller_radius

    @property
    def belt_top(self) -> float:
        return self.roller_z + self.belt_radius

    @property
    def gear_inner_face(self) -> float:
        """The gears are flush with the left end of the rear roller."""
        return -self.roller_axle.roller_end + self.face

    @property
    def belt_width(self) -> float:
        return 10 * math.floor(2 * min(-self.gear_inner_face - 6, self.roller_axle.roller_end - BELT_MARGIN) / 10)

    @property
    def swing(self) -> float:
        """The radius round the counter shaft that the belt must stay out of."""
        return max(self.chain.driver.swept_radius, self.counter.housing.reach)

    def _slack_slope(self, height: float) -> float:
        """How steeply the chain's lower run would rise, if it were taut, to a counter shaft at this height."""
        chain = self.chain
        along = math.asin(min(max((height - self.rear_hub.imag) / chain.centres, -1), 1))
        return math.degrees(along + math.asin((chain.driven.swept_radius - chain.driver.swept_radius) / chain.centres))

    def _under_chain(self, setback: float, height: float) -> float:
        """Room to spare under the slack run, for a cross member that reaches this far behind the counter shaft."""
        chain = self.chain
        corner = complex(-setback, self.rail_top - height) * polar(1, -self._slack_slope(height))
        share = min(max(-corner.real / chain.centres, 0), 0.5)
        sag = 4 * share * (1 - share) * SAG_SWING * self.design.chain.sag * chain.centres
        return -corner.imag - chain.driver.swept_radius - sag - self.design.gears.clearance

    @cached_property
    def _counter(self) -> _CounterPlace:
        gap = self.design.gears.clearance
        lowest = self.rail_top + gap + max(self.swing, self.gears.first.tip_radius)
        front = self.rail.width / 2
        for _ in range(4):
            # The slack run passes over the cross member, whose place depends in turn on this height.
            spare = partial(self._under_chain, self.rail.width - front)
            height = lowest if spare(lowest) > 0 else solve(spare, lowest, lowest + self.chain.centres / 2, LOW_CHAIN)
            ahead = math.sqrt(max(self.gears.centres**2 - (height - self.roller_z) ** 2, 0))
            front = min(self.rail.width / 2, ahead - max(self.belt_radius, self.gears.second.tip_radius) - gap)
        return _CounterPlace(height, ahead, front)

    @property
    def least_gear_centres(self) -> float:
        """That keep the belt clear of the freewheel, and of the slack run that leaves it downwards and to the rear."""
        height = self._counter.height
        drop, apart = height - self.roller_z, self.design.gears.clearance + self.belt_radius
        lead = math.degrees(math.acos(min(max(drop / self.gears.centres, -1), 1)))
        behind = max(self._slack_slope(height) + SAG_ANGLE - lead, 0)
        under_slack_run = (self.chain.driver.swept_radius + apart) / polar(1, behind).real
        return max(self.swing + apart, under_slack_run, drop + 1)

    @property
    def cross_member_setback(self) -> float:
        """From the counter shaft back to the cross member's rear face."""
        return self.rail.width - self._counter.cross_member_front

    @property
    def counter_hub(self) -> complex:
        height = self._counter.height
        return complex(math.sqrt(self.chain.centres**2 - (height - self.rear_hub.imag) ** 2), height)

    @property
    def rear_roller(self) -> complex:
        """At exactly the gears' centres, even when those are too close for the deck."""
        direction = complex(self._counter.roller_ahead, self.roller_z - self.counter_hub.imag)
        return self.counter_hub + self.gears.centres * direction / abs(direction)

    @property
    def cross_member_x(self) -> float:
        return self.counter_hub.real - self.cross_member_setback + self.rail.width / 2

    @cached_property
    def fork(self) -> Fork:
        design, keys = self.design, self.design.fork
        return Fork(
            axle_at=self.front_hub,
            wheel_radius=design.wheels.front.radius,
            tyre_clearance=design.wheels.clearance,
            head_angle=keys.head_angle,
            offset=keys.offset,
            head_length=keys.head_length,
            stem_height=self.belt_top + design.handlebar.height - BAR_CLAMP_HEIGHT,
            axle=self.front_axle,
            blade=self.tubes["fork.blade"],
            crown=self.tubes["fork.crown"],
            steerer=self.tubes["fork.steerer"],
            stem=self.tubes["fork.stem"],
            bearing=self.head_bearing,
            material=design.frame.material,
        )

    @property
    def neck_top(self) -> Point:
        return self.fork.on_axis(self.fork.head_top - NECK_DROP)

    @cached_property
    def cross_tube_x(self) -> float:
        """As far forward as leaves the front tyre clear of the neck and of the cross tube."""
        top = complex(self.neck_top[0], self.neck_top[2])
        # Steering swings the wheel's centre back about the axis.
        swung = self.design.fork.offset * (1 - polar(1, self.design.fork.lock).real)
        keep_out = self.design.wheels.front.radius + self.design.wheels.clearance + swung

        def gap(x: float) -> float:
            foot = complex(x, self.rail_z)
            from_neck = -((self.front_hub - foot) / (top - foot)).imag * abs(top - foot)
            from_foot = abs(self.front_hub - foot) - self.tubes["frame.cross_tube"].depth / 2
            return min(from_neck - self.tubes["frame.neck"].depth / 2, from_foot) - keep_out

        return math.floor(solve(gap, -self.design.frame.wheelbase, top.real, NO_NECK))

    @property
    def front_roller(self) -> complex:
        room = max(TENSIONER_ROOM, self.belt_radius + 2 * self.design.gears.clearance)
        return complex(self.cross_tube_x - self.tubes["frame.cross_tube"].depth / 2 - room, self.rear_roller.imag)

    @property
    def roller_centres(self) -> float:
        return self.front_roller.real - self.rear_roller.real

    @property
    def rider_x(self) -> float:
        return self.design.rider.position * self.design.frame.wheelbase

    @property
    def rack_z(self) -> float:
        """The height of the rack tubes' centre lines."""
        return self.design.wheels.rear.outside + self.design.wheels.clearance + self.tubes["frame.rack"].depth / 2

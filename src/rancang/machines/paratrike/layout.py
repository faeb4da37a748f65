"""Where the paratrike's frame and suspension lie, given their sizes. Points are those of the left side.

A complex point is in the rear axles' plane, y + iz. The posts stand in that plane, in a V on the keel.
"""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from rancang.elements.bolt import sleeve_outside
from rancang.geometry.outline import polar
from rancang.geometry.space import SIDE_VIEW, Placement, Point, between, point, unit
from rancang.machines.paratrike.design import Inputs
from rancang.machines.paratrike.fixings import Fixings
from rancang.machines.paratrike.nose import NoseFork
from rancang.mechanisms.fork.sizing import BLADE_END
from rancang.mechanisms.pin_axle.dropouts import Dropouts
from rancang.mechanisms.pin_axle.sizing import PinAxle
from rancang.mechanisms.pin_axle.wheel import SplitWheel
from rancang.mechanisms.pivot.sizing import END_PLAY, FLANGE, Pivot
from rancang.mechanisms.shock.extension import ScrewedStrut
from rancang.mechanisms.shock.sizing import Shock
from rancang.mechanisms.swing_arm.sizing import Linkage
from rancang.stock.rows import Bearing, Material, Thread, TyreSize
from rancang.stock.tubes import TubeSize, round_tube

SLEEVE_STEEL = "E295"
WELD_ROOM = 10.0
STRUT_SLOPE = 45.0
# The posts lean out less on a narrow track, which leaves the struts their length.
TRACKS, POST_LEANS = (1200, 1600), (0.26, 0.42)
COCKPIT = 240.0  # half of the clear width between the uprights
HINGE_X = 165.0  # of an arm's two pivots, ahead of and behind its wheel
EYE_WALL = 7.0
LUG_REACH = 9.0  # from a tube's face to the edge of a strut's eye
LUG_FOOT = 70.0  # length of a strut's lug on its tube
SEAT_BARS = (-30.0, 270.0)  # ahead of the hip
SADDLE, SADDLE_CORE = 16.0, 8.0  # thickness of a saddle's blank, and what is left under its tube
SLEEVE_RECESS = 1.0  # of the crush sleeve, in each outer saddle
HANG_ABOVE = 40.0  # from the thrust line up to the hang holes; thrust pitches it nose up on this lever
HANG_RISE, HANG_PITCH, HANG_EDGE = 24.0, 24.0, 18.0  # a hole above its rail, from the next, and from the plate's edge
MOUNT_BAR = 12.0  # from a mount's screw to the bar beside it
GUARD_SIDES = 12
NET = 1.5  # thickness


def in_space(spot: complex, x: float = 0.0) -> Point:
    return point((x, spot.real, spot.imag))


@dataclass(frozen=True)
class Paratrike:
    """Every size that was picked, and the positions that follow from them.

    Those from `thrust_z` on follow from the suspension's travel and the centre of mass, which in turn depend on them.
    """

    design: Inputs
    tubes: dict[str, TubeSize]
    wheel: SplitWheel
    head_bearing: Bearing
    frame_bolt: Thread
    pivot_bolt: Thread
    shock: Shock
    bracket: float
    engine_plate: float
    board: float
    thrust_z: float
    hang_x: float
    holes_behind: int = 2
    pivot_lift: float = 0.0
    fixings: Fixings = field(default_factory=Fixings, compare=False)

    def half(self, key: str) -> float:
        return self.tubes[key].depth / 2

    @cached_property
    def welded(self) -> Material:
        """The frame's metal, at the strength that welding leaves it."""
        frame = self.design.frame
        return frame.material.model_copy(update={"yield_strength": frame.welded_strength})

    @property
    def steel(self) -> Material:
        return self.design.stock.find(Material, SLEEVE_STEEL)

    @property
    def axle(self) -> PinAxle:
        return self.wheel.axle

    @property
    def tyre(self) -> TyreSize:
        return self.wheel.tyre

    @cached_property
    def fork(self) -> NoseFork:
        design, keys = self.design, self.design.fork
        return NoseFork(
            axle_at=complex(design.frame.wheelbase, self.tyre.radius),
            wheel_radius=self.tyre.radius,
            tyre_clearance=design.wheels.clearance,
            head_angle=keys.head_angle,
            offset=keys.offset,
            head_length=keys.head_length,
            stem_height=0,
            axle=self.axle,
            blade=self.tubes["fork.blade"],
            crown=self.tubes["fork.crown"],
            steerer=self.tubes["fork.steerer"],
            stem=None,
            bearing=self.head_bearing,
            material=keys.material,
            peg=self.tubes["fork.peg"],
            keel=self.tubes["frame.keel"].depth,
        )

    @property
    def nose_dropouts(self) -> Dropouts:
        fork = self.fork
        return Dropouts(self.axle, fork.placement, fork.blade, fork.on_blade(BLADE_END), fork.material)

    # The rear suspension

    @property
    def hub(self) -> complex:
        return complex(self.design.frame.track / 2, self.tyre.radius)

    @property
    def hub_frame(self) -> Placement:
        return SIDE_VIEW.at(1j * self.hub.imag, -self.hub.real)

    @property
    def rear_dropouts(self) -> Dropouts:
        return Dropouts(self.axle, self.hub_frame, self.tubes["frame.yoke"], 1j * BLADE_END, self.welded)

    @property
    def blade_offset(self) -> float:
        """From a rear wheel's centre plane to each upright of its yoke."""
        return self.axle.washer_face + self.tubes["frame.yoke"].width / 2

    @property
    def yoke_top(self) -> float:
        """The height of its top's centre line."""
        return 2 * self.tyre.radius + self.design.wheels.clearance + self.tubes["frame.yoke"].width / 2

    @property
    def apex(self) -> complex:
        """Where an arm's legs land, side by side, on the yoke's inner upright."""
        return self.hub + complex(-self.blade_offset, BLADE_END + WELD_ROOM + self.half("frame.arm"))

    def legs_width(self, leg: TubeSize, yoke: TubeSize) -> float:
        """What two legs take of a yoke's face, if they land as close together as they can."""
        splay = HINGE_X / (self.apex - self.pivot).real
        return leg.depth * (1 + math.hypot(1, splay)) + yoke.width * splay + WELD_ROOM / 2

    @property
    def leg_offset(self) -> float:
        """The legs land as far apart as the yoke allows, so that a torch gets between them."""
        leg, yoke = self.tubes["frame.arm"], self.tubes["frame.yoke"]
        return leg.depth / 2 + min(max(yoke.depth - self.legs_width(leg, yoke), 0) // 2, WELD_ROOM)

    @property
    def arm_pivot(self) -> Pivot:
        return Pivot(self.pivot_bolt, self.steel, self.bracket, self.eye_length + 2 * FLANGE + END_PLAY)

    @property
    def strut_pivot(self) -> Pivot:
        return Pivot(self.pivot_bolt, self.steel, self.design.frame.plate, self.design.strut.bush_width)

    @property
    def eye(self) -> TubeSize:
        """The short tube at each pivot of an arm."""
        outside = max(self.tubes["frame.arm"].depth + 6, sleeve_outside(self.pivot_bolt) + 2 * EYE_WALL + 8)
        return round_tube(outside, EYE_WALL)

    @property
    def eye_length(self) -> float:
        return round(1.2 * self.tubes["frame.arm"].depth + 2 * WELD_ROOM)

    @property
    def pivot(self) -> complex:
        return complex(self.eye.depth / 2 + 5, self.apex.imag + self.pivot_lift)

    @property
    def strut_foot(self) -> complex:
        """Where a strut's line meets its yoke. It aims at where the legs' line crosses the wheel, to spare the legs."""
        width = self.tubes["frame.yoke"].width
        inboard = self.blade_offset + width / 2
        aim = self.apex.imag + inboard * math.tan(math.radians(STRUT_SLOPE))
        return complex(self.hub.real - inboard, min(aim, self.yoke_top + (width - LUG_FOOT) / 2 - WELD_ROOM))

    @cached_property
    def linkage(self) -> Linkage:
        along, reach = polar(1, 180 - STRUT_SLOPE), self.strut_pivot.lug_radius + LUG_REACH
        lower = self.strut_foot - along * reach / along.real
        return Linkage(self.pivot, lower, self.strut_at(self.half("frame.post") + reach), self.hub)

    def strut_at(self, off_post: float) -> complex:
        """The point of a strut's line that lies this far outside its post's centre line."""
        along, post = polar(1, 180 - STRUT_SLOPE), self.up_post
        return (
            self.strut_foot
            - along * (off_post + ((self.strut_foot - self.post_foot) / post).imag) / (along / post).imag
        )

    @property
    def shoulder(self) -> complex:
        return self.strut_at(0)

    @property
    def strut(self) -> ScrewedStrut:
        extended = self.shock.strut(self.linkage).extended
        return ScrewedStrut(self.design.strut, self.shock, self.tubes["strut.tube"], extended)

    # The keel and the posts

    @cached_property
    def keel_ends(self) -> tuple[Point, Point]:
        """It rises from over the rear pivots to the foot of the head."""
        front = self.fork.on_axis(self.fork.head_bottom + self.half("frame.keel") + WELD_ROOM)
        over_pivot = self.pivot.imag + self.eye.depth / 2 + self.half("frame.keel") + 2 * WELD_ROOM
        return point((-HINGE_X, 0, over_pivot)), front

    def on_keel(self, x: float) -> Point:
        rear, front = self.keel_ends
        return between(rear, front, (x - rear[0]) / (front[0] - rear[0]))

    @property
    def along_keel(self) -> Point:
        return point(unit(np.subtract(*self.keel_ends[::-1])))

    @property
    def keel_normal(self) -> Point:
        x, _, z = self.along_keel
        return point((-z, 0, x))

    @property
    def post_foot(self) -> complex:
        return 1j * self.on_keel(0)[2]

    @cached_property
    def up_post(self) -> complex:
        lean = complex(np.interp(self.design.frame.track, TRACKS, POST_LEANS), 1)
        return lean / abs(lean)

    def on_post(self, z: float) -> Point:
        return in_space(self.post_foot + self.up_post * (z - self.post_foot.imag) / self.up_post.imag)

    @cached_property
    def engine_bars(self) -> tuple[float, float]:
        """Their heights. One that would lie near where the struts push is moved there."""
        reach = self.design.engine.mount_height / 2 + MOUNT_BAR + self.half("frame.engine_mount")
        lower, upper, shoulder = self.thrust_z - reach, self.thrust_z + reach, self.shoulder.imag
        near = self.half("frame.engine_mount") + self.half("frame.side") + 3 * WELD_ROOM
        return (shoulder if lower - near < shoulder < lower else lower), max(upper, shoulder)

    @property
    def post_top(self) -> Point:
        return self.on_post(self.engine_bars[1] + self.half("frame.engine_mount") + 4 * WELD_ROOM)

    # The seat's cross bars, and the rails

    @property
    def hip_x(self) -> float:
        return self.design.frame.wheelbase - self.design.pilot.reach

    @property
    def cockpit(self) -> float:
        """From the centre plane to an upright."""
        return COCKPIT + self.half("frame.hanger")

    @property
    def bar_rise(self) -> float:
        """From the keel's centre line to a cross bar's."""
        return self.half("frame.keel") + 2 * SADDLE_CORE + self.half("frame.cross_bar")

    @property
    def bar_feet(self) -> list[Point]:
        return [self.on_keel(self.hip_x + ahead) for ahead in SEAT_BARS]

    def on_bar(self, number: int, y: float = 0.0) -> Point:
        return point(self.bar_feet[number] + self.bar_rise * np.array(self.keel_normal) + (0, y, 0))

    @property
    def bar_grip(self) -> float:
        """Through two tubes and four saddles."""
        return 2 * self.bar_rise

    @property
    def hang_z(self) -> float:
        return self.thrust_z + HANG_ABOVE

    @property
    def rail_start(self) -> Point:
        return self.on_post(self.hang_z - HANG_RISE - self.half("frame.hanger"))

    @property
    def hang_node(self) -> Point:
        """Where a rail crosses its upright."""
        return point((self.hang_x, self.cockpit, self.rail_start[2]))

    def on_rail(self, x: float) -> Point:
        return point(np.add(self.rail_start, x / self.hang_x * np.subtract(self.hang_node, self.rail_start)))

    @property
    def along_rail(self) -> Point:
        return point(unit(np.subtract(self.hang_node, self.rail_start)))

    @property
    def hang_holes(self) -> list[Point]:
        """From the front to the rear. The third is over the upright, and is the one for the design's own pilot."""
        over = np.add(self.hang_node, (0, 0, self.half("frame.hanger") + HANG_RISE))
        return [
            point(over + step * HANG_PITCH * np.array(self.along_rail)) for step in range(2, -self.holes_behind - 1, -1)
        ]

    # The engine and the guard

    @property
    def plate_x(self) -> float:
        """Of the engine plate's front face."""
        return -self.half("frame.engine_mount")

    @property
    def engine_x(self) -> float:
        """Of the engine's feet."""
        return self.plate_x - self.engine_plate - self.design.mounts.length

    @property
    def plate_width(self) -> float:
        return self.design.engine.mount_width + self.design.mounts.diameter + 4

    @property
    def engine_feet(self) -> tuple[complex, ...]:
        keys = self.design.engine
        return tuple(complex(a * keys.mount_width, b * keys.mount_height) / 2 for a in (-1, 1) for b in (-1, 1))

    @property
    def propeller_x(self) -> float:
        return self.engine_x - self.design.engine.length

    @property
    def net_x(self) -> float:
        """Of the net's rear face. The net is laced behind the ring, and both are ahead of the propeller."""
        return self.propeller_x + self.design.propeller.hub / 2 + self.design.guard.net_gap

    @property
    def guard_x(self) -> float:
        return self.net_x + NET + self.half("frame.guard")

    @property
    def guard_radius(self) -> float:
        """To the middle of each side of the ring."""
        propeller = self.design.propeller
        return propeller.diameter / 2 + propeller.clearance + self.half("frame.guard")

    def on_guard(self, degrees: float, *, corner: bool = False) -> Point:
        """Anticlockwise from the left, seen from the front."""
        radius = self.guard_radius / (math.cos(math.pi / GUARD_SIDES) if corner else 1)
        return in_space(1j * self.thrust_z + polar(radius, degrees), self.guard_x)

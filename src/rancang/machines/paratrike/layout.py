"""Where everything on the paratrike lies, given its sizes. Points are those of the left side.

A complex point is in the rear axles' plane, y + iz. The posts stand in that plane, in a V on the keel.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rancang.elements.bolt import sleeve_outside
from rancang.geometry.outline import polar
from rancang.geometry.space import Point, between, point, unit
from rancang.machines.paratrike.design import Inputs
from rancang.mechanisms.fork.sizing import BLADE_END, Fork
from rancang.mechanisms.pin_axle.sizing import PinAxle
from rancang.mechanisms.shock.sizing import Shock
from rancang.mechanisms.swing_arm.sizing import Linkage
from rancang.stock.rows import Bearing, Material, Thread, TyreSize
from rancang.stock.tubes import TubeSize, round_tube

STRUT_SLOPE = 45.0
POST_SPREAD, COCKPIT = 300.0, 240.0  # half widths, at the top of the posts and at the hang points
LOWEST_TOP = 700.0  # of the posts above the keel, to reach the pilot's shoulders
HINGE_X = 170.0  # of an arm's two pivots, ahead of and behind its wheel
KEEL_TAIL = 275.0
LUG_REACH = 16.0  # from a tube's face to the edge of a strut's eye
EYE_WALL = 4.0
WELD_ROOM = 10.0
ENGINE_PLATE_X, PROPELLER_X = -120.0, -400.0
ENGINE_FEET = complex(75, 85)  # where the mount's tubes meet its plate
ENGINE_BOLTS = complex(45, 28)
MOUNT_SPREAD = 120.0  # above and below the thrust line, where those tubes leave the posts
SEAT_BARS = (-30.0, 270.0)  # ahead of the hip
SADDLE_GAP = 6.0
SEAT_THICKNESS, SEAT_WIDTH = 14.0, 370.0
HANG_EYE = 70.0  # above the top of the side frame
GUARD_SIDES = 12
PEG_LENGTH, PEG_HEIGHT = 120.0, 125.0


def in_space(spot: complex, x: float = 0.0) -> Point:
    return point((x, spot.real, spot.imag))


@dataclass(frozen=True)
class Paratrike:
    """Every size that was picked, and the positions that follow from them.

    The last three follow from the suspension's travel and the centre of mass, which in turn depend on them.
    """

    design: Inputs
    tubes: dict[str, TubeSize]
    axle: PinAxle
    head_bearing: Bearing
    frame_bolt: Thread
    pivot_bolt: Thread
    shock: Shock
    thrust_z: float
    hang_x: float
    pivot_lift: float = 0.0

    def half(self, key: str) -> float:
        return self.tubes[key].depth / 2

    @cached_property
    def welded(self) -> Material:
        """The frame's metal, at the strength that welding leaves it."""
        frame = self.design.frame
        return frame.material.model_copy(update={"yield_strength": frame.welded_strength})

    @cached_property
    def tyre(self) -> TyreSize:
        wheels = self.design.wheels
        seat = 2 * (wheels.radius - wheels.width)
        sizes = {"width": wheels.width, "bead_seat": seat, "outside": 2 * wheels.radius, "mass": wheels.tyre_mass}
        # Not checked as a catalogue row is: a tyre this fat may be wider than its rim is across.
        return TyreSize.model_construct(None, name=f"{wheels.width:g}-{seat:g}", source="the design", **sizes)

    @property
    def wheel(self) -> complex:
        return complex(self.design.frame.track / 2, self.design.wheels.radius)

    @cached_property
    def fork(self) -> Fork:
        design, keys = self.design, self.design.fork
        return Fork(
            axle_at=complex(design.frame.wheelbase, design.wheels.radius),
            wheel_radius=design.wheels.radius,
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
        )

    @property
    def blade_offset(self) -> float:
        """From a rear wheel's centre plane to each upright of its yoke."""
        return self.axle.spacing / 2 + self.axle.dropout + self.tubes["frame.yoke"].width / 2

    @property
    def apex(self) -> complex:
        """Where an arm's legs meet, on the yoke's inner upright."""
        return self.wheel + complex(-self.blade_offset, BLADE_END + WELD_ROOM + self.half("frame.arm"))

    @property
    def eye(self) -> TubeSize:
        """The short tube at each pivot of an arm."""
        outside = max(self.tubes["frame.arm"].depth + 4, sleeve_outside(self.pivot_bolt) + 4 * EYE_WALL + 4)
        return round_tube(outside, EYE_WALL + 1)

    @property
    def eye_length(self) -> float:
        return round(1.4 * self.tubes["frame.arm"].depth + 2 * WELD_ROOM)

    @property
    def strut_eye(self) -> float:
        """The outside radius of a strut's eyes."""
        return sleeve_outside(self.pivot_bolt) / 2 + 5

    @property
    def pivot(self) -> complex:
        return complex(self.eye.depth / 2 + 5, self.apex.imag + self.pivot_lift)

    @cached_property
    def linkage(self) -> Linkage:
        from_face = self.tubes["frame.yoke"].width / 2 + self.strut_eye + LUG_REACH
        lower = self.apex + complex(-from_face, self.half("frame.arm") + self.strut_eye + LUG_REACH)
        along = polar(1, 180 - STRUT_SLOPE)
        foot, post = self.post_foot, (self.post_top - self.post_foot) / abs(self.post_top - self.post_foot)
        off_post = self.half("frame.post") + self.strut_eye + LUG_REACH
        return Linkage(
            self.pivot,
            lower,
            lower + along * (-off_post - ((lower - foot) / post).imag) / (along / post).imag,
            self.wheel,
        )

    @property
    def shoulder(self) -> complex:
        """Where a strut's line meets its post."""
        linkage, post = self.linkage, self.post_top - self.post_foot
        along = linkage.upper - linkage.lower
        return linkage.lower - along * ((linkage.lower - self.post_foot) / post).imag / (along / post).imag

    @cached_property
    def keel_ends(self) -> tuple[Point, Point]:
        """It rises from over the rear pivots to the foot of the head."""
        front = self.fork.on_axis(self.fork.head_bottom + self.half("frame.keel") + WELD_ROOM)
        over_pivot = self.pivot.imag + self.eye.depth / 2 + self.half("frame.keel") + WELD_ROOM
        slope = (front[2] - over_pivot) / (front[0] + HINGE_X)
        return point((-KEEL_TAIL, 0, over_pivot - slope * (KEEL_TAIL - HINGE_X))), front

    def on_keel(self, x: float) -> Point:
        rear, front = self.keel_ends
        return between(rear, front, (x - rear[0]) / (front[0] - rear[0]))

    @property
    def keel_normal(self) -> Point:
        x, _, z = unit(np.subtract(*self.keel_ends[::-1]))
        return point((-z, 0, x))

    @property
    def post_foot(self) -> complex:
        return 1j * self.on_keel(0)[2]

    @property
    def post_top(self) -> complex:
        foot = self.post_foot.imag
        over_struts = foot + 0.62 * self.design.frame.track - 300
        return complex(POST_SPREAD, max(self.thrust_z + MOUNT_SPREAD + 70, foot + LOWEST_TOP, over_struts + 150))

    def on_post(self, z: float) -> Point:
        foot, top = self.post_foot, self.post_top
        return between(in_space(foot), in_space(top), (z - foot.imag) / (top - foot).imag)

    @property
    def hip_x(self) -> float:
        return self.design.frame.wheelbase - self.design.pilot.reach

    @property
    def bar_rise(self) -> float:
        """From the keel's centre line to a cross bar's."""
        return self.half("frame.keel") + SADDLE_GAP + self.half("frame.cross_bar")

    @property
    def bar_feet(self) -> list[Point]:
        return [self.on_keel(self.hip_x + ahead) for ahead in SEAT_BARS]

    def on_bar(self, number: int, y: float = 0.0) -> Point:
        return point(self.bar_feet[number] + self.bar_rise * np.array(self.keel_normal) + (0, y, 0))

    @property
    def bar_grip(self) -> float:
        return self.half("frame.keel") + self.bar_rise + self.half("frame.cross_bar") + SEAT_THICKNESS

    @property
    def hang_node(self) -> Point:
        return point((self.hang_x, COCKPIT, self.post_top.imag))

    @property
    def hang_point(self) -> Point:
        """The eye that the wing's riser clips to, beyond the top of its upright."""
        return point(self.hang_node + HANG_EYE * unit(np.subtract(self.hang_node, self.on_bar(0, COCKPIT))))

    @property
    def guard_radius(self) -> float:
        """To the middle of each side of the ring."""
        propeller = self.design.propeller
        return propeller.diameter / 2 + propeller.clearance + self.half("frame.guard")

    def on_guard(self, degrees: float, *, corner: bool = False) -> Point:
        """Anticlockwise from the left, seen from the front."""
        radius = self.guard_radius / (math.cos(math.pi / GUARD_SIDES) if corner else 1)
        return in_space(1j * self.thrust_z + polar(radius, degrees), PROPELLER_X)

"""Every size of a front end, what follows from them, and the loads that it is built for."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from rancang.elements.bearing import BearingKeys
from rancang.elements.bolt_group import FixingKeys
from rancang.elements.brake import DiscBrake
from rancang.elements.mass import Lump, tube_lumps
from rancang.elements.weld import WeldKeys
from rancang.elements.weld_fatigue import FatigueKeys
from rancang.geometry.space import SIDES, Point, between, point
from rancang.mechanisms.brake.sizing import CALIPER_MASS
from rancang.mechanisms.fork.dropouts import Dropout, caliper_angle
from rancang.mechanisms.fork.threaded import SPIGOT, STOP_THICKNESS, STOP_WELD, ThreadedFork
from rancang.mechanisms.front_end.design import FrontKeys, HandlebarKeys
from rancang.mechanisms.handlebar.sizing import (
    CLAMP_GAP,
    CLAMP_PLATE,
    GRIP_MASS,
    LEVER_MASS,
    THROTTLE_MASS,
    ClampedBar,
    HandLoad,
)
from rancang.mechanisms.hub.through_axle import BrakedWheel, ThroughAxle, TyreLoad
from rancang.mechanisms.wheel.sizing import LacingKeys
from rancang.stock.catalogue import Catalogue
from rancang.stock.rows import Bearing, Material, TyreSize
from rancang.stock.tubes import TubeSize

BAR_RISE = CLAMP_PLATE + CLAMP_GAP  # from the top of the stem to the bar's centre


@dataclass(frozen=True)
class FrontDuty:
    """Forces are in N. `standing`, `peak` and `braking` are the front wheel's load at rest, over a bump and braking.

    `stop` is the braking force at its tyre, at `deceleration` in g from `top_speed` in km/h, and `side` the side load
    there. `bar_push` is the rider's push on the grips in that stop. `factor` is on yield in every case but standing.
    """

    standing: float
    peak: float
    braking: float
    stop: float
    side: float
    deceleration: float
    top_speed: float
    rider_weight: float
    bar_push: float
    standing_factor: float
    factor: float
    fatigue: FatigueKeys
    fixing: FixingKeys
    weld: WeldKeys
    lacing: LacingKeys
    bearings: BearingKeys
    stock: Catalogue

    @property
    def on_tyre(self) -> list[TyreLoad]:
        standing, braking = 1j * self.standing, complex(-self.stop, self.braking)
        return [
            TyreLoad("standing", self.standing_factor, standing, repeats=self.fatigue.vertical),
            TyreLoad("over a bump", self.factor, 1j * self.peak),
            TyreLoad("braking", self.factor, braking),
            TyreLoad("cornering", self.factor, standing, self.side),
            TyreLoad("stopping", 0, braking - standing, repeats=self.fatigue.braking),
        ]

    def on_grips(self, keys: HandlebarKeys) -> list[HandLoad]:
        lean, pull = -1j * keys.lean * self.rider_weight, keys.pull * self.rider_weight
        return [
            HandLoad("leaning", self.factor, lean, repeats=self.fatigue.vertical),
            HandLoad("leaning over a bump", self.factor, lean * self.peak / self.standing),
            HandLoad("braking", self.factor, lean + self.bar_push),
            HandLoad("pulling back", self.factor, -pull),
            HandLoad("pulling up", self.factor, 1j * pull),
            HandLoad("steering hard", self.factor, lean, keys.twist),
            HandLoad("stopping", 0, self.bar_push, repeats=self.fatigue.braking),
        ]


@dataclass(frozen=True)
class FrontEnd:
    """`clearance` is between the tyre and the crown, and `bar_height` is above the ground.

    `wheel_mass` is that of the rim, spokes, hub and disc.
    """

    keys: FrontKeys
    material: Material
    tyre: TyreSize
    wheelbase: float
    clearance: float
    bar_height: float
    wheel_mass: float
    axle: ThroughAxle
    brake: DiscBrake
    blade: TubeSize
    crown: TubeSize
    steerer: TubeSize
    stem: TubeSize
    bar_tube: TubeSize
    head_bearing: Bearing

    def fitted(self, bar_height: float, dropout: float) -> "FrontEnd":
        """With the two sizes that the rest of the machine decides."""
        return replace(self, bar_height=bar_height, axle=replace(self.axle, dropout=dropout))

    @cached_property
    def fork(self) -> ThreadedFork:
        keys = self.keys.fork
        return ThreadedFork(
            axle_at=complex(self.wheelbase, self.tyre.radius),
            wheel_radius=self.tyre.radius,
            tyre_clearance=self.clearance,
            head_angle=keys.head_angle,
            offset=keys.offset,
            head_length=keys.head_length,
            stem_height=self.bar_height - BAR_RISE * math.sin(math.radians(keys.head_angle)),
            axle=self.axle,
            blade=self.blade,
            crown=self.crown,
            steerer=self.steerer,
            stem=self.stem,
            bearing=self.head_bearing,
            material=self.material,
        )

    @property
    def wheel(self) -> BrakedWheel:
        angle = caliper_angle(self.brake.caliper_bolts[1]) + 90 - self.keys.fork.head_angle
        return BrakedWheel(self.axle, self.brake, self.tyre.radius, angle)

    @property
    def dropouts(self) -> dict[str, Dropout]:
        return {name: Dropout(self.fork, self.wheel, side) for name, side in SIDES}

    @property
    def bar(self) -> ClampedBar:
        keys = self.keys.handlebar
        return ClampedBar(self.bar_tube, keys.width, keys.setback, self.stem.depth, self.material, keys.material)

    @property
    def bar_centre(self) -> Point:
        return self.fork.on_axis(self.fork.stem_top + BAR_RISE)

    @property
    def grips(self) -> tuple[Point, Point]:
        """Where the left and the right hand act. In the beam model, their loads are carried at the stem's top."""
        (x, _, z), hand = self.bar_centre, self.bar.hand
        return point((x + hand.real, hand.imag, z)), point((x + hand.real, -hand.imag, z))

    @property
    def lumps(self) -> list[Lump]:
        """All of its masses, with the tubes of `fork.skeleton`. The head tube is left to the frame."""
        fork, steel, bar, axle = self.fork, self.material, self.bar, self.axle
        centre, top = fork.placement.point(), fork.on_axis(fork.stem_top)
        wheel = self.tyre.mass + self.wheel_mass + steel.mass(axle.stations.volume) + 2 * axle.rows * axle.bearing.mass
        plates = sum(0.7 * math.prod(each.outline.size) * axle.dropout for each in self.dropouts.values())
        (nut, nut_width), bore = fork.ring_nut, self.steerer.depth
        solid_top = math.pi / 4 * (fork.spigot**2 * SPIGOT + 2 * (nut**2 - bore**2) * nut_width)
        headset = steel.mass(solid_top + 2 * STOP_WELD * STOP_THICKNESS**2) + 2 * self.head_bearing.mass
        bar_volume = bar.tube.area * (bar.width + bar.setback) + 2 * math.prod(bar.block) * CLAMP_PLATE
        controls = GRIP_MASS + THROTTLE_MASS + 2 * LEVER_MASS
        return [
            *tube_lumps(fork.skeleton),
            Lump("front wheel", wheel, centre),
            Lump("front dropouts and caliper", steel.mass(plates) + CALIPER_MASS, centre),
            Lump("headset", headset, fork.on_axis(fork.head_top)),
            Lump("handlebar", steel.mass(bar_volume) + controls, between(top, between(*self.grips, 0.5), 0.3), (top,)),
        ]

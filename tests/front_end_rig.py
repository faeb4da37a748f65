"""A front end on a backbone frame, with the masses and the wheelbase of a treadmill bicycle."""

from dataclasses import dataclass, field
from typing import Any

from rancang.elements.bearing import BearingKeys
from rancang.elements.bolt_group import FixingKeys
from rancang.elements.brake import MountedBrakeKeys
from rancang.elements.fixing import SizedWeld
from rancang.elements.frame_model import LoadCase, NodeLoad, solve_frame
from rancang.elements.mass import Lump, centre_of_mass, total_mass
from rancang.elements.skeleton import CAPPED, Coped, Member, Mitred, Skeleton
from rancang.elements.weld import WeldKeys
from rancang.elements.weld_fatigue import FatigueKeys
from rancang.geometry.space import FORWARD
from rancang.inputs.schema import defaults_of
from rancang.mechanisms.front_end.assembly import joined_front_end
from rancang.mechanisms.front_end.design import ForkKeys, FrontAxleKeys, FrontKeys, HandlebarKeys
from rancang.mechanisms.front_end.sizing import (
    FrontDuty,
    FrontEnd,
    FrontFixings,
    first_front_end,
    size_front_fixings,
    size_front_wheel,
    size_steering,
)
from rancang.mechanisms.weldment.assembly import weld_tubes, weldment
from rancang.mechanisms.weldment.joints import check_tube_joints, size_tube_welds
from rancang.mechanisms.weldment.sizing import check_tubes
from rancang.mechanisms.wheel.sizing import LacingKeys
from rancang.model.bodies import joined_model
from rancang.model.joinery import Joinery
from rancang.model.tree import Group, Model
from rancang.stock.catalogue import standard_catalogue
from rancang.stock.rows import Material, TyreSize
from rancang.stock.tubes import read_tube
from rancang.working.settle import settle
from rancang.working.sheet import Sheet

STOCK = standard_catalogue()
STEEL = STOCK.find(Material, "mild steel")
WHEELBASE, MACHINE, G = 1695.0, 90.0, 9.80665
BRAKING, BUMP, CORNERING = 0.5, 2.0, 0.25
REAR, KNEE, DECK = (0.0, 0.0, 200.0), (1000.0, 0.0, 200.0), (847.0, 0.0, 200.0)
TABLES = {"fork": ForkKeys, "handlebar": HandlebarKeys, "axle": FrontAxleKeys, "brake": MountedBrakeKeys}


@dataclass
class Rig:
    """`changes` holds, for a table of `TABLES` or for "fixing", the values that differ from its defaults."""

    rider: float = 150
    tyre: str = "54-559"
    dropout: float = 8
    changes: dict[str, dict[str, Any]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        keys = FrontKeys(*(defaults_of(kind, **self.changes.get(name, {})) for name, kind in TABLES.items()))
        lengths = {"wheelbase": WHEELBASE, "clearance": 20, "bar_height": 1350, "dropout": self.dropout}
        first = first_front_end(keys, STOCK, STEEL, STOCK.find(TyreSize, self.tyre), wheel_mass=1.6, **lengths)
        self.front, self.sheet = settle("Rig", first, self._size_once)
        self.duty = self._duty(self.front)
        self.fixings: FrontFixings = size_front_fixings(self.sheet, self.front, self.duty)

    @property
    def failed(self) -> set[str]:
        return {check.id for check in self.sheet.checks if check.blocks}

    def _lumps(self, front: FrontEnd) -> list[Lump]:
        rest = Lump("the rest", MACHINE - total_mass(front.lumps), (600, 0, 300), (DECK,))
        return [*front.lumps, rest, Lump("rider", self.rider, (DECK[0], 0, 1300), (DECK,))]

    def _duty(self, front: FrontEnd) -> FrontDuty:
        weight, (x, _, z) = (MACHINE + self.rider) * G, centre_of_mass(self._lumps(front))
        standing = weight * x / WHEELBASE
        return FrontDuty(
            standing=standing,
            peak=BUMP * standing,
            braking=standing + weight * BRAKING * z / WHEELBASE,
            stop=BRAKING * weight,
            side=CORNERING * standing,
            deceleration=BRAKING,
            top_speed=27,
            rider_weight=self.rider * G,
            bar_push=self.rider * G * BRAKING / 2,
            standing_factor=3,
            factor=1.5,
            fatigue=defaults_of(FatigueKeys),
            fixing=defaults_of(FixingKeys, **self.changes.get("fixing", {})),
            weld=defaults_of(WeldKeys),
            lacing=defaults_of(LacingKeys),
            bearings=defaults_of(BearingKeys),
            stock=STOCK,
        )

    def _cases(self, front: FrontEnd, duty: FrontDuty) -> list[LoadCase]:
        def inertia(forward: float, down: float) -> tuple[NodeLoad, ...]:
            return tuple(load for lump in self._lumps(front) for load in lump.loads((forward, 0, -down)))

        fork, radius = front.fork, front.tyre.radius
        push = Lump("hands", duty.bar_push / G, front.bar_centre, (fork.on_axis(fork.stem_top),))
        feet = Lump("feet", duty.bar_push / G, front.bar_centre, (DECK,))
        stop = (
            *inertia(BRAKING, 0),
            *push.loads((1, 0, 0)),
            *feet.loads((-1, 0, 0)),
            NodeLoad(fork.placement.point(), (-duty.stop, 0, 0)),
            NodeLoad(fork.axle_end(1), moment=(0, duty.stop * radius, 0)),
        )
        side = (
            NodeLoad(fork.placement.point(), moment=(duty.side * radius, 0, 0)),
            NodeLoad(DECK, (0, -2 * duty.side, 0), (-duty.side * radius, 0, 0)),
        )
        return [
            LoadCase("standing", "standing", 3, inertia(0, 1), duty.fatigue.vertical),
            LoadCase("bump", "over a bump", 1.5, inertia(0, BUMP)),
            LoadCase("braking", "braking", 1.5, inertia(0, 1) + stop),
            LoadCase("cornering", "cornering", 1.5, inertia(0, 1) + side),
            LoadCase("stopping", "stopping", 0, stop, duty.fatigue.braking),
        ]

    def _size_once(self, sheet: Sheet, front: FrontEnd) -> FrontEnd:
        duty = self._duty(front)
        front = size_front_wheel(sheet, front, duty)
        skeleton = frame_of(front) + front.fork.skeleton
        supports = {REAR: "DX DY DZ RX", front.fork.placement.point(): "DY DZ"}
        responses = solve_frame(skeleton, supports, self._cases(front, duty))
        spine, members = sheet.section("spine", "Spine"), skeleton.with_role("spine")
        check_tubes(spine, members, members[0].tube, responses)
        check_tube_joints(spine, skeleton, "spine", members[0].tube, responses)
        sized = size_steering(sheet, front, skeleton, responses, duty)
        self.welds: dict[str, SizedWeld] = size_tube_welds(sheet, duty.weld, skeleton, responses)
        return sized

    def model(self) -> Model:
        joinery, skeleton = Joinery(), frame_of(self.front)
        frame = weldment("frame", skeleton)
        weld_tubes(joinery, frame, skeleton, self.welds)
        joinery.frame = frame["keel"]
        groups = joined_front_end(joinery, self.front, self.fixings, self.welds, frame["head_tube"])
        return joined_model(Group("rig").include(frame, *groups), joinery, None, "")


def frame_of(front: FrontEnd) -> Skeleton:
    tube, fork = read_tube("100x50x8"), front.fork
    top = fork.on_axis((fork.head_bottom + fork.head_top) / 2)
    knee = (KNEE[0], 0.0, top[2] - 300)
    keel = Member("keel", "spine", tube, STEEL, REAR, (KNEE[0] - 100, 0, REAR[2]), (CAPPED, Mitred("riser")))
    riser = Member("riser", "spine", tube, STEEL, keel.end, knee, (Mitred("keel"), Mitred("neck")), FORWARD)
    neck = Member("neck", "spine", tube, STEEL, knee, top, (Mitred("riser"), Coped("head_tube")))
    return Skeleton((keel, riser, neck, fork.head))

"""The gearbox, put together."""

from functools import partial

from rancang.geometry.space import SIDE_VIEW
from rancang.machines.gearbox.assembly.case import case, case_bottom
from rancang.machines.gearbox.assembly.shafts import Shafts
from rancang.machines.gearbox.assembly.shift import Shifter
from rancang.machines.gearbox.assembly.working_model import working_model
from rancang.machines.gearbox.design import STATIONS
from rancang.machines.gearbox.layout import Gearbox
from rancang.model.tree import Cutaway, Group, Model, Motion

SHARES = (0.25, 0.5, 0.75)  # of a step, or of a tooth's pitch
CUTAWAY = Cutaway(("left_case", "clutch_cover"), (1.0, 0.3, 0.95))


class Assembly:
    def __init__(self, box: Gearbox) -> None:
        self.box, self.shafts, self.shifter, self.case = box, Shafts(box), Shifter(box), case(box)
        # On the ground, with the middle of its width over the origin.
        self.placement = SIDE_VIEW.moved(0, -case_bottom(box), -sum(box.walls) / 2)

    def posed(self, position: float, turn: float = 0.0, moving: bool = False) -> Group:
        """`position` is the drum's, from 0 in N; `turn` is the input shaft's; `moving` engages the stopper."""
        inside = *self.shafts.posed(position, turn), *self.shifter.posed(position, moving)
        return Group("gearbox", self.placement).include(*inside, *self.case)


def _step_name(position: float) -> str:
    if position == int(position):
        return f"the drum in {STATIONS[int(position)]}"
    return f"the drum {position % 1:.0%} of the way from {STATIONS[int(position)]} to {STATIONS[int(position + 1) % 5]}"


def assemble(box: Gearbox) -> Model:
    assembly, rotary = Assembly(box), box.design.drum.kind == "rotary"
    gear, remedy = STATIONS.index(box.design.pose.gear), "raise gears.centres or gears.backlash"
    positions = [*range(5), *(step + share for step in range(5 if rotary else 4) for share in SHARES)]
    turns = [share * 360 / box.pair(1).mesh.first.teeth for share in SHARES]
    motions = [
        Motion(
            "shift",
            "Shifting through every gear",
            {_step_name(at): partial(assembly.posed, at) for at in positions},
            remedy,
        ),
        Motion(
            "mesh",
            "Gears through one pitch",
            {f"the input shaft turned {turn:.1f}°": partial(assembly.posed, gear, turn) for turn in turns},
            remedy,
        ),
    ]
    if rotary:
        free, stopped = (
            {_step_name(at): partial(assembly.posed, at, moving=True) for at in each}
            for each in ((0, 0.5, 1.5, 2.5, 3.5, 4), (4.5,))
        )
        motions += [
            Motion("stopper_free", "Shifting from N to 4 with the stopper engaged", dict(free), remedy),
            Motion("stopper", "The stopper blocks 4 to N", dict(stopped), remedy, blocked_by=("stopper", "shift_drum")),
        ]
    return Model(assembly.posed(gear), None, "", tuple(motions), working_model(box), CUTAWAY)

"""The motortrike, put together: the conversion, and the donor that it bolts to."""

from dataclasses import replace
from functools import partial

import numpy as np

from rancang.elements.bolt import sleeve_outside
from rancang.geometry.space import LEFT, SIDE_VIEW, SIDES, frame
from rancang.machines.motortrike.assembly.arm import support_frame, swing_arm
from rancang.machines.motortrike.assembly.axle import live_axle
from rancang.machines.motortrike.assembly.donor import LOCK, donor, donor_fork, front_axle
from rancang.machines.motortrike.layout import Motortrike, at_side
from rancang.machines.motortrike.sizing.loads import weigh
from rancang.mechanisms.chain_drive.assembly import hang_chain
from rancang.mechanisms.front_end.assembly import front_end_kit
from rancang.mechanisms.kit_hinges import stub_hinge
from rancang.mechanisms.shock.assembly import strut
from rancang.model.kit_plan import KitPlan, PiecePlan
from rancang.model.tree import Cutaway, Group, Model, Motion
from rancang.working.sheet import Sheet


def assemble(trike: Motortrike) -> Model:
    design, shock, linkage = trike.design, trike.shock, trike.linkage
    arm, support, pivot = swing_arm(trike), support_frame(trike), SIDE_VIEW.at(trike.pivot)
    extended, eye = shock.strut(linkage).extended, (trike.strut_eye, sleeve_outside(trike.bolt))

    def posed(compression: float) -> Group:
        angle = shock.angle(linkage, compression)
        hub, foot = (-linkage.swung(spot, angle).conjugate() for spot in (linkage.wheel, linkage.lower))
        output = trike.pivot + trike.to_sprocket
        chain = hang_chain(replace(trike.chain, centres=abs(output - hub)), output, hub, -design.donor.chain_line)
        swung = replace(arm, placement=pivot.turned(-angle) @ pivot.inverse())
        conversion = Group("conversion").include(
            support, swung, live_axle(trike, SIDE_VIEW.at(hub).turned(chain.turns[1])), chain.group
        )
        for name, side in SIDES:
            top, bottom = (at_side(end, side * trike.block_y) for end in (trike.shock_ends[1], foot))
            along = frame(top, np.subtract(bottom, top), LEFT)
            one = strut(shock, trike.tubes["spring.tube"], design.frame.material, extended, compression, eye, along)
            conversion.include(replace(one, name=f"shock_{name}"))
        return Group("motortrike").include(conversion, donor(trike, chain.turns[0]))

    travel = {"full droop": 0.0, "two thirds of the stroke": 2 * shock.stroke / 3, "full bump": shock.stroke}
    poses = {f"the axle at {name}": partial(posed, compression) for name, compression in travel.items()}
    motion = Motion("suspension", "Suspension through its travel", dict(poses), "lower spring.travel")
    assumed = weigh(Sheet("", ""), trike).conversion
    return Model(
        posed(shock.sag), assumed, "frame.fittings", (motion,), _kit_plan(trike), Cutaway(eye=(-0.7, 1.0, 0.55))
    )


def _kit_plan(trike: Motortrike) -> KitPlan:
    """The model's suspension is rigid, and each rear wheel turns on its own."""
    design = trike.design
    front = front_end_kit(donor_fork(trike), front_axle(trike), design.donor.front_tyre, LOCK)
    pieces, hinges, reach = list(front.pieces), list(front.hinges), design.frame.track / 2 - trike.block_y
    for name, side in SIDES:
        wheel, cap = f"rear_wheel_{name}", f"hub_cap_{name}"
        pieces += [PiecePlan(wheel, (wheel, f"hub_nut_{name}"), (0, side, 0)), PiecePlan(cap, (), (0, side, 0))]
        centre = frame(at_side(trike.hub, side * design.frame.track / 2), (0, side, 0))
        ends = -reach - trike.axle.block.ring_width / 2, trike.axle.hub / 2 + 20
        hinge = stub_hinge(wheel, ("frame", cap), centre, design.wheels.rear, ends, 1.5 * trike.axle.block.bore)
        hinges.append(replace(hinge, rooted=True))  # a socket right through would cut the axle off
    return KitPlan(tuple(pieces), tuple(hinges))

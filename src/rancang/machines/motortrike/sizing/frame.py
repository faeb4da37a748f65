"""Sizing the swing arm, the support frame and their bolts from one beam model."""

import math
from dataclasses import replace

from rancang.elements.bolt import SleevedJoint, size_bolts, sleeve_outside
from rancang.elements.column import check_column
from rancang.elements.frame_model import LINK_MODULI, LoadCase, NodeLoad, solve_frame
from rancang.elements.skeleton import Link, Skeleton
from rancang.geometry.space import SIDES
from rancang.machines.motortrike.design import Inputs
from rancang.machines.motortrike.layout import RACK_END, SHOCK_TOP_X, Motortrike, at_side
from rancang.machines.motortrike.sizing.axle import axle_cases, block_forces
from rancang.machines.motortrike.sizing.loads import Drive, Weights
from rancang.machines.motortrike.skeleton import arm_skeleton, support_skeleton
from rancang.mechanisms.weldment.sizing import add_pictures, check_tubes, size_tubes, size_welds
from rancang.stock.rows import Material
from rancang.stock.tubes import TubeSize
from rancang.text.units import GRAVITY
from rancang.working.sheet import Sheet

TUBES = {"arm.tube": "Swing arm", "frame.tube": "Support frame", "spring.tube": "Extension tubes of the shocks"}
SLEEVE_STEEL = "E295"
DONOR_PLATE = 8.0


def tube_stock(design: Inputs, key: str) -> list[TubeSize]:
    return design.stock.tubes("steel", is_round=key == "spring.tube")


def _cases(trike: Motortrike, weights: Weights, drive: Drive) -> list[LoadCase]:
    design, factor = trike.design, trike.design.loads.factor
    blocks = [at_side(trike.hub, side * trike.block_y) for _, side in SIDES]

    def payload(times: float) -> list[NodeLoad]:
        force = (0, 0, -times * design.payload.mass * GRAVITY / 4)
        corners = (complex(x, trike.rack_z) for x in (RACK_END, SHOCK_TOP_X))
        return [NodeLoad(at_side(corner, side * trike.rack_y), force) for corner in corners for _, side in SIDES]

    cases = []
    for case in axle_cases(trike, weights, drive):
        forces = zip(blocks, block_forces(trike, case), (-case.thrust, 0), strict=True)
        loads = [NodeLoad(spot, (force.real, thrust, force.imag)) for spot, force, thrust in forces]
        # The caliper hands its force back to the arm.
        loads += [
            NodeLoad(trike.on_arm(trike.tail, -load.position), (0, 0, -load.force.imag))
            for load in case.loads
            if load.name == "caliper"
        ]
        cases.append(LoadCase(case.name, case.title, factor, (*loads, *payload(1 + design.loads.bounce))))
    each, extra = weights.rear / 2, (design.loads.bump - 1) * weights.rear / 2
    beyond = extra * (design.frame.track / 2 - trike.block_y) / (2 * trike.block_y)
    one_wheel = NodeLoad(blocks[0], (0, 0, each + extra + beyond)), NodeLoad(blocks[1], (0, 0, each - beyond))
    both = tuple(NodeLoad(spot, (0, 0, design.loads.bump * each)) for spot in blocks)
    return [
        *cases,
        LoadCase("one_wheel", "with one wheel on a bump", factor, (*one_wheel, *payload(1))),
        LoadCase("bump", "with both on a bump", factor, (*both, *payload(design.loads.bump))),
    ]


def size_frame(parent: Sheet, trike: Motortrike, weights: Weights, drive: Drive) -> Motortrike:
    design, (foot, top) = trike.design, trike.shock_ends
    # Each spring is a bar so thin that it has the spring's rate.
    wire = math.sqrt(4 * trike.shock.spring.rate * abs(top - foot) / (math.pi * LINK_MODULI[0]))
    springs = tuple(
        Link(at_side(foot, side * trike.block_y), at_side(top, side * trike.block_y), wire, name)
        for name, side in SIDES
    )
    skeleton = arm_skeleton(trike) + support_skeleton(trike) + Skeleton((), springs)
    bolted = [at_side(trike.pivot, side * trike.pivot_y) for _, side in SIDES]
    bolted += [at_side(mount, side * trike.rack_y) for mount in trike.mounts for _, side in SIDES]
    responses = solve_frame(skeleton, dict.fromkeys(bolted, "DX DY DZ"), _cases(trike, weights, drive))
    model = parent.section("frame", "Swing arm and support frame, as a beam model")
    model.assumptions.append(
        "The donor is rigid at the pivot and the four mounts. The axle adds no stiffness to the arm."
    )
    add_pictures(model, responses, "The conversion")
    shock_load = max(response.of(name)[0].forces[0].axial for response in responses for name, _ in SIDES)

    def check(sheet: Sheet, tube: TubeSize, picked: dict[str, TubeSize]) -> None:
        if sheet.id == "spring.tube":
            title = "Buckling of a shock, taken as this tube from eye to eye"
            check_column(sheet, title, tube, design.frame.material, abs(top - foot), shock_load, design.loads.factor)
            return
        check_tubes(sheet, skeleton.with_role(sheet.id), tube, responses)
        sheet.fits(
            "sleeve",
            "It is deep enough for a bolt's sleeve",
            sleeve_outside(trike.bolt) + 2 * tube.wall + 8,
            tube.depth,
        )

    tubes = size_tubes(model, design, TUBES, lambda key: tube_stock(design, key), check)
    size_welds(model, design.weld, skeleton.members, responses)
    reactions = [reaction[:3] for response in responses for reaction in response.reactions.values()]
    shear = max(shock_load / 2, *(math.hypot(x, z) for x, _, z in reactions))
    joint = SleevedJoint(
        grip=design.donor.pivot_width + 2 * trike.eye_length,
        tension=max(abs(y) for _, y, _ in reactions),
        shear=shear,
        planes=1,
        wall=DONOR_PLATE,
        wall_strength=design.frame.material.yield_strength,
        factor=design.loads.factor,
        on_bolt=True,
    )
    sheet = parent.section(
        "bolts", "Bolts of the pivot, the mounts and the shocks", remedy="use a stronger bolts.grade"
    )
    return replace(
        trike,
        tubes=tubes,
        bolt=size_bolts(sheet, design.stock, design.bolts, design.stock.find(Material, SLEEVE_STEEL), joint),
    )

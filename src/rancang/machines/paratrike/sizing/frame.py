"""Sizing the paratrike's tubes, welds and bolts from the beam models."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from rancang.elements.bolt import SleevedJoint, size_bolts, sleeve_outside
from rancang.elements.column import check_column
from rancang.elements.frame_model import FREEDOMS, Response, solve_frame
from rancang.elements.mass import total_mass
from rancang.machines.paratrike.design import Inputs
from rancang.machines.paratrike.layout import ENGINE_BOLTS, HINGE_X, WELD_ROOM, Paratrike, in_space
from rancang.machines.paratrike.sizing.loads import Impacts, Weights, frame_cases, solve_arm
from rancang.machines.paratrike.skeleton import arm_skeleton, engine_seat, fork_skeleton, frame_skeleton
from rancang.mechanisms.fork.sizing import check_crown, size_head, steerer_stock
from rancang.mechanisms.weldment.sizing import (
    add_pictures,
    check_columns,
    check_holds,
    check_holes,
    check_tubes,
    size_tubes,
    size_welds,
)
from rancang.stock.rows import Material
from rancang.stock.tubes import TubeSize
from rancang.working.sheet import Sheet

# In the order of sizing: a tube that must hold another comes after it.
TUBES = {
    "frame.arm": "Legs of the A-arms",
    "frame.yoke": "Yokes",
    "strut.tube": "Extension tubes of the struts",
    "frame.guard": "Propeller guard",
    "frame.engine_mount": "Engine mount",
    "frame.side": "Seat frame",
    "frame.hanger": "Uprights under the hang points",
    "frame.cross_bar": "Cross bars",
    "frame.post": "Posts",
    "frame.keel": "Keel",
    "fork.peg": "Foot pegs",
    "fork.steerer": "Steerer",
    "fork.blade": "Fork blades",
    "fork.crown": "Fork crown",
}
BOXES = {"frame.yoke", "fork.blade", "fork.crown"}
HOLDS = {
    "frame.hanger": ("frame.side",),
    "frame.cross_bar": ("frame.hanger",),
    "frame.post": ("frame.side", "frame.engine_mount", "frame.guard"),
    "frame.keel": ("frame.post",),
    "fork.blade": ("fork.peg",),
}
SLEEVE_STEEL = "E295"
HANG_HOLE, HANG_LUG = 13.0, 17.0  # its diameter, and the radius of the plate round it


def tube_stock(design: Inputs, key: str) -> list[TubeSize]:
    material: Material = getattr(design, key.split(".")[0]).material
    tubes = design.stock.tubes(material.family, is_round=key not in BOXES)
    return steerer_stock(design.stock, design.fork.bearing, tubes) if key == "fork.steerer" else tubes


def size_frame(parent: Sheet, trike: Paratrike, weights: Weights, impacts: Impacts) -> Paratrike:
    design, arms = trike.design, solve_arm(trike, impacts)
    body = frame_skeleton(trike) + fork_skeleton(trike)
    # The cases balance themselves, so this support takes no load.
    held = {in_space(trike.post_foot): " ".join(FREEDOMS)}
    flying = solve_frame(body, held, frame_cases(trike, weights, impacts, arms))
    skeleton, responses = body + arm_skeleton(trike), [*arms, *flying]
    strut_load = max(impacts.strut, *(math.hypot(*arm.case.loads[-1].force) for arm in arms))

    model = parent.section("frame", "Frame, arms and fork, as beam models")
    model.assumptions.append(
        "Every aluminium tube is checked along its whole length at the strength that it has beside a weld."
    )
    add_pictures(model, flying)
    add_pictures(model, arms[1:], "The left arm")

    def check(sheet: Sheet, tube: TubeSize, picked: dict[str, TubeSize]) -> None:
        if sheet.id == "strut.tube":
            length = trike.shock.strut(trike.linkage).extended
            title = "Buckling of the strut, taken as this tube from eye to eye"
            check_column(sheet, title, tube, design.strut.material, length, strut_load, design.landing.factor)
            return
        members = skeleton.with_role(sheet.id)
        check_tubes(sheet, members, tube, responses)
        if any(member.holes for member in members):
            check_holes(sheet, members, tube, responses, design.frame.material.yield_strength)
        if sheet.id not in BOXES | {"fork.peg", "fork.steerer"}:
            check_columns(sheet, members, tube, responses)
        _check_joints(sheet, trike, tube, picked)

    tubes = size_tubes(model, design, TUBES, partial(tube_stock, design), check)
    head = model.section("fork", "Head bearings")
    bearing = size_head(
        head, design.stock, design.fork.bearing, design.bearings, trike.fork, tubes["fork.steerer"], flying
    )
    steel = fork_skeleton(trike).members
    size_welds(model, design.weld, [member for member in skeleton.members if member not in steel], responses)
    size_welds(model, design.fork_weld, steel, flying, "fork_weld")
    _check_hang_points(parent.section("hang", "Hang points in flight"), trike, weights)

    sleeve = design.stock.find(Material, SLEEVE_STEEL)
    bolts = parent.section("frame_bolts", "Bolts of the cross bars and engine", remedy="use a thicker frame.cross_bar")
    frame_bolt = size_bolts(bolts, design.stock, design.frame_bolts, sleeve, _frame_joint(trike, flying))
    pivots = parent.section("pivot_bolts", "Bolts of the arms and struts", remedy="raise frame.plate")
    load = max(strut_load, *(math.hypot(*force[:3]) for arm in arms for force in arm.reactions.values()))
    plates = 2 * design.frame.plate
    joint = SleevedJoint(
        trike.eye_length + plates, 0, load, 2, plates, design.frame.welded_strength, design.landing.factor, on_bolt=True
    )
    pivot_bolt = size_bolts(pivots, design.stock, design.pivot_bolts, sleeve, joint)
    return replace(trike, tubes=tubes, head_bearing=bearing, frame_bolt=frame_bolt, pivot_bolt=pivot_bolt)


def _check_joints(sheet: Sheet, trike: Paratrike, tube: TubeSize, picked: dict[str, TubeSize]) -> None:
    """That each joint can be cut and welded as drawn."""
    check_holds(sheet, tube, [picked[key] for key in HOLDS.get(sheet.id, ())])
    if sheet.id == "frame.cross_bar":
        sheet.fits("sleeve", "The crush sleeve fits", sleeve_outside(trike.frame_bolt), tube.depth - 2 * tube.wall - 4)
    if sheet.id == "frame.yoke":
        splay = HINGE_X / (trike.apex - trike.pivot).real
        legs = picked["frame.arm"].depth * math.hypot(1, splay) + tube.width * splay + WELD_ROOM / 2
        sheet.fits("depth", "Both legs of the arm land on its face", legs, tube.depth)
    if sheet.id == "fork.crown":
        check_crown(sheet, tube, picked["fork.steerer"], picked["fork.blade"])


def _frame_joint(trike: Paratrike, responses: list[Response]) -> SleevedJoint:
    """The worst of the two cross bars' bolts and the engine's four. A push on a bolt is counted as a pull."""
    forces = [each.of(f"bolt_{end}")[0].forces[0] for each in responses for end in ("rear", "front")]
    tensions, shears = [force.axial for force in forces], [force.shear for force in forces]
    for response in responses:
        on_plate = [(*load.force, *load.moment) for load in response.case.loads if load.at == engine_seat(trike)]
        fx, fy, fz, mx, my, mz = np.abs(np.sum(on_plate, axis=0))
        tensions.append((fx + my / ENGINE_BOLTS.imag + mz / ENGINE_BOLTS.real) / 4)
        shears.append((math.hypot(fy, fz) + mx / abs(ENGINE_BOLTS)) / 4)
    design, wall = trike.design, min(trike.tubes[key].wall for key in ("frame.keel", "frame.cross_bar"))
    strength = design.frame.material.yield_strength
    return SleevedJoint(trike.bar_grip, max(tensions), max(shears), 1, wall, strength, design.landing.factor)


def _check_hang_points(sheet: Sheet, trike: Paratrike, weights: Weights) -> None:
    design = trike.design
    sheet.method, sheet.remedy = "A lug, sheared on two planes from its hole to its end", "raise frame.plate"
    sheet.given("m", total_mass(weights.everything), "kg", "All-up mass")
    sheet.given("n", design.flight.load_factor, "", "Load factor")
    sheet.work("Load on each", "F = n * m * g / 2", "N", "load")
    sheet.given("t", design.frame.plate, "mm", "Thickness")
    sheet.given("e", HANG_LUG - HANG_HOLE / 2, "mm", "Metal round the hole")
    sheet.given("sigma_y", design.frame.welded_strength, "MPa", "Yield strength beside a weld")
    sheet.given("S", design.landing.factor, "", "Factor on yield")
    sheet.check("tear_out", "Shear out through the lug's end", "tau = F / (2 * e * t) <= 0.577 * sigma_y / S", "MPa")

"""Sizing the handcycle's frame, fork and plates from the beam model."""

import math
from dataclasses import replace
from functools import partial

from rancang.elements.frame_model import Response, solve_frame
from rancang.elements.material_limits import check_below_yield
from rancang.elements.weld import check_run, run_length
from rancang.machines.handcycle.design import Inputs
from rancang.machines.handcycle.layout import WELD_ROOM, Handcycle, side_point
from rancang.machines.handcycle.sizing.loads import Weights, load_cases
from rancang.machines.handcycle.skeleton import rear_contact, whole_skeleton
from rancang.mechanisms.fork.sizing import DROPOUT_LAP, check_stem, size_head, steerer_stock
from rancang.mechanisms.weldment.sizing import add_pictures, check_holds, check_tubes, size_tubes, size_welds
from rancang.stock.tubes import TubeSize
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

# In the order of sizing: a tube that must hold another comes after it.
TUBES = {
    "frame.tube": "Rails and seat bars",
    "frame.keel": "Keel and neck",
    "frame.beam": "Rear beam",
    "fork.foot_rest": "Foot rests",
    "fork.tube": "Fork blades",
    "fork.steerer": "Steerer",
    "fork.stem": "Crank mast",
    "fork.crown": "Fork crown",
}
HOLDS = {
    "frame.keel": ("frame.tube",),
    "frame.beam": ("frame.keel",),
    "fork.tube": ("fork.foot_rest",),
    "fork.crown": ("fork.tube", "fork.steerer"),
}
EYE_CONCENTRATION = 2.5  # on the net section of a lug about twice as wide as its hole
PLATES = (3, 4, 5, 6, 8, 10)


def tube_stock(design: Inputs, key: str) -> list[TubeSize]:
    tubes = design.stock.tubes(design.frame.material.family, is_round=True)
    return steerer_stock(design.stock, design.fork.bearing, tubes) if key == "fork.steerer" else tubes


def size_frame(parent: Sheet, cycle: Handcycle, weights: Weights, start_pull: float) -> Handcycle:
    design, skeleton = cycle.design, whole_skeleton(cycle)
    # Only the front wheel brakes, and in a turn to the right the left wheel takes the rear's side load.
    supports = {
        side_point(complex(cycle.front_hub.real)): "DX DY DZ",
        rear_contact(cycle, 1): "DY DZ",
        rear_contact(cycle, -1): "DZ",
    }
    responses = solve_frame(skeleton, supports, load_cases(cycle, weights, start_pull))
    model = parent.section("frame", "Frame and fork, as a beam model")
    add_pictures(model, responses)

    def check(sheet: Sheet, tube: TubeSize, picked: dict[str, TubeSize]) -> None:
        check_tubes(sheet, skeleton.with_role(sheet.id), tube, responses)
        check_holds(sheet, tube, [picked[key] for key in HOLDS.get(sheet.id, ())])
        if sheet.id == "fork.stem":
            check_stem(sheet, tube, picked["fork.steerer"])
        if sheet.id == "frame.keel":
            sheet.fits(
                "head", "The neck sits on the head tube", tube.depth, cycle.fork.head_tube.depth, "use a thinner keel"
            )

    tubes = size_tubes(model, design, TUBES, partial(tube_stock, design), check)
    head = model.section("fork", "Head bearings")
    bearing = size_head(
        head, design.stock, design.fork.bearing, design.bearings, cycle.fork, tubes["fork.steerer"], responses
    )
    size_welds(model, design.weld, skeleton.members, responses)
    dropout = _size_dropouts(parent.section("frame", "Front dropouts and their welds"), cycle, responses)
    plate = _size_axle_plates(parent.section("frame", "Rear axle plates"), cycle, responses)
    front_axle = replace(cycle.front_axle, dropout=dropout)
    return replace(cycle, tubes=tubes, head_bearing=bearing, axle_plate=plate, front_axle=front_axle)


def _state_strength(sheet: Sheet, cycle: Handcycle) -> None:
    sheet.given("sigma_y", cycle.design.frame.material.yield_strength, "MPa", "Yield strength")
    sheet.given("S", cycle.design.loads.dynamic_factor, "", "Factor on yield")


def _size_dropouts(sheet: Sheet, cycle: Handcycle, responses: list[Response]) -> float:
    keys = cycle.design.lap_weld
    feet = [response.of(f"fork_blade_{side}")[0].forces[0] for response in responses for side in ("left", "right")]
    force = max(math.hypot(foot.axial, foot.shear) for foot in feet)
    sheet.method, sheet.remedy = "Two parallel fillets, in fatigue", "raise lap_weld.leg"
    sheet.given("tau_0", keys.allowable, "MPa", "Allowable stress")
    sheet.given("K", keys.concentration, "", "Stress concentration")
    sheet.work("Allowable stress on the throat", "tau_w = tau_0 / K", "MPa")
    lap = sheet.section("lap_weld", "Lap welds of the dropouts")
    run_length(lap, 2, keys.leg, force, keys.start_and_stop)
    check_run(lap, DROPOUT_LAP, keys.leg)
    check_below_yield(lap, "allowable", "allowable stress", keys.allowable, cycle.design.frame.material, in_shear=True)
    lap.given("l_lap", DROPOUT_LAP, "mm", "Length of the lap")
    lap.check("length", "Length of each fillet", "l <= l_lap", "mm")

    sheet.method, sheet.remedy = "Bearing pressure under the axle", "raise wheel_shaft.diameter"
    sheet.given("F", force, "N", "Greatest force on a dropout")
    sheet.given("d", cycle.front_axle.thread.diameter, "mm", "The axle's diameter there")
    _state_strength(sheet, cycle)

    def work(draft: Sheet, thickness: float) -> float:
        draft.given("t", thickness, "mm", "Thickness")
        draft.check("dropout_pressure", "Pressure on a dropout", "p = F / (d * t) <= sigma_y / S", "MPa")
        return thickness

    return choose(sheet, "dropout", "Dropout thickness", cycle.design.frame.dropout, PLATES, work, unit="mm")


def _size_axle_plates(sheet: Sheet, cycle: Handcycle, responses: list[Response]) -> float:
    _, side, load = max(
        (response.reactions[rear_contact(cycle, 1)][:3] for response in responses), key=lambda force: abs(force[1])
    )
    sheet.method, sheet.remedy = (
        "Two plates that share the axle's moment as a couple, and its thrust in bending",
        "widen frame.track",
    )
    sheet.given("F", load, "N", "Load on the outer wheel, cornering")
    sheet.given("F_s", abs(side), "N", "Its side load")
    sheet.given("R", cycle.design.wheels.rear.radius, "mm", "Wheel radius")
    sheet.given("a", -cycle.rear_axle.root, "mm", "Overhang of the wheel")
    sheet.given("s", cycle.outer_plate_y - cycle.inner_plate_y, "mm", "Between the plates")
    sheet.given(
        "h", (cycle.rear_axle.hub.thread.washer_outside - cycle.sleeve) / 2 + WELD_ROOM, "mm", "Free height of a plate"
    )
    sheet.given("b", cycle.rear_axle.hub.thread.washer_outside, "mm", "Its least width")
    sheet.given("d_h", cycle.axle_hole, "mm", "Its hole")
    sheet.given("K_t", EYE_CONCENTRATION, "", "Stress concentration beside a hole that a pin bears on")
    _state_strength(sheet, cycle)
    sheet.work("Load on the outer plate", "F_p = F + (F * a + F_s * R) / s", "N", "axle_plate_load")

    def work(draft: Sheet, thickness: float) -> float:
        draft.given("t", thickness, "mm", "Thickness")
        draft.work("Tension beside the hole", "sigma_t = K_t * F_p / ((b - d_h) * t)", "MPa")
        formula = "sigma = sigma_t + 3 * F_s * h / (2 * (b - d_h) * t**2) <= sigma_y / S"
        draft.check("axle_plate_stress", "Stress in an axle plate", formula, "MPa")
        return thickness

    return choose(sheet, "axle_plate", "Axle plate thickness", cycle.design.frame.axle_plate, PLATES, work, unit="mm")

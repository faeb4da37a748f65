"""Sizing the frame, fork and handlebar from the beam model."""

from dataclasses import replace
from functools import partial

import numpy as np

from rancang.elements.beam import Load, solve_beam
from rancang.elements.frame_model import Response, solve_frame
from rancang.elements.mass import total_mass
from rancang.elements.section import Forces, check_stress, combined_stress, section_properties, stiffness
from rancang.machines.helicle.design import Inputs
from rancang.machines.helicle.layout import Helicle
from rancang.machines.helicle.sizing.loads import Weights, load_cases, rider_weight, side_point
from rancang.machines.helicle.skeleton import frame_skeleton
from rancang.mechanisms.fork.sizing import check_crown, check_stem, size_head, steerer_stock
from rancang.mechanisms.weldment.sizing import add_pictures, check_tubes, size_tubes, size_welds
from rancang.stock.tubes import TubeSize
from rancang.text.units import GRAVITY
from rancang.working.sheet import Sheet

# In the order of sizing: a tube that must hold another comes after it.
TUBES = {
    "frame.rail": "Rails",
    "frame.neck": "Neck",
    "frame.cross_tube": "Front cross tube",
    "frame.brace": "Braces",
    "frame.rack": "Rack",
    "fork.steerer": "Steerer",
    "fork.stem": "Stem",
    "fork.blade": "Fork blades",
    "fork.crown": "Fork crown",
    "handlebar.tube": "Handlebar",
}
ROUND = {"frame.cross_tube", "frame.brace", "fork.steerer", "fork.stem", "handlebar.tube"}
JOINT_MARGIN = 4.0  # how much broader a round tube must be than the one coped onto it
HAND_INSET = 55.0  # from the end of the bar to the middle of the hand


def tube_stock(design: Inputs, key: str) -> list[TubeSize]:
    tubes = design.stock.tubes(design.frame.material.family, is_round=key in ROUND)
    return steerer_stock(design.stock, design.fork.bearing, tubes) if key == "fork.steerer" else tubes


def size_frame(parent: Sheet, helicle: Helicle, weights: Weights) -> Helicle:
    design = helicle.design
    skeleton = frame_skeleton(helicle) + helicle.fork.skeleton
    supports = {side_point(helicle.rear_hub): "DX DY DZ RX", side_point(helicle.front_hub): "DY DZ"}
    responses = solve_frame(skeleton, supports, load_cases(helicle, weights))
    model = parent.section("frame", "Frame and fork, as a beam model")
    add_pictures(model, responses)
    _simple_beam(model.section("frame.simple_beam", "The frame as one simple beam"), helicle, weights)

    def check(sheet: Sheet, tube: TubeSize, picked: dict[str, TubeSize]) -> None:
        if sheet.id == "handlebar.tube":
            _check_handlebar(sheet, helicle, tube)
        else:
            check_tubes(sheet, skeleton.with_role(sheet.id), tube, responses)
        if sheet.id == "frame.rail":
            _check_sag(sheet, helicle, tube, responses[0])
        _check_joints(sheet, helicle, tube, picked)

    tubes = size_tubes(model, design, TUBES, partial(tube_stock, design), check)
    head = model.section("fork", "Head bearings")
    head_bearing = size_head(
        head, design.stock, design.fork.bearing, design.bearings, helicle.fork, tubes["fork.steerer"], responses
    )
    size_welds(model, design.weld, skeleton.members, responses)
    return replace(helicle, tubes=tubes, head_bearing=head_bearing)


def _check_joints(sheet: Sheet, helicle: Helicle, tube: TubeSize, tubes: dict[str, TubeSize]) -> None:
    """That each joint can be cut and welded as drawn."""
    match sheet.id:
        case "frame.neck":
            head = helicle.fork.head_tube.depth
            sheet.fits(
                "width", "The neck sits on the head tube", tube.width + JOINT_MARGIN, head, "use a narrower neck"
            )
        case "frame.cross_tube":
            deepest = max(tubes["frame.rail"].depth, tubes["frame.neck"].depth)
            sheet.fits("diameter", "The rails and the neck sit on the cross tube", deepest + JOINT_MARGIN, tube.depth)
        case "frame.brace":
            sheet.fits(
                "diameter",
                "A brace lands on the neck's side",
                tube.depth,
                tubes["frame.neck"].depth,
                "use a thinner brace",
            )
        case "frame.rack":
            sheet.fits(
                "width", "A post stands on its stay", tube.width, tubes["frame.rail"].width, "use a narrower rack tube"
            )
        case "fork.stem":
            check_stem(sheet, tube, tubes["fork.steerer"])
        case "fork.crown":
            check_crown(sheet, tube, tubes["fork.steerer"], tubes["fork.blade"])


def _check_sag(sheet: Sheet, helicle: Helicle, tube: TubeSize, standing: Response) -> None:
    sag = -standing.motion_at(helicle.on_rails(helicle.rider_x)[0])[2]
    # For a rail other than the one solved this is an estimate; the next pass solves the rail that was picked.
    sag *= stiffness(helicle.rail)[0] / stiffness(tube)[0]
    sheet.given("y", sag, "mm", "Sag under the rider, standing", "sag")
    sheet.given("l_w", helicle.design.frame.wheelbase, "mm", "Wheelbase")
    sheet.given("k_y", helicle.design.frame.deflection_limit, "", "Allowed share of the wheelbase")
    sheet.check("deflection", "Sag of the frame", "y <= k_y * l_w", "mm")


def _check_handlebar(sheet: Sheet, helicle: Helicle, tube: TubeSize) -> None:
    design = helicle.design
    sheet.method = "Each half of the bar as a cantilever from the stem"
    force = rider_weight(helicle) * design.loads.braking * design.rider.bar_share / 2
    section_properties(sheet, tube)
    combined_stress(sheet, tube, Forces(shear=force, strong=force * (design.handlebar.width / 2 - HAND_INSET)))
    title = "Stress in the handlebar, braking"
    check_stress(sheet, "stress", title, design.frame.material.yield_strength, design.loads.dynamic_factor)


def _simple_beam(sheet: Sheet, helicle: Helicle, weights: Weights) -> None:
    """A cross-check on the model: both rails from axle to axle, with all but the battery at the rider's feet."""
    design, battery = helicle.design, helicle.design.battery
    sheet.method = "A simply supported beam"
    centre = total_mass((*weights.machine, weights.rider)) - battery.mass - design.motor.mass
    loads = (
        Load("battery", -battery.length / 2, -1j * battery.mass * GRAVITY, battery.length),
        Load("rider and frame", helicle.rider_x, -1j * centre * GRAVITY),
    )
    rigidity = 2 * design.frame.material.elastic_modulus * stiffness(helicle.rail)[0]
    span = (0.0, design.frame.wheelbase)
    beam = solve_beam((-battery.length, *span), span, loads, lambda x: np.full_like(x, rigidity))
    sheet.figures.append(lambda: beam.chart("The frame as one simple beam"))
    sheet.given("W", centre * GRAVITY, "N", "Rider and frame, at the rider's feet")
    sheet.given("V", np.abs(beam.shear).max(), "N", "Largest shear force", "shear")
    sheet.given("M", np.abs(beam.moment).max(), "N*mm", "Largest bending moment", "moment")
    sheet.given("I", stiffness(helicle.rail)[0], "mm^4", "Second moment of one rail")
    sheet.given("h", helicle.rail.depth, "mm", "Its depth")
    sheet.work("Stress in each of the two rails", "sigma = M / 2 * h / (2 * I)", "MPa", "stress")

"""Sizing the frame, fork and handlebar from the beam model."""

from dataclasses import replace
from functools import partial
from operator import attrgetter

import numpy as np

from rancang.inputs.errors import InputError
from rancang.inputs.readers import Sized
from rancang.inputs.stock import Bearing
from rancang.inputs.tubes import TubeSize
from rancang.inputs.units import GRAVITY
from rancang.machines.helicle.design import Inputs
from rancang.machines.helicle.layout import Helicle
from rancang.machines.helicle.loads import Weights, load_cases, rider_weight, side_point
from rancang.machines.helicle.skeleton import frame_skeleton
from rancang.sizing.beam import Load, solve_beam
from rancang.sizing.choose import choose
from rancang.sizing.fork import check_headset
from rancang.sizing.frame import add_pictures, check_tubes, size_welds
from rancang.sizing.frame_model import Response, solve_frame
from rancang.sizing.mass import total_mass
from rancang.sizing.section import Forces, check_stress, combined_stress, section_properties, stiffness
from rancang.sizing.sheet import Sheet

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


def wanted_tube(design: Inputs, key: str) -> Sized[TubeSize]:
    wanted: Sized[TubeSize] = attrgetter(key)(design)
    return wanted


def tube_stock(design: Inputs, key: str) -> list[TubeSize]:
    tubes = design.stock.tubes(design.frame.material.family, is_round=key in ROUND)
    if key == "fork.steerer":
        bearing = design.fork.bearing
        bores = [bearing.size.bore] if bearing.rule == "pinned" and bearing.size else design.stock.bores()
        return sorted((tube for tube in tubes if tube.depth in bores), key=lambda tube: (tube.depth, tube.wall))
    return tubes


def size_frame(parent: Sheet, helicle: Helicle, weights: Weights) -> Helicle:
    design = helicle.design
    skeleton = frame_skeleton(helicle) + helicle.fork.skeleton
    supports = {side_point(helicle.rear_hub): "DX DY DZ RX", side_point(helicle.front_hub): "DY DZ"}
    responses = solve_frame(skeleton, supports, load_cases(helicle, weights))
    model = parent.section("frame", "Frame and fork, as a beam model")
    add_pictures(model, responses)
    _simple_beam(model.section("frame.simple_beam", "The frame as one simple beam"), helicle, weights)

    tubes = dict(helicle.tubes)

    def work(key: str, draft: Sheet, tube: TubeSize) -> TubeSize:
        draft.id = key
        if key == "handlebar.tube":
            _check_handlebar(draft, helicle, tube)
        else:
            check_tubes(draft, [member for member in skeleton.members if member.role == key], tube, responses)
        if key == "frame.rail":
            _check_sag(draft, helicle, tube, responses[0])
        _check_joints(draft, helicle, tube, tubes)
        return tube

    for key, title in TUBES.items():
        table, name = key.split(".")
        sheet = model.section(table, title, remedy=f"pin {key} to a larger tube than the catalogue has")
        tubes[key] = choose(sheet, name, title, wanted_tube(design, key), tube_stock(design, key), partial(work, key))

    head_bearing = _size_head(model.section("fork", "Head bearings"), helicle, tubes["fork.steerer"], responses)
    legs = size_welds(model, design.weld, skeleton, responses)
    welds = model.section("weld", "Welds")
    welds.report("leg", max(legs.values()), "mm", "Largest fillet leg")
    welds.headline("leg")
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
            mismatch = abs(tube.depth - tubes["fork.steerer"].depth)
            sheet.fits("diameter", "The stem is as thick as the steerer", mismatch, 0.1, "give both the same diameter")
        case "fork.crown":
            steerer = tubes["fork.steerer"].depth + 2 * tube.wall + JOINT_MARGIN
            sheet.fits(
                "depth",
                "The crown holds the blades and the steerer",
                max(tubes["fork.blade"].depth, steerer),
                tube.depth,
            )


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


def _size_head(sheet: Sheet, helicle: Helicle, steerer: TubeSize, responses: list[Response]) -> Bearing:
    design, wanted = helicle.design, helicle.design.fork.bearing
    stock = design.stock.bearings(steerer.depth)
    if not stock or (wanted.rule == "pinned" and wanted.size not in stock):
        which = f"fork.bearing {wanted.size} does not fit" if stock else "no bearing in the catalogue fits"
        raise InputError(f"fork.steerer: {which} a steerer of {steerer.depth:g} mm")
    sheet.remedy = "raise fork.head_length"

    def work(draft: Sheet, bearing: Bearing) -> Bearing:
        check_headset(draft, helicle.fork, bearing, responses, design.bearings.static_factor)
        return bearing

    return choose(sheet, "bearing", "Head bearings", wanted, stock, work, stock_only=True)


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

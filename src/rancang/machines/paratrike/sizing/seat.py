"""The seat's boards and bolts, the harness's bolts, and the bolts that hold the cross bars to the keel."""

import math
from dataclasses import replace
from itertools import pairwise

from rancang.elements.bolt import SleevedJoint, size_bolts, sleeve_outside
from rancang.elements.bolt_group import BoltGroup, check_bolt_group
from rancang.elements.fixing import Action, SizedBolts
from rancang.elements.frame_model import Response
from rancang.elements.lug import check_eye, check_wall_under
from rancang.geometry.outline import crossing
from rancang.geometry.space import gap_between
from rancang.machines.paratrike.layout import Paratrike
from rancang.machines.paratrike.seating import ANCHOR_BOLT, BACK_WIDTH, PAN_WIDTH, SEAT_BOLT, Seating
from rancang.machines.paratrike.sizing.fittings import on_pan_tab
from rancang.machines.paratrike.sizing.loads import Duty, on_anchors
from rancang.machines.paratrike.sizing.masses import PLYWOOD
from rancang.machines.paratrike.skeleton import frame_skeleton
from rancang.mechanisms.fork.threaded import SteeringStop
from rancang.stock.rows import Material, Thread
from rancang.text.units import GRAVITY
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

BOARDS = (12, 15, 18, 21, 24)
# Shares of the proof load that do not sink a washer into plywood, or into aluminium that welding has softened.
BOARD_PRELOAD, ANCHOR_PRELOAD = 0.1, 0.35
END_FITTING = 3.0  # thickness of the plate at each end of the harness
# From the foot of the backrest to the hip, and from the peg to the ankle, as x + iz.
HIP, ANKLE, KNEE = complex(110, 100), complex(-80, 0), 50.0


def saddle_side(thread: Thread) -> float:
    return 2 * sleeve_outside(thread) + 8


def size_seat(parent: Sheet, trike: Paratrike, duty: Duty) -> float:
    """Returns the thickness of the boards."""
    design, seating, wood = trike.design, Seating(trike), trike.design.stock.find(Material, PLYWOOD)
    sheet = parent.section(
        "frame", "The seat's boards", "A board between two supports, evenly loaded", "raise frame.board"
    )
    sheet.given("F_p", duty.greatest_g * design.pilot.mass * GRAVITY, "N", "The pilot's weight, at the greatest g")
    sheet.given("l_p", seating.pan_span, "mm", "Span of the pan")
    sheet.given("b_p", PAN_WIDTH, "mm", "Its width")
    sheet.given("F_b", 2 * design.pilot.push, "N", "Push on the backrest")
    sheet.given("l_b", seating.back_span[1] - seating.back_span[0], "mm", "Its height")
    sheet.given("b_b", BACK_WIDTH, "mm", "Its width")
    sheet.given("sigma_y", wood.yield_strength, "MPa", f"Bending strength of {wood}")
    sheet.given("S", duty.factor, "", "Factor")

    def work(draft: Sheet, thickness: float) -> float:
        draft.given("t", thickness, "mm", "Thickness")
        formula = "sigma = 6 * max(F_p * l_p / b_p, F_b * l_b / b_b) / (8 * t**2) <= sigma_y / S"
        draft.check("board", "Bending in the seat's boards", formula, "MPa")
        return thickness

    thickness = choose(sheet, "board", "The seat's plywood", design.frame.board, BOARDS, work, unit="mm")
    grip, tab = trike.board + design.frame.plate, on_pan_tab(trike, duty)
    group = BoltGroup(design.stock.thread(SEAT_BOLT), (0j,), trike.board, grip, wood, 16, preload=BOARD_PRELOAD)
    sideways = Action("landing with side load", duty.factor, (design.pilot.push / 2, tab.force[1], 0))
    bolts = check_bolt_group(parent.section("seat.bolts", "The seat's bolts"), design.fixings, group, [sideways])
    trike.fixings.bolts["seat"] = replace(bolts, checks=bolts.checks + sheet.check_ids)
    return thickness


def check_reach(parent: Sheet, trike: Paratrike) -> None:
    fork, seating = trike.fork, Seating(trike)
    back = seating.back.point(0, seating.back_span[0], trike.board - trike.half("frame.cross_bar"))
    x, _, z = fork.at(fork.peg_centre - fork.peg.depth / 2)
    sheet = parent.section("pilot", "The pilot's reach", "Layout")
    sheet.given("l_p", math.dist(back, (x, 0, z)), "mm", "From the foot of the backrest to the pegs", "to_pegs")
    sheet.given("y_f", fork.foot_y, "mm", "From the centre plane to a foot")
    lock = SteeringStop(fork, trike.design.fork.lock).angle
    sheet.given("delta", math.degrees(lock), "deg", "Steering to each side, up to the stop")
    sheet.given("l_leg", trike.design.pilot.leg, "mm", "The pilot's leg")
    formula = "l_p + y_f * sin(delta) <= l_leg"
    sheet.check("leg", "The pilot can steer to full lock", formula, "mm", "lower pilot.reach", advice=True)

    sheet.given("l_b", math.dist(back, fork.at(fork.pedal)), "mm", "From the foot of the backrest to the brake's pedal")
    sheet.check(
        "pedal", "The pilot can brake, running straight", "l_b <= l_leg", "mm", "lower pilot.reach", advice=True
    )

    pilot, tube = trike.design.pilot, frame_skeleton(trike)["down_tube_left"]
    hip, bone = complex(back[0], back[2]) + HIP, (pilot.leg - HIP.real + ANKLE.real) / 2
    ankles = (complex(x + way * fork.foot_y * math.sin(lock), z) + ANKLE for way in (-1, 0, 1))
    knees = [crossing((hip, bone), (ankle, bone)) for ankle in ankles]
    path = [(knee.real, pilot.knees / 2, knee.imag) for knee in knees]
    gap = min(gap_between(leg, (tube.start, tube.end)) for leg in pairwise(path) if math.dist(*leg))
    sheet.given("g_k", gap - tube.tube.depth / 2, "mm", "From the middle of a knee to its down tube, while steering")
    sheet.given("r_k", KNEE, "mm", "Radius of a knee")
    remedy = "raise pilot.reach or pilot.knees"
    sheet.check("knee", "The knees clear the down tubes", "g_k >= r_k", "mm", remedy, advice=True)


def size_anchor_bolts(parent: Sheet, trike: Paratrike) -> None:
    design, thread, plate = trike.design, trike.design.stock.thread(ANCHOR_BOLT), trike.design.frame.plate
    sheet = parent.section("harness.bolts", "The harness's bolts", remedy="raise frame.plate")
    pulls = [Action(each.title, each.factor, (math.hypot(*each.force), 0, 0)) for each in on_anchors(trike)]
    edge = Seating(trike).lap_anchor(1).edge
    check_eye(sheet, pulls, thread.diameter, edge - thread.clearance_hole / 2, plate, trike.welded)
    group = BoltGroup(thread, (0j,), plate, plate + END_FITTING, trike.welded, edge, preload=ANCHOR_PRELOAD)
    trike.fixings.bolts["harness"] = check_bolt_group(sheet, design.fixings, group, pulls)


def size_bar_bolts(parent: Sheet, trike: Paratrike, responses: list[Response]) -> Thread:
    """A push on a bolt is counted as a pull, and its moment as a couple on the tube's two walls."""
    design, metal, factor = trike.design, trike.design.frame.material, trike.design.landing.factor
    tube = min((trike.tubes[key] for key in ("frame.keel", "frame.cross_bar")), key=lambda each: each.wall)
    found = [
        (each.case.factor / factor, forces)
        for each in responses
        for end in ("rear", "front")
        for forces in each.of(f"bolt_{end}")[0].forces
    ]
    tension = max(share * forces.axial for share, forces in found)
    shear = max(share * (f.shear + math.hypot(f.strong, f.weak) / (tube.depth - tube.wall)) for share, f in found)
    sheet = parent.section("frame_bolts", "Bolts of the cross bars", remedy="use a thicker frame.cross_bar")
    joint = SleevedJoint(trike.bar_grip, tension, shear, 1, tube.wall, metal.yield_strength, factor)
    thread = size_bolts(sheet, design.stock, design.frame_bolts, trike.steel, joint)
    sheet.method = "The preload on the sleeve's end"
    sheet.given("sigma_a", metal.yield_strength, "MPa", "Yield strength of a saddle, which is not welded")
    sheet.check(
        "saddle", "Pressure of the sleeve on a saddle", "F_i / A_s <= sigma_a / S", "MPa", "lower frame_bolts.preload"
    )
    torque, pull = sheet["T_i"], Action("at the greatest load", factor, (0, 0, tension))
    check_wall_under(sheet, "wall", "a saddle", (saddle_side(thread), 0), tube, tube.depth, metal, [pull])
    holes = "frame.keel.hole", "frame.cross_bar.hole"
    trike.fixings.bolts["frame_bolts"] = SizedBolts(thread, torque, sheet.check_ids + holes, design.frame_bolts.grade)
    return thread

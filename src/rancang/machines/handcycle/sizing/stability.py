"""Whether the handcycle grips, stops and stays on its wheels."""

import math

from rancang.elements.mass import centre_of_mass, total_mass
from rancang.machines.handcycle.layout import STUB_GRIP, WELD_ROOM, Handcycle
from rancang.machines.handcycle.sizing.loads import Weights
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

TRACKS = tuple(range(540, 1220, 20))


def _state_centre(sheet: Sheet, cycle: Handcycle, weights: Weights) -> None:
    x, _, z = centre_of_mass(weights.everything)
    share = total_mass(weights.seated) / total_mass(weights.everything)
    sheet.given("x_G", x, "mm", "Centre of mass, ahead of the rear axles")
    sheet.given("z_G", z, "mm", "Its height")
    sheet.given("x_s", share * cycle.design.seat.travel, "mm", "How far it moves as the seat slides to an end")
    sheet.given("l_w", cycle.front_hub.real, "mm", "Wheelbase")
    sheet.given("a_b", cycle.design.loads.braking, "", "Deceleration, in g")


def check_grip(sheet: Sheet, cycle: Handcycle, weights: Weights) -> None:
    """Follows `ride`."""
    sheet.method = "Friction on the lightly loaded front wheel, with the seat back"
    sheet.remedy = "lower duty.gradient or loads.braking"
    _state_centre(sheet, cycle, weights)
    sheet.given("mu", cycle.design.duty.grip, "", "Friction on the road")
    formula = "N_c = m * g * ((x_G - x_s) * cos(theta) - z_G * sin(theta)) / l_w"
    sheet.work("Load on the front wheel, climbing", formula, "N")
    sheet.check("grip", "The front wheel grips, climbing", "F <= mu * N_c", "N")
    sheet.check("parking", "It holds, parked on that gradient", "m * g * sin(theta) <= mu * N_c", "N")
    sheet.work("Braking force of the front brake alone", "F_b = m * g * a_b", "N")
    formula = "F_b <= mu * m * g * (x_G - x_s + a_b * z_G) / l_w"
    sheet.check("braking_grip", "The front wheel grips, braking", formula, "N")
    sheet.method, sheet.remedy = "All three tyres share a full stop", "lower loads.full_braking"
    sheet.given("a_f", cycle.design.loads.full_braking, "", "Deceleration by all three brakes, in g")
    sheet.check("stopping", "The tyres grip in a full stop", "a_f <= mu", "")
    formula = "a = (l_w - x_G - x_s) / z_G >= mu"
    remedy = "raise chain.target_centres"
    sheet.check("pitching", "The tyres slide before the rear wheels lift", formula, "", remedy)


def size_track(sheet: Sheet, cycle: Handcycle, weights: Weights) -> float:
    design = cycle.design
    sheet.method = "Tipping about the line from the front wheel to a rear one, braking, with the seat forward"
    sheet.remedy = "lower loads.cornering"
    _state_centre(sheet, cycle, weights)
    sheet.given("a_c", design.loads.cornering, "", "Sideways acceleration that it must stand, in g")
    beside_frame = math.ceil(design.frame.width / 2 + WELD_ROOM + STUB_GRIP - cycle.rear_axle.root)

    def work(draft: Sheet, track: float) -> float:
        draft.given("b", track, "mm", "Track")
        formula = "a = b * (1 - (x_G + x_s + a_b * z_G) / l_w) / (2 * z_G) >= a_c"
        draft.check("tipping", "Sideways acceleration at which it tips", formula, "")
        draft.fits("track_room", "The axle plates clear the rails", 2 * beside_frame, track)
        return track

    track = choose(sheet, "track", "Track", design.frame.track, TRACKS, work, unit="mm")
    sheet.given("delta", math.degrees(cycle.stop.angle), "deg", "Steering, up to the stop")
    sheet.given("phi", cycle.fork.head_angle, "deg", "Head angle")
    sheet.work("Radius of the tightest turn", "r_t = l_w / (tan(delta) * sin(phi))", "mm", "turning_radius")
    sheet.work("Speed at which it tips in that turn", "v_t = 3.6 * sqrt(a * g * r_t / 1000)", "km/h", "tipping_speed")
    sheet.headline("tipping_speed")
    return track

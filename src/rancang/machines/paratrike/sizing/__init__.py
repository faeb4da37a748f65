"""Sizing the paratrike. The landing gives the loads, the loads give the sizes, and the sizes change the landing."""

import math
from dataclasses import replace

from rancang.elements.bearing import choose_journal
from rancang.elements.mass import centre_of_mass, total_mass
from rancang.elements.spring import CoilSpring
from rancang.machines.paratrike.design import Inputs
from rancang.machines.paratrike.fixings import Fixings
from rancang.machines.paratrike.layout import HANG_ABOVE, HINGE_X, Paratrike
from rancang.machines.paratrike.sizing.engine import isolate
from rancang.machines.paratrike.sizing.frame import TUBE_GROUPS, size_frame, tube_stock
from rancang.machines.paratrike.sizing.hanging import place_hang_points
from rancang.machines.paratrike.sizing.loads import Duty
from rancang.machines.paratrike.sizing.masses import Weights, weigh
from rancang.mechanisms.pin_axle import wheel
from rancang.mechanisms.pin_axle.sizing import Blow, PinAxle, RollingDuty, check_pin_axle
from rancang.mechanisms.shock.sizing import Shock, Suspension, size_shock
from rancang.mechanisms.swing_arm.sizing import Drop
from rancang.mechanisms.weldment.sizing import first_tube
from rancang.stock.rows import Bearing, Thread
from rancang.stock.tubes import TubeSize
from rancang.text.errors import InputError
from rancang.text.units import GRAVITY
from rancang.working.settle import settle
from rancang.working.sheet import Sheet

# Only where the first pass starts; near the usual result, to save solving the frame again.
FIRST_TUBES = {"fork.steerer": 30, "frame.keel": 50, "frame.arm": 45, "frame.yoke": 120}
STEP = 5.0  # to which the thrust line and the pivots are placed
HIGHEST_PIVOT = 60.0  # above level arms, where the frame would otherwise touch the ground
STRUT_UNDER_RAIL = 130.0  # so that its lugs clear the stay that leaves the post with the rail
LOWEST_RIM = 40.0

ASSUMPTIONS = (
    "The rear wheels take the whole drop; the nose wheel then takes its standing share of it on its tyre alone.",
    "The landing's peak loads are put on the frame as it stands, not as it lies at that moment.",
    "A tyre is a linear spring that slides freely as its arm swings. The drop leaves out the wheel's mass.",
    "Every aluminium tube is checked along its whole length at the strength that it has beside a weld.",
    "A branch that is coped round another is checked as if it stood on their common tube alone.",
    "Welded aluminium bears 0.35 of steel's stress range. That, and the loads under [life], are unverified.",
    "The engine's shaking is put on the frame as a steady force, times mounts.resonance; no modes are worked out.",
    "Bought parts bear what their rows in the purchase list ask of them.",
)
UNCHECKED = (
    "Airworthiness: the wing, its risers, stability in flight, and the law where it is flown.",
    "The pilot's survival of a roll-over, or of a crash that is worse than harness.crash.",
)


def size(design: Inputs) -> tuple[Paratrike, Sheet]:
    if design.propeller.mass + design.engine.fuel >= design.engine.mass:
        raise InputError("propeller.mass: it and engine.fuel are parts of engine.mass, so their sum must be smaller")
    if design.wheels.radius - design.wheels.width < LOWEST_RIM:
        raise InputError(
            f"wheels.width: leaves no wheel inside the tyre; it may be {design.wheels.radius - LOWEST_RIM:g} mm"
        )
    if design.axle.bearing_span >= design.axle.support_span:
        raise InputError("axle.bearing_span: must be less than axle.support_span")
    return settle("Paratrike", _first_guess(design), _size_once)


def _size_once(sheet: Sheet, trike: Paratrike) -> Paratrike:
    design, trike = trike.design, replace(trike, fixings=Fixings())
    weights = weigh(sheet.section("mass", "Masses and wheel loads"), trike)
    drop = Drop(total_mass(weights.everything) / 2, design.landing.drop, design.landing.lift, design.wheels.rate)
    sprung = weights.rear - weights.unsprung * GRAVITY
    suspension = Suspension(trike.linkage, drop, sprung, design.axle.bounce, design.landing.greatest_load_factor)
    shock, landing = size_shock(sheet.section("spring", "Springs"), design.spring, design.strut, suspension)
    nose = _land_nose(sheet.section("landing", "Landing on the nose wheel"), trike, weights, landing.wheel_load)
    shaking = isolate(sheet.section("mounts", "The engine's shaking"), trike)
    duty = Duty(design, weights, landing.wheel_load, landing.strut_load, nose, shaking)

    # A shock that differs only by what rounding does to the mass is the same shock.
    same = replace(shock, sag=0, damping=0) == replace(trike.shock, sag=0, damping=0)
    shock = trike.shock if same and abs(shock.sag - trike.shock.sag) < 0.05 else shock
    sized = replace(trike, shock=shock, wheel=_size_wheels(sheet, trike, duty))
    sized = _place_propeller(sheet.section("layout", "Clearance at full compression", "Layout"), sized, duty)
    sized = place_hang_points(sheet.section("hang", "Balance in flight", "Statics"), sized, weights)
    if sized != trike:
        return sized  # the frame is the slow part, so it waits until the rest is steady
    sheet.assumptions += ASSUMPTIONS
    sheet.unchecked += UNCHECKED
    return size_frame(sheet, sized, duty)


def _land_nose(sheet: Sheet, trike: Paratrike, weights: Weights, rear_load: float) -> float:
    design = trike.design
    sheet.method, sheet.remedy = "Energy: the tyre alone takes the nose's share of the drop", "raise wheels.rate"
    sheet.given("N_n", weights.nose, "N", "Standing load on the nose wheel")
    sheet.given("h", design.landing.drop, "mm", "Height of the drop")
    sheet.given("L", design.landing.lift, "", "Share of the weight that the wing carries")
    sheet.given("k_t", design.wheels.rate, "N/mm", "Rate of the tyre")
    sheet.work("Squash under the weight that the wing leaves", "y_0 = (1 - L) * N_n / k_t", "mm")
    sheet.work("Greatest squash", "y_n = y_0 + sqrt(y_0**2 + 2 * N_n * h / k_t)", "mm")
    load = sheet.work("Greatest load on the nose wheel", "F_n = k_t * y_n", "N", "nose_load")
    sheet.given("F_r", rear_load, "N", "Greatest load on a rear wheel")
    sheet.given("h_t", trike.tyre.radius - trike.tyre.bead_seat / 2, "mm", "Height of a tyre")
    sheet.check("tyre", "No tyre is squashed to its rim", "max(y_n, F_r / k_t) <= 0.85 * h_t", "mm")
    return load


def _size_wheels(parent: Sheet, trike: Paratrike, duty: Duty) -> wheel.SplitWheel:
    design, keys, weights = trike.design, trike.design.landing, duty.weights
    bump, spinning = keys.taxi_load * weights.nose, math.hypot(1, keys.drag)
    blows = (
        Blow("rear", "landing on a rear wheel with side load", duty.rear, design.axle.side * duty.rear),
        Blow("nose", "landing on the nose wheel, as it spins up", spinning * duty.nose, 0),
        Blow("swerve", "swerving over a bump", bump, keys.taxi_side * bump),
    )
    rolling = RollingDuty(trike.tyre.radius, max(weights.rear, weights.nose), design.wheels.speed, blows, duty.factor)

    def work(draft: Sheet, bearing: Bearing) -> wheel.SplitWheel:
        trial = replace(
            trike.wheel, axle=check_pin_axle(draft, design.stock, design.axle, design.bearings, bearing, rolling)
        )
        title, needed = "The bearing and the bolts fit inside the wheel", trial.hub_radius + 2 * wheel.BOLT_ROOM - 2
        draft.fits("wheel", title, needed, trial.barrel_radius, "raise wheels.radius")
        title = "The tyre fits between the dropouts"
        draft.fits("tyre", title, design.wheels.width + 10, trial.axle.spacing, "raise axle.support_span")
        return trial

    sheet = parent.section("axle", "Axles", remedy="use a stronger axle.material")
    sized = choose_journal(sheet, design.stock, design.axle.diameter, design.axle.bearing, work)
    sheet = parent.section("wheels", "Wheels")
    sized, trike.fixings.bolts["wheels"] = wheel.size_wheel(
        sheet, design.fixings, sized, design.wheels.pressure, blows, duty.factor
    )
    return sized


def _place_propeller(sheet: Sheet, trike: Paratrike, duty: Duty) -> Paratrike:
    """The thrust line and the pivots, as low as leaves the guard and the frame clear of the ground.

    The rails and their hang points go with the thrust line, so it must also be high enough for them.
    """
    design, linkage, shock = trike.design, trike.linkage, trike.shock
    bump = linkage.rise(shock.angle(linkage, shock.stroke))
    sheet.given("w", bump, "mm", "Rise of a wheel, from standing to full bump")
    sheet.given("y_t", duty.rear / design.wheels.rate, "mm", "Greatest squash of its tyre")
    sheet.given("l_w", design.frame.wheelbase, "mm", "Wheelbase")
    sheet.given("x_p", -trike.propeller_x, "mm", "Propeller behind the rear axles")
    sheet.given("x_h", HINGE_X, "mm", "Rear pivots behind them")
    sheet.given("r_g", trike.guard_radius + trike.half("frame.guard"), "mm", "Outside radius of the guard")
    sheet.given("h_min", design.landing.ground_clearance, "mm", "Least clearance")
    sheet.given("theta_n", design.flight.attitude + design.flight.trim, "deg", "Greatest attitude as it glides in")
    formula = "y_g = w + y_t + x_p * max((w + y_t) / l_w, tan(theta_n))"
    fall = sheet.work("Fall of the guard, with the nose wheel on the ground or still above it", formula, "mm")
    for_hanging = centre_of_mass(duty.weights.everything)[2] + design.flight.depth - HANG_ABOVE
    over_struts = trike.shoulder.imag + STRUT_UNDER_RAIL + trike.thrust_z - trike.rail_start[2]
    over_pivots = trike.pivot.imag + trike.arm_pivot.lug_radius + sheet["r_g"]  # so that a socket reaches their nuts
    least = max(sheet["r_g"] + fall + design.landing.ground_clearance, for_hanging, over_struts, over_pivots)
    height = trike.thrust_z if 0 <= trike.thrust_z - least < 3 * STEP else STEP * math.ceil(least / STEP + 0.5)
    sheet.given("z_p", height, "mm", "Height of the thrust line", "thrust_height")
    sheet.work("Clearance under the guard", "h_g = z_p - r_g - y_g", "mm", "guard_clearance")
    lowest = trike.pivot.imag - trike.eye.depth / 2
    sheet.given("z_h", lowest, "mm", "Height of the lowest point of the frame, at the pivots")
    sheet.work("Clearance under them", "h_f = z_h - (w + y_t) * (1 + x_h / l_w)", "mm", "ground_clearance")
    remedy = "raise wheels.radius or lower strut.travel"
    sheet.check("ground_clearance", "The frame clears the ground", "h_f >= h_min", "mm", remedy)
    short = STEP * math.ceil(max(design.landing.ground_clearance - sheet["h_f"], 0) / STEP)
    return replace(trike, thrust_z=height, pivot_lift=min(trike.pivot_lift + short, HIGHEST_PIVOT))


def _first_guess(design: Inputs) -> Paratrike:
    stock, wheels, tubes = design.stock, design.wheels, dict[str, TubeSize]()
    for group in TUBE_GROUPS:
        near = FIRST_TUBES.get(next(iter(group)), 0)
        tubes |= {key: first_tube(design, key, tube_stock(design, key), near) for key in group}
    bearing = design.axle.bearing.size or stock.rows(Bearing)[0]
    axle, tyre = (
        PinAxle(design.axle, bearing, stock.thread(bearing.bore)),
        wheel.sold_tyre(wheels.radius, wheels.width, wheels.tyre_mass),
    )
    return Paratrike(
        design=design,
        tubes=tubes,
        wheel=wheel.SplitWheel(axle, tyre, design.frame.material, stock.thread(wheel.BOLT_SIZE), wheel.WEBS[0]),
        head_bearing=(stock.bearings(tubes["fork.steerer"].depth) or [bearing])[0],
        frame_bolt=design.frame_bolts.size.size or stock.find(Thread, "M10"),
        pivot_bolt=design.pivot_bolts.size.size or stock.find(Thread, "M12"),
        shock=Shock(CoilSpring(10, 60, 10, 220, design.spring.shear_modulus), 2, 80, 15, 1, design.strut.shock_length),
        bracket=design.frame.bracket.size or 12,
        engine_plate=design.engine.plate.size or design.frame.plate,
        board=design.frame.board.size or 12,
        thrust_z=design.propeller.diameter / 2 + 300,
        hang_x=design.frame.wheelbase - design.pilot.reach,
    )

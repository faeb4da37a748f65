"""Sizing the paratrike. The landing gives the loads, the loads give the sizes, and the sizes change the landing."""

import math
from dataclasses import replace

from rancang.elements.bearing import choose_journal
from rancang.elements.mass import centre_of_mass, total_mass
from rancang.elements.spring import CoilSpring
from rancang.machines.paratrike.design import Inputs
from rancang.machines.paratrike.layout import HINGE_X, PROPELLER_X, Paratrike
from rancang.machines.paratrike.sizing.frame import TUBES, size_frame, tube_stock
from rancang.machines.paratrike.sizing.loads import Impacts, Weights, weigh
from rancang.mechanisms.pin_axle.sizing import Blow, PinAxle, RollingDuty, check_pin_axle
from rancang.mechanisms.shock.sizing import Shock, Suspension, size_shock
from rancang.mechanisms.swing_arm.sizing import Drop
from rancang.mechanisms.weldment.sizing import first_tube
from rancang.stock.rows import Bearing, Thread
from rancang.text.errors import InputError
from rancang.text.units import GRAVITY
from rancang.working.settle import settle
from rancang.working.sheet import Sheet

# Only where the first pass starts; near the usual result, to save solving the frame again.
FIRST_TUBES = {"fork.steerer": 30, "frame.keel": 50, "frame.arm": 45}
STEP = 5.0  # to which the thrust line and the hang points are placed
HIGHEST_PIVOT = 60.0  # above level arms, where the frame would otherwise touch the ground
LOWEST_RIM = 40.0


def size(design: Inputs) -> tuple[Paratrike, Sheet]:
    if design.propeller.mass >= design.engine.mass:
        raise InputError("propeller.mass: is part of engine.mass, so it must be the smaller")
    if design.wheels.radius - design.wheels.width < LOWEST_RIM:
        raise InputError(
            f"wheels.width: leaves no wheel inside the tyre; it may be {design.wheels.radius - LOWEST_RIM:g} mm"
        )
    if design.axle.bearing_span >= design.axle.support_span:
        raise InputError("axle.bearing_span: must be less than axle.support_span")
    return settle("Paratrike", _first_guess(design), _size_once)


def _size_once(sheet: Sheet, trike: Paratrike) -> Paratrike:
    design = trike.design
    weights = weigh(sheet.section("mass", "Masses and wheel loads"), trike)
    mass = total_mass(weights.everything)
    drop = Drop(mass / 2, design.landing.drop, design.landing.lift, design.wheels.rate)
    sprung = weights.rear - weights.unsprung * GRAVITY
    duty = Suspension(trike.linkage, drop, sprung, design.axle.bounce, design.landing.greatest_load_factor)
    shock, landing = size_shock(sheet.section("spring", "Springs"), design.spring, design.strut, duty)
    nose = _land_nose(sheet.section("landing", "Landing on the nose wheel"), design, weights, landing.wheel_load)
    impacts = Impacts(landing.wheel_load, landing.strut_load, nose)
    axle = _size_axles(sheet.section("axle", "Axles"), design, weights, impacts)

    # A shock that differs only by what rounding does to the mass is the same shock.
    same = replace(shock, sag=0, damping=0) == replace(trike.shock, sag=0, damping=0)
    sized = replace(trike, shock=trike.shock if same and abs(shock.sag - trike.shock.sag) < 0.05 else shock, axle=axle)
    sized = _place_propeller(sheet.section("layout", "Clearance at full compression", "Layout"), sized, impacts)
    sized = _place_hang_points(sheet.section("hang", "Balance in flight", "Statics"), sized, weights)
    if sized != trike:
        return sized  # the frame is the slow part, so it waits until the rest is steady
    sheet.assumptions += [
        "The rear wheels take the whole drop; the nose wheel then takes its standing share of it on its tyre alone.",
        "The landing's peak loads are put on the frame as it stands, not as it lies at that moment.",
        "A tyre is a linear spring that slides freely as its arm swings. The drop leaves out the wheel's mass.",
    ]
    sheet.unchecked += [
        "Airworthiness: the wing, its risers, stability in flight, and the law where it is flown.",
        "Fatigue of the frame and its welds, vibration from the engine, and local bending of tube walls at the joints.",
        "Crashes, rolling over, spin-up of the wheels, and loads on the guard from the wing's lines.",
        "Bending of the lugs, dropouts and engine plate, and their welds.",
        "Bought parts: wheels, tyres, dampers, seat, engine and propeller. It has no brake, harness or fuel tank.",
    ]
    return size_frame(sheet, sized, weights, impacts)


def _land_nose(sheet: Sheet, design: Inputs, weights: Weights, rear_load: float) -> float:
    sheet.method, sheet.remedy = "Energy: the tyre alone takes the nose's share of the drop", "raise wheels.rate"
    sheet.given("N_n", weights.nose, "N", "Standing load on the nose wheel")
    sheet.given("h", design.landing.drop, "mm", "Height of the drop")
    sheet.given("L", design.landing.lift, "", "Share of the weight that the wing carries")
    sheet.given("k_t", design.wheels.rate, "N/mm", "Rate of the tyre")
    sheet.work("Squash under the weight that the wing leaves", "y_0 = (1 - L) * N_n / k_t", "mm")
    sheet.work("Greatest squash", "y_n = y_0 + sqrt(y_0**2 + 2 * N_n * h / k_t)", "mm")
    load = sheet.work("Greatest load on the nose wheel", "F_n = k_t * y_n", "N", "nose_load")
    sheet.given("F_r", rear_load, "N", "Greatest load on a rear wheel")
    sheet.given("h_t", design.wheels.width, "mm", "Height of a tyre")
    sheet.check("tyre", "No tyre is squashed to its rim", "max(y_n, F_r / k_t) <= 0.85 * h_t", "mm")
    return load


def _size_axles(sheet: Sheet, design: Inputs, weights: Weights, impacts: Impacts) -> PinAxle:
    sheet.remedy = "use a stronger axle.material"
    blows = (
        Blow("rear", "landing on a rear wheel with side load", impacts.rear, design.axle.side * impacts.rear),
        Blow("nose", "landing on the nose wheel", impacts.nose, 0),
    )
    duty = RollingDuty(
        design.wheels.radius, max(weights.rear, weights.nose), design.wheels.speed, blows, design.landing.factor
    )

    def work(draft: Sheet, bearing: Bearing) -> PinAxle:
        axle = check_pin_axle(draft, design.stock, design.axle, design.bearings, bearing, duty)
        rim = 2 * (design.wheels.radius - design.wheels.width)
        draft.fits("wheel", "The bearing fits inside the wheel", bearing.outside + 24, rim, "raise wheels.radius")
        draft.fits(
            "tyre",
            "The tyre fits between the dropouts",
            design.wheels.width + 10,
            axle.spacing,
            "raise axle.support_span",
        )
        return axle

    return choose_journal(sheet, design.stock, design.axle.diameter, design.axle.bearing, work)


def _place_propeller(sheet: Sheet, trike: Paratrike, impacts: Impacts) -> Paratrike:
    """The thrust line and the pivots, as low as leaves the guard and the frame clear of the ground."""
    design, linkage, shock = trike.design, trike.linkage, trike.shock
    sheet.given(
        "w", linkage.rise(shock.angle(linkage, shock.stroke)), "mm", "Rise of a wheel, from standing to full bump"
    )
    sheet.given("y_t", impacts.rear / design.wheels.rate, "mm", "Greatest squash of its tyre")
    sheet.given("l_w", design.frame.wheelbase, "mm", "Wheelbase")
    sheet.given("x_p", -PROPELLER_X, "mm", "Propeller behind the rear axles")
    sheet.given("x_h", HINGE_X, "mm", "Rear pivots behind them")
    sheet.given("r_g", trike.guard_radius + trike.half("frame.guard"), "mm", "Outside radius of the guard")
    sheet.given("h_min", design.landing.ground_clearance, "mm", "Least clearance")
    fall = sheet.work(
        "Fall of the guard, as the frame pitches about the nose", "y_g = (w + y_t) * (1 + x_p / l_w)", "mm"
    )
    least = sheet["r_g"] + fall + design.landing.ground_clearance
    height = trike.thrust_z if 0 <= trike.thrust_z - least < 2 * STEP else STEP * math.ceil(least / STEP)
    sheet.given("z_p", height, "mm", "Height of the thrust line", "thrust_height")
    sheet.work("Clearance under the guard", "h_g = z_p - r_g - y_g", "mm", "guard_clearance")
    sheet.given(
        "z_h", trike.pivot.imag - trike.eye.depth / 2, "mm", "Height of the lowest point of the frame, at the pivots"
    )
    sheet.work("Clearance under them", "h_f = z_h - (w + y_t) * (1 + x_h / l_w)", "mm", "ground_clearance")
    sheet.check(
        "ground_clearance",
        "The frame clears the ground",
        "h_f >= h_min",
        "mm",
        "raise wheels.radius or lower strut.travel",
    )
    short = STEP * math.ceil(max(design.landing.ground_clearance - sheet["h_f"], 0) / STEP)
    return replace(trike, thrust_z=height, pivot_lift=min(trike.pivot_lift + short, HIGHEST_PIVOT))


def _place_hang_points(sheet: Sheet, trike: Paratrike, weights: Weights) -> Paratrike:
    design, (x, _, z), (eye_x, _, eye_z) = trike.design, centre_of_mass(weights.everything), trike.hang_point
    sheet.given("x_G", x, "mm", "Centre of mass, ahead of the rear axles")
    sheet.given("z_G", z, "mm", "Its height")
    sheet.given("z_H", eye_z, "mm", "Height of the hang points")
    sheet.given("theta_0", design.flight.attitude, "deg", "Attitude aimed at, nose up")
    aim = sheet.work("Where that puts them", "x_0 = x_G + (z_H - z_G) * tan(theta_0)", "mm")
    sheet.given("x_H", eye_x, "mm", "Where they are", "x")
    sheet.work("Attitude, nose up, with the engine off", "theta = atan((x_H - x_G) / (z_H - z_G))", "deg", "attitude")
    sheet.given("z_p", trike.thrust_z, "mm", "Height of the thrust line")
    sheet.work("Thrust line above the centre of mass", "e = z_p - z_G", "mm", "thrust_offset")
    sheet.headline("attitude", "thrust_offset")
    sheet.given("T", design.engine.thrust, "N", "Thrust")
    sheet.given("W", total_mass(weights.everything) * GRAVITY, "N", "Weight")
    formula = "theta_T = theta + asin(min(T * (z_H - z_p) / (W * sqrt((x_H - x_G)**2 + (z_H - z_G)**2)), 1))"
    sheet.work("Attitude at full thrust, steady", formula, "deg", "powered_attitude")
    return trike if abs(aim - eye_x) < STEP else replace(trike, hang_x=round(trike.hang_x + 0.9 * (aim - eye_x)))


def _first_guess(design: Inputs) -> Paratrike:
    stock = design.stock
    tubes = {key: first_tube(design, key, tube_stock(design, key), FIRST_TUBES.get(key, 0)) for key in TUBES}
    bearing = design.axle.bearing.size or stock.rows(Bearing)[0]
    return Paratrike(
        design=design,
        tubes=tubes,
        axle=PinAxle(design.axle, bearing, stock.circlip(bearing.bore)),
        head_bearing=(stock.bearings(tubes["fork.steerer"].depth) or [bearing])[0],
        frame_bolt=design.frame_bolts.size.size or stock.find(Thread, "M10"),
        pivot_bolt=design.pivot_bolts.size.size or stock.find(Thread, "M12"),
        shock=Shock(CoilSpring(10, 60, 10, 220, design.spring.shear_modulus), 2, 80, 15, 1, design.strut.shock_length),
        thrust_z=design.propeller.diameter / 2 + 300,
        hang_x=design.frame.wheelbase - design.pilot.reach,
    )

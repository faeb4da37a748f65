"""The steady ride, and sizing what drives it: chain, cranks and spindle."""

import math
from dataclasses import replace

from rancang.elements.bearing import check_static
from rancang.elements.chain import ChainDrive, chain_stock, check_chain, lay_chain
from rancang.machines.handcycle.design import Inputs
from rancang.machines.handcycle.layout import CRANK_THICKNESS, RING_HUB_WALL, SHELL_LENGTH, Handcycle, across_flats
from rancang.stock.rows import Chain
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

AIR_DENSITY = 1.2
CRANK_WIDTHS = (24, 26, 28, 30, 32, 36, 40, 45)
FREEWHEEL_WALLS = 7.0


def ride(sheet: Sheet, design: Inputs, mass: float, radius: float) -> None:
    """Leaves the force F, the power P and the cadence n on the sheet."""
    duty = design.duty
    sheet.method = "Rolling, climbing and air resistance at a steady speed"
    sheet.given("m", mass, "kg", "All-up mass")
    sheet.given("v", duty.speed / 3.6, "m/s", "Speed")
    sheet.given("theta", math.degrees(math.atan(duty.gradient)), "deg", "Slope")
    sheet.given("C_r", duty.rolling, "", "Rolling coefficient")
    sheet.given("A_d", duty.drag_area, "m^2", "Drag area")
    sheet.given("rho", AIR_DENSITY, "kg/m^3", "Density of air")
    sheet.given("R", radius, "mm", "Wheel radius")
    sheet.given("L", design.crank.length, "mm", "Crank length")
    sheet.given("u", design.chain.crank_teeth / design.chain.wheel_teeth, "", "Turns of the wheel to one of the cranks")
    sheet.work("Resistance", "F = m * g * (C_r * cos(theta) + sin(theta)) + rho * A_d * v**2 / 2", "N", "resistance")
    sheet.work("Power", "P = F * v", "W", "power")
    sheet.work("Force on the handles", "F_h = F * R * u / L", "N", "hand_force")
    sheet.work("Cadence", "n = 30000 * v / (pi * R * u)", "rpm", "cadence")
    sheet.headline("power", "hand_force", "cadence")
    sheet.given("F_max", design.rider.steady_force, "N", "Force that the rider can keep up")
    sheet.given("n_max", design.rider.steady_cadence, "rpm", "Cadence that the rider can keep up")
    sheet.check("effort", "Force on the handles", "F_h <= F_max", "N", "raise chain.wheel_teeth", advice=True)
    sheet.check("cadence", "Cadence", "n <= n_max", "rpm", "raise chain.crank_teeth", advice=True)


def size_chain(sheet: Sheet, cycle: Handcycle, power: float, cadence: float) -> tuple[ChainDrive, float, float]:
    """With its pull riding, and at the start."""
    design, keys = cycle.design, cycle.design.chain
    sheet.remedy = "give the sprockets more teeth"

    def work(draft: Sheet, chain: Chain) -> tuple[ChainDrive, float, float]:
        drive = lay_chain(draft, chain, (keys.crank_teeth, keys.wheel_teeth), cycle.aimed_centres, keys.sag)
        pull = check_chain(draft, chain, keys, cadence, design.duty.service_factor * power)
        draft.method = "The start force on one handle"
        draft.given("F_0", design.crank.start_force, "N", "Force on a handle, at the start")
        draft.given("L_c", design.crank.length, "mm", "Crank length")
        draft.given("S_0", keys.start_factor, "", "Least factor")
        start = draft.work("Pull at the start", "F_s = 2 * F_0 * L_c / d_1", "N", "start_pull")
        draft.check("start", "Pull at the start against the breaking load", "F_s <= Q / S_0", "N")
        body = cycle.front_axle.bearing.shoulder + 2 + FREEWHEEL_WALLS
        draft.fits(
            "freewheel",
            "The chain clears the sprocket's carrier",
            body,
            drive.driven.largest_hub,
            "raise chain.wheel_teeth",
        )
        return drive, pull, start

    return choose(sheet, "type", "Chain number", keys.type, chain_stock(design.stock, by_muscle=True), work)


def size_cranks(sheet: Sheet, cycle: Handcycle, start_pull: float) -> Handcycle:
    design, keys = cycle.design, cycle.design.crank
    sheet.method, sheet.remedy = "Von Mises stress under the start force on one handle", "use a stronger crank.material"
    sheet.given("F", keys.start_force, "N", "Force on the handle")
    sheet.given("L", keys.length, "mm", "Crank length")
    sheet.given("e", cycle.handle_y - cycle.crank_inside - CRANK_THICKNESS / 2, "mm", "Hand beyond the arm")
    sheet.given("t", CRANK_THICKNESS, "mm", "Thickness of an arm")
    sheet.given("sigma_y", keys.material.yield_strength, "MPa", f"Yield strength of {keys.material}")
    sheet.given("S", design.loads.dynamic_factor, "", "Factor on yield")
    sheet.work("Moment at the root", "M = F * L", "N*mm", "moment")

    def with_spindle(draft: Sheet, diameter: float) -> float:
        bearing = design.stock.bearings(diameter)[0]
        overhang = cycle.handle_y - SHELL_LENGTH / 2 + bearing.width / 2
        draft.given("d", diameter, "mm", "Diameter of the spindle")
        draft.given("d_f", across_flats(diameter), "mm", "Across the spindle's flats")
        draft.given("a", overhang, "mm", "Hand beyond its bearing")
        formula = "sigma = 32 * F * sqrt(a**2 + 0.75 * L**2) / (pi * d_f**3) <= sigma_y / S"
        draft.check("spindle_stress", "Stress in the spindle", formula, "MPa")
        draft.check("flats", "Pressure on an arm's flats", "p = 6 * M / ((d**2 - d_f**2) * t) <= sigma_y / S", "MPa")
        draft.given("w", RING_HUB_WALL, "mm", "Wall of the chainring's hub")
        draft.given("D_max", cycle.chain.driver.largest_hub, "mm", "Largest hub that the chain clears")
        draft.check("hub", "The chain clears the hub", "D = d + 2 * w <= D_max", "mm", "raise chain.crank_teeth")
        span = SHELL_LENGTH - bearing.width
        radial = keys.start_force * (1 + overhang / span) + start_pull * (0.5 + cycle.chain_line / span)
        check_static(draft, bearing, radial, 0, design.bearings.static_factor)
        return diameter

    def with_width(draft: Sheet, width: float) -> float:
        draft.given("b", width, "mm", "Width at the root")
        draft.work("Bending stress", "sigma_b = 6 * M / (t * b**2)", "MPa")
        draft.work("Twisting stress", "tau = F * e * (3 + 1.8 * t / b) / (b * t**2)", "MPa")
        draft.check("arm_stress", "Stress in an arm", "sigma = sqrt(sigma_b**2 + 3 * tau**2) <= sigma_y / S", "MPa")
        return width

    width = choose(sheet, "width", "Crank width", keys.width, CRANK_WIDTHS, with_width, unit="mm")
    spindle = choose(
        sheet, "spindle", "Crank spindle", keys.spindle, design.stock.bores(), with_spindle, unit="mm", stock_only=True
    )
    return replace(cycle, crank_width=width, spindle=design.stock.bearings(spindle)[0])

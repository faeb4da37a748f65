"""The steady ride, and sizing what drives it: the hub's gears and the chain."""

import math

from rancang.elements.chain import ChainDrive, chain_stock, check_chain, lay_chain
from rancang.machines.handcycle.design import Inputs
from rancang.machines.handcycle.gears import FREEWHEEL_BODY, RATIOS, runs_on_cycle_teeth
from rancang.machines.handcycle.layout import Handcycle
from rancang.mechanisms.wheel.sizing import DRIVER, DRIVER_SHOULDER
from rancang.stock.rows import Chain
from rancang.text.errors import InputError
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

AIR_DENSITY = 1.2


def ride(sheet: Sheet, design: Inputs, mass: float, radius: float, gears: int = 1) -> None:
    """Leaves the force F, the power P, the hands' force F_h and the cadence n on the sheet."""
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
    sheet.given("u_c", design.chain.crank_teeth / design.chain.wheel_teeth, "", "Ratio of the chain")
    sheet.given("F_max", design.rider.steady_force, "N", "Force that the rider can keep up")
    sheet.given("n_max", design.rider.steady_cadence, "rpm", "Cadence that the rider can keep up")
    sheet.work("Resistance", "F = m * g * (C_r * cos(theta) + sin(theta)) + rho * A_d * v**2 / 2", "N", "resistance")
    sheet.work("Power", "P = F * v", "W", "power")

    ratios, direct = RATIOS[gears], sheet["F"] * radius * sheet["u_c"] / design.crank.length
    ratio = max((each for each in ratios if each * direct <= design.rider.steady_force), default=ratios[0])
    sheet.given("i", ratio, "", "Ratio of the hub, in the highest gear that the rider can keep up")
    sheet.work("Turns of the wheel to one of the cranks", "u = u_c * i")
    sheet.work("Force on the handles", "F_h = F * R * u / L", "N", "hand_force")
    sheet.work("Cadence", "n = 30000 * v / (pi * R * u)", "rpm", "cadence")
    sheet.given("i_1", ratios[0], "", "Ratio of the hub in its lowest gear")
    formula = "s_max = 100 * (F_max * L / (R * u_c * i_1 * m * g) - C_r)"
    sheet.work("Steepest slope for that force, slowly and in the lowest gear", formula, "%", "steepest")
    sheet.headline("power", "hand_force", "cadence", "steepest")
    remedy = "raise chain.wheel_teeth, or set hub.gears to 8"
    sheet.check("effort", "Force on the handles", "F_h <= F_max", "N", remedy, advice=True)
    sheet.check("cadence", "Cadence", "n <= n_max", "rpm", "lower duty.speed, or raise chain.crank_teeth", advice=True)


def size_gears(sheet: Sheet, design: Inputs, mass: float) -> int:
    """The fewest that the rider can climb the design's gradient with."""
    keys = design.hub
    if keys.gears.rule == "pinned" and keys.gears.size not in RATIOS:
        raise InputError(f"hub.gears: no hub has {keys.gears.size} gears here; use {', '.join(map(str, RATIOS))}")

    def work(draft: Sheet, gears: int) -> int:
        trial = Sheet("", "")
        ride(trial, design, mass, design.wheels.front.radius, gears)
        if keys.gears.rule != "pinned" and gears < max(RATIOS):
            draft.method = "The steady ride, in the best gear"
            draft.given("F_h", trial["F_h"], "N", "Force on the handles")
            draft.given("F_max", trial["F_max"], "N", "Force that the rider can keep up")
            draft.check("climb", "It has a gear for the design's gradient", "F_h <= F_max", "N", exact=True)
        if gears == 1:
            draft.method = "What is sold"
            draft.given("z", design.chain.wheel_teeth, "", "Teeth on the freewheel")
            draft.given("z_min", keys.fewest_teeth, "", "Fewest that are sold")
            draft.given("z_max", keys.most_teeth, "", "Most that are sold")
            draft.check("fewest_teeth", "So small a freewheel is sold", "z >= z_min", "", exact=True)
            draft.check("most_teeth", "So large a freewheel is sold", "z <= z_max", "", exact=True)
        return gears

    sheet.remedy = "set hub.gears to auto"
    return choose(sheet, "gears", "Gears in the hub", keys.gears, tuple(RATIOS), work, stock_only=True)


def size_chain(sheet: Sheet, cycle: Handcycle, power: float, cadence: float) -> ChainDrive:
    design, keys = cycle.design, cycle.design.chain
    sheet.remedy = "give the sprockets more teeth"

    def work(draft: Sheet, chain: Chain) -> ChainDrive:
        drive = lay_chain(draft, chain, (keys.crank_teeth, keys.wheel_teeth), cycle.aimed_centres, keys.sag)
        check_chain(draft, chain, keys, cadence, design.duty.service_factor * power)
        draft.method = "The start force on one handle, or the steady force on both if that is more"
        draft.given("T_0", cycle.crank_torque, "N*mm", "Greatest torque on the cranks")
        draft.given("S_0", keys.start_factor, "", "Least factor")
        draft.work("Pull at the start", "F_s = 2 * T_0 / d_1", "N", "start_pull")
        draft.check("start", "Pull at the start against the breaking load", "F_s <= Q / S_0", "N")
        body, title = FREEWHEEL_BODY if cycle.gears == 1 else DRIVER + DRIVER_SHOULDER, "The chain clears the hub"
        draft.fits("freewheel", title, body, drive.driven.largest_hub, "raise chain.wheel_teeth")
        if cycle.gears == 1:
            misfits = [] if runs_on_cycle_teeth(chain) else [f"no. {chain}"]
            draft.none_of("sold", "Chains that no freewheel is sold for", misfits, "set hub.gears to 3 or 8")
        return drive

    return choose(sheet, "type", "Chain number", keys.type, chain_stock(design.stock, by_muscle=True), work)

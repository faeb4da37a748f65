"""The propeller's room as the engine rocks, the net ahead of it, and its screws."""

from dataclasses import replace

from rancang.elements.bolt_group import BoltGroup, check_bolt_group
from rancang.elements.fixing import Action
from rancang.geometry.outline import polar
from rancang.machines.paratrike.layout import Paratrike
from rancang.machines.paratrike.sizing.loads import Duty
from rancang.machines.paratrike.sizing.masses import engine_lump
from rancang.machines.paratrike.skeleton import frame_skeleton
from rancang.text.units import GRAVITY
from rancang.working.sheet import Sheet

PROPELLER_SCREW, PROPELLER_SCREWS, FLANGE_DEPTH, CLAMP_PLATE = 8, 6, 20.0, 5.0
NET_OPENING = 110.0  # its radius, round the engine's drive
NET_MESH = 40.0


def check_propeller(parent: Sheet, trike: Paratrike, duty: Duty) -> None:
    design, keys = trike.design, trike.design.propeller
    sheet = parent.section("propeller", "The propeller's room", "The engine rocks on four equal springs")
    sheet.given(
        "W_e", duty.greatest_g * engine_lump(trike).mass * GRAVITY, "N", "Weight of the engine, at the greatest g"
    )
    sheet.given("c", design.engine.centre + design.mounts.length / 2, "mm", "Its centre, behind the mounts")
    sheet.given("l_p", design.engine.length + design.mounts.length / 2, "mm", "The propeller, behind them")
    sheet.given("h_m", design.engine.mount_height, "mm", "Between the upper and the lower mounts")
    sheet.given("k_a", design.mounts.axial_rate, "N/mm", "Rate of a mount along its axis")
    sheet.given("k_s", design.mounts.shear_rate, "N/mm", "Rate across it")
    sheet.given("T", design.engine.thrust, "N", "Thrust")
    sheet.given("R_p", keys.diameter / 2, "mm", "Radius of the propeller")
    sheet.work("Angle that it rocks through, in radians", "phi = W_e * c / (k_a * h_m**2)")
    sheet.work("Fall of the propeller", "y_p = W_e / (4 * k_s) + phi * l_p", "mm")
    sheet.work("Forward movement of a tip", "x_t = T / (4 * k_a) + phi * R_p", "mm", "tip_movement")
    sheet.given("g_r", keys.clearance, "mm", "Gap from the tips out to the ring")
    sheet.check("sag", "Seen from behind, the tips stay inside the ring", "y_p <= g_r", "mm", "raise mounts.axial_rate")
    sheet.method = "Layout"
    rearmost = min(min(each.start[0], each.end[0]) - each.tube.depth / 2 for each in frame_skeleton(trike).members)
    sheet.given(
        "g_x",
        rearmost - trike.propeller_x - keys.hub / 2,
        "mm",
        "Gap from the blades forward to the nearest tube",
        "gap",
    )
    sheet.check(
        "gap", "The blades clear every tube, as the engine rocks", "g_x - x_t >= g_r", "mm", "raise guard.net_gap"
    )

    _check_net(parent, trike, sheet["x_t"])
    _size_screws(parent, trike, duty)


def _check_net(parent: Sheet, trike: Paratrike, tip_movement: float) -> None:
    guard = trike.design.guard
    net = parent.section(
        "guard", "The net", "Two taut cords that cross, pushed where they cross", "raise guard.net_gap"
    )
    net.given("F_n", guard.net_push, "N", "Push on the net")
    net.given("l_n", trike.guard_radius, "mm", "Half of a cord's length; only the ring holds it")
    net.given("EA", guard.cord_stiffness, "N", "Stiffness of a cord")
    net.given("g_n", guard.net_gap, "mm", "From the net to the propeller")
    net.work("Slope that the cords take", "s_n = (F_n / (2 * EA))**(1 / 3)")
    net.work("Sag", "y_n = s_n * l_n", "mm")
    net.given("x_t", tip_movement, "mm", "Forward movement of a tip")
    net.check("net", "The net stays out of the propeller", "y_n + x_t / 2 <= g_n", "mm")
    net.given("F_c", guard.cord_strength, "N", "Breaking load of a cord")
    net.given("S", trike.design.landing.factor, "", "Factor")
    net.check(
        "cord",
        "Pull in a cord; a knot halves its strength",
        "EA * s_n**2 / 2 <= F_c / (2 * S)",
        "N",
        "raise guard.cord_strength",
    )


def _size_screws(parent: Sheet, trike: Paratrike, duty: Duty) -> None:
    design, keys = trike.design, trike.design.propeller
    thread, aluminium = design.stock.thread(PROPELLER_SCREW), design.frame.material
    grip = keys.hub + CLAMP_PLATE
    engaged = FLANGE_DEPTH - 10  # a screw of a length that is sold may stop this short
    group = BoltGroup(
        thread,
        propeller_spots(trike),
        CLAMP_PLATE,
        grip,
        aluminium,
        keys.bolt_circle / 2,
        engaged,
        preload=keys.preload,
    )
    weight = duty.greatest_g * keys.mass * GRAVITY
    running = Action("at full power", duty.factor, (0, weight, 0), (0, 0, keys.hub / 2), (0, 0, design.engine.torque))
    screws = parent.section("propeller.screws", "The propeller's screws", remedy="raise propeller.bolt_circle")
    trike.fixings.bolts["propeller"] = check_bolt_group(screws, design.fixings, replace(group, slotted=True), [running])


def propeller_spots(trike: Paratrike) -> tuple[complex, ...]:
    return tuple(
        polar(trike.design.propeller.bolt_circle / 2, 360 * n / PROPELLER_SCREWS) for n in range(PROPELLER_SCREWS)
    )

"""The engine on its rubber mounts, the plate that they stand on, and the propeller behind its net."""

import math
from dataclasses import replace

from rancang.elements.bolt_group import BoltGroup, check_bolt_group
from rancang.elements.fitting import check_root, size_fillets
from rancang.elements.fixing import Action, SizedWeld
from rancang.elements.lug import check_wall_under
from rancang.geometry.outline import polar
from rancang.geometry.space import FRONT_VIEW, UP, frame, point
from rancang.machines.paratrike.layout import Paratrike
from rancang.machines.paratrike.plates import TRAY_WIDTH, bracket_radius, tray_frame
from rancang.machines.paratrike.sizing.loads import CRASH_FACTOR, Duty
from rancang.machines.paratrike.sizing.masses import engine_lump, fuel_lump
from rancang.machines.paratrike.skeleton import frame_skeleton
from rancang.mechanisms.weldment.fittings import ROOT_GAP
from rancang.stock.tubes import TubeSize
from rancang.text.units import GRAVITY
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

PLATES = (8, 12, 16)
MOUNT_THREAD, MOUNT_DEPTH, MOUNT_PRELOAD = 8, 9.0, 0.35
PROPELLER_SCREW, PROPELLER_SCREWS, FLANGE_DEPTH, CLAMP_PLATE = 8, 6, 20.0, 5.0
NET_OPENING = 110.0  # its radius, round the engine's drive
NET_MESH = 40.0


def isolate(sheet: Sheet, trike: Paratrike) -> float:
    """The force with which the running engine shakes the frame."""
    engine, mounts, propeller = trike.design.engine, trike.design.mounts, trike.design.propeller
    sheet.method = "A mass on springs, with no damping: well above resonance, little of the shaking gets through"
    sheet.given("m_e", engine_lump(trike).mass, "kg", "Engine and propeller")
    sheet.given("k_s", mounts.shear_rate, "N/mm", "Shear rate of each of four mounts")
    sheet.given("n_i", engine.idle, "rpm", "Idling speed")
    sheet.given("n_c", engine.speed, "rpm", "Cruising speed")
    sheet.given("i_p", engine.reduction, "", "Reduction")
    sheet.work("Speed at which it resonates", "n_0 = 30 / pi * sqrt(4000 * k_s / m_e)", "rpm", "resonance")
    title, remedy = "Engine and propeller both run well above it", "lower mounts.shear_rate"
    sheet.check("isolation", title, "min(n_i, n_c / i_p) >= sqrt(2) * n_0", "rpm", remedy)
    sheet.given("F_e", engine.shaking, "N", "The engine's unbalanced force")
    sheet.given("m_p", propeller.mass, "kg", "Propeller")
    sheet.given("e_p", propeller.unbalance, "mm", "From its axis to its centre of mass")
    sheet.work("Its unbalanced force", "F_p = m_p * e_p * (pi * n_c / (30 * i_p))**2 / 1000", "N")
    sheet.given("Q", mounts.resonance, "", "Factor for the frame's own resonance")
    formula = "F_v = Q * (F_e / max((n_c / n_0)**2 - 1, 0.1) + F_p / max((n_c / (i_p * n_0))**2 - 1, 0.1))"
    return sheet.work("Force that shakes the frame", formula, "N", "shaking")


def on_engine(trike: Paratrike, duty: Duty) -> list[Action]:
    design, lump = trike.design, engine_lump(trike)
    weight, thrust, twist = lump.mass * GRAVITY, design.engine.thrust, (design.engine.torque, 0, 0)
    down, side = -duty.greatest_g * weight, design.axle.side * duty.greatest_g * weight
    return [
        Action("at its greatest g, with full thrust", duty.factor, (thrust, 0, down), lump.centre, twist),
        Action("landing with side load", duty.factor, (0, side, down), lump.centre, repeats=duty.carried),
        Action("in a crash", CRASH_FACTOR, (design.harness.crash * weight + thrust, 0, -weight), lump.centre),
        Action("shaken", 0, (0, 0, duty.shaking), lump.centre, repeats=duty.running),
    ]


def _on_bar(trike: Paratrike, action: Action, way: int) -> Action:
    """The plate's force on the upper bar, or on the lower if `way` is negative, in the axes of its weld there."""
    lower, upper = trike.engine_bars
    middle = action.seen_from(frame((trike.plate_x, 0, (lower + upper) / 2), (-1, 0, 0), (0, -1, 0)))
    (x, y, z), (about_x, about_y, about_z), span = middle.force, middle.moment_about(0j), way * (upper - lower)
    force = point((x / 2 - about_z / span, y / 2, z / 2 + about_x / span))
    return replace(action, force=force, at=(0, 0, 0), moment=(0, about_y / 2, 0))


def plate_weld_length(trike: Paratrike) -> float:
    """The lower bar may be shorter, between its posts, than the plate is wide."""
    return min(trike.plate_width, 2 * (trike.on_post(trike.engine_bars[0])[1] - trike.half("frame.post")))


def check_engine_bars(sheet: Sheet, trike: Paratrike, duty: Duty, tube: TubeSize) -> None:
    actions = [_on_bar(trike, each, way) for each in on_engine(trike, duty) for way in (-1, 1)]
    footprint = plate_weld_length(trike), 2 * math.sqrt(tube.depth * ROOT_GAP)
    check_wall_under(sheet, "under_plate", "the engine plate", footprint, tube, tube.depth, trike.welded, actions)


def size_engine_plate(parent: Sheet, trike: Paratrike, duty: Duty) -> float:
    """Returns its thickness."""
    design, tube, (lower, upper) = trike.design, trike.tubes["frame.engine_mount"], trike.engine_bars
    on_bars = {way: [_on_bar(trike, each, way) for each in on_engine(trike, duty)] for way in (-1, 1)}
    rows = {-1: trike.thrust_z - lower, 1: upper - trike.thrust_z}

    def work(draft: Sheet, thickness: float) -> float:
        for way, name in ((-1, "lower"), (1, "upper")):
            # The plate is a beam from bar to bar, and bends most at a row of mounts.
            section = frame((0, -way * (rows[way] - design.engine.mount_height / 2), 0), (0, 1, 0))
            actions = [each.seen_from(section) for each in on_bars[way]]
            what = f"the engine plate, at its {name} mounts"
            check_root(draft, f"plate_{name}", what, (trike.plate_width, thickness), actions, trike.welded)
        return thickness

    sheet = parent.section("engine", "The engine plate", remedy="raise engine.plate")
    thickness = choose(sheet, "plate", "Engine plate", design.engine.plate, PLATES, work, unit="mm")
    half, apart = plate_weld_length(trike) / 2, math.sqrt(tube.depth * ROOT_GAP)
    runs = [(complex(-half, y), complex(half, y)) for y in (-apart, apart)]
    welds = parent.section("engine.weld", "Welds of the engine plate")
    weld = size_fillets(welds, design.weld, runs, [*on_bars[-1], *on_bars[1]], tube.wall, trike.welded)
    trike.fixings.welds["engine"] = SizedWeld(
        weld.leg, (*weld.checks, *sheet.check_ids, "frame.engine_mount.under_plate")
    )
    return thickness


def size_mounts(parent: Sheet, trike: Paratrike, duty: Duty) -> None:
    design, keys, thread = trike.design, trike.design.mounts, trike.design.stock.thread(MOUNT_THREAD)
    face = FRONT_VIEW.at(1j * trike.thrust_z, trike.plate_x - trike.engine_plate).facing(-1)
    actions = [each.seen_from(face) for each in on_engine(trike, duty) if each.factor]
    engaged = MOUNT_DEPTH - 5  # a screw of a length that is sold may stop this short
    # Rubber has no heel to tip about, so the screws alone make the couple.
    plate, insert = trike.engine_plate, trike.steel
    group = BoltGroup(
        thread, trike.engine_feet, plate, plate, trike.welded, 1e-3, engaged, insert, preload=MOUNT_PRELOAD
    )
    sheet = parent.section("mounts", "The rubber mounts and their screws", remedy="raise engine.mount_height")
    sized = check_bolt_group(sheet, design.fixings, group, actions)

    def on_one(action: Action) -> float:
        pushed = replace(action, force=(action.force[0], action.force[1], abs(action.force[2])))
        return math.hypot(*group.loads_on_worst(pushed))

    action = max(actions, key=lambda each: each.factor * on_one(each))
    sheet.method = "The load shared between four equal springs"
    sheet.given("F_m", on_one(action), "N", f"Load on one mount, {action.title}")
    sheet.given("S", action.factor, "", "Factor")
    sheet.given("F_t", keys.strength, "N", "Load that a mount bears")
    sheet.check("strength", "Load on a mount", "S * F_m <= F_t", "N", "buy mounts of a higher mounts.strength")
    trike.fixings.bolts["mounts"] = replace(sized, checks=sheet.check_ids)


def check_propeller(parent: Sheet, trike: Paratrike, duty: Duty) -> None:
    design, keys, guard = trike.design, trike.design.propeller, trike.design.guard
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
    sheet.check("sag", "The tips stay inside the ring", "y_p <= g_r", "mm", "raise mounts.axial_rate")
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

    net = parent.section(
        "guard", "The net", "Two taut cords that cross, pushed where they cross", "raise guard.net_gap"
    )
    net.given("F_n", guard.net_push, "N", "Push on the net")
    net.given("l_n", trike.guard_radius - NET_OPENING, "mm", "From the ring to the opening round the engine")
    net.given("EA", guard.cord_stiffness, "N", "Stiffness of a cord")
    net.given("g_n", guard.net_gap, "mm", "From the net to the propeller")
    net.work("Slope that the cords take", "s_n = (F_n / (2 * EA))**(1 / 3)")
    net.work("Sag, midway between the opening and the ring", "y_n = s_n * l_n / 2", "mm")
    net.given("x_t", sheet["x_t"], "mm", "Forward movement of a tip")
    net.check("net", "The net stays out of the propeller", "y_n + x_t / 2 <= g_n", "mm")
    net.given("F_c", guard.cord_strength, "N", "Breaking load of a cord")
    net.given("S", duty.factor, "", "Factor")
    net.check(
        "cord",
        "Pull in a cord; a knot halves its strength",
        "EA * s_n**2 / 2 <= F_c / (2 * S)",
        "N",
        "raise guard.cord_strength",
    )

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


def size_tray(parent: Sheet, trike: Paratrike, duty: Duty) -> None:
    """The tank's tray, and the two straps that hold the tank down on it."""
    design, lump, tray = trike.design, fuel_lump(trike), tray_frame(trike)
    weight, plate, sheet = lump.mass * GRAVITY, design.frame.plate, parent.section("tank", "The tank's tray and straps")
    down = -duty.greatest_g * weight
    actions = [
        Action(
            "landing with side load", duty.factor, (0, design.axle.side * down, down), lump.centre, repeats=duty.carried
        ),
        Action("in a crash", CRASH_FACTOR, (design.harness.crash * weight, 0, -weight), lump.centre),
    ]
    half, span = bracket_radius(trike), trike.arm_pivot.half_span
    overhang = Action("landing", duty.factor, (0, down / 2, 0), (0, 0, TRAY_WIDTH / 2 - half))
    check_root(sheet, "tray", "the tray's overhang", (2 * span, plate), [overhang], trike.welded)
    runs = [(complex(x, -half), complex(x, half)) for x in (-span, span)]
    on_welds = [each.seen_from(frame(tray.point(), UP)) for each in actions]
    trike.fixings.welds["tank"] = size_fillets(sheet, design.weld, runs, on_welds, plate, trike.welded)
    sheet.method = "Two straps over the tank hold it by friction, each with two legs"
    sheet.given("F_c", design.harness.crash * weight, "N", "Forward force in a crash")
    sheet.given("mu", design.engine.tank_friction, "", "Friction on the rubber mat")
    sheet.given("F_l", design.engine.strap, "N", "Pull to which a strap is tightened")
    sheet.check("straps", "The tank stays on its tray", "F_c <= 4 * mu * F_l", "N", "raise engine.strap")

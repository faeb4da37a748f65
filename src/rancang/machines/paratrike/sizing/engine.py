"""The engine on its rubber mounts, and the plate that they stand on."""

import math
from dataclasses import replace

from rancang.elements.bolt_group import BoltGroup, check_bolt_group
from rancang.elements.fitting import check_root, size_fillets
from rancang.elements.fixing import Action, SizedWeld
from rancang.elements.lug import check_wall_under
from rancang.geometry.space import FRONT_VIEW, frame, point
from rancang.machines.paratrike.layout import Paratrike
from rancang.machines.paratrike.sizing.loads import CRASH_FACTOR, Duty
from rancang.machines.paratrike.sizing.masses import engine_lump
from rancang.mechanisms.weldment.fittings import ROOT_GAP
from rancang.stock.tubes import TubeSize
from rancang.text.units import GRAVITY
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

PLATES = (8, 12, 16)
MOUNT_THREAD, MOUNT_DEPTH = 8, 9.0
MOUNT_PRELOAD = 0.18  # of the proof load; any more would sink a head into the welded plate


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
    sheet.work("Engine speed to pass through quickly: the propeller resonates", "n_r = i_p * n_0", "rpm", "avoid")
    title, remedy = "The idling engine and the cruising propeller run well above it", "lower mounts.shear_rate"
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

"""The fuel tank's tray and straps."""

from rancang.elements.fitting import check_root, size_fillets
from rancang.elements.fixing import Action
from rancang.geometry.space import UP, frame
from rancang.machines.paratrike.layout import Paratrike
from rancang.machines.paratrike.plates import TRAY_WIDTH, bracket_radius, tray_frame
from rancang.machines.paratrike.sizing.loads import CRASH_FACTOR, Duty
from rancang.machines.paratrike.sizing.masses import fuel_lump
from rancang.text.units import GRAVITY
from rancang.working.sheet import Sheet


def size_tray(parent: Sheet, trike: Paratrike, duty: Duty) -> None:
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

"""A small wheel that is turned in two halves and bolted together, so that a stiff tyre needs no levers."""

import math
from dataclasses import dataclass, replace

from rancang.elements.bolt_group import BoltGroup, FixingKeys, check_bolt_group
from rancang.elements.fixing import Action, SizedBolts
from rancang.geometry.outline import polar
from rancang.inputs.readers import Sized
from rancang.mechanisms.pin_axle.sizing import Blow, PinAxle
from rancang.stock.rows import Material, Thread, TyreSize
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

INCH = 25.4
RIMS = (4, 5, 6, 8, 10, 12, 14, 16, 17)  # in inches, for which small tyres are sold
NEAR_ENOUGH = 0.03  # tyres of one size differ this much in radius, from maker to maker
HUB_WALL, BARREL, FLANGE = 6.0, 4.0, 6.0
FLANGE_HEIGHT = 12.0
BOLTS, BOLT_SIZE = 6, 6
BOLT_ROOM = 8.0  # from a bolt's centre to a wall, for its washer and a socket
WEBS = (4, 5, 6, 8, 10, 12)


def sold_tyre(radius: float, width: float, mass: float) -> TyreSize:
    """The nearest that is sold. It keeps the radius that is given, if that could be its own."""
    rim = min(RIMS, key=lambda inches: abs(inches * INCH / 2 + width - radius))
    usual = rim * INCH / 2 + width
    outside = 2 * radius if abs(radius - usual) <= NEAR_ENOUGH * usual else 2 * round(usual)
    sizes = {"width": width, "bead_seat": round(rim * INCH, 1), "outside": outside, "mass": mass}
    name = f"{round(2 * width / INCH) / 2:.2f}-{rim}"
    # Not checked as a catalogue row is: a tyre this fat may be wider than its rim is across.
    return TyreSize.model_construct(None, name=name, source="the design", **sizes)


@dataclass(frozen=True)
class SplitWheel:
    """`web` is the thickness of each half's."""

    axle: PinAxle
    tyre: TyreSize
    metal: Material
    thread: Thread
    web: float

    @property
    def hub_radius(self) -> float:
        return self.axle.bearing.outside / 2 + HUB_WALL

    @property
    def barrel_radius(self) -> float:
        """Inside the rim."""
        return self.tyre.bead_seat / 2 - BARREL

    @property
    def bolt_spots(self) -> tuple[complex, ...]:
        """Close under the rim, where the air pushes the halves apart."""
        return tuple(polar(self.barrel_radius - BOLT_ROOM, 360 * (number + 0.5) / BOLTS) for number in range(BOLTS))

    @property
    def mass(self) -> float:
        hub = (self.hub_radius**2 - (self.axle.bearing.lip / 2) ** 2) * self.axle.hub_end
        web = (self.barrel_radius**2 - self.hub_radius**2) * self.web
        rim = self.tyre.bead_seat * (BARREL * (self.tyre.width / 4 + FLANGE) + FLANGE * FLANGE_HEIGHT)
        return self.metal.mass(2 * math.pi * (hub + web + rim))


def size_wheel(
    sheet: Sheet, keys: FixingKeys, wheel: SplitWheel, pressure: float, blows: tuple[Blow, ...], factor: float
) -> tuple[SplitWheel, SizedBolts]:
    tyre, blow = wheel.tyre, max(blows, key=lambda each: each.side)
    sheet.report("tyre", tyre.name, "", "Tyre")
    sheet.headline("tyre")
    sheet.given("R", tyre.radius, "mm", "Its radius", "rolling_radius")
    sheet.given("r_s", tyre.bead_seat / 2, "mm", "Radius of the bead seat")
    sheet.given("p_t", pressure, "MPa", "Greatest pressure in the tyre")
    sheet.given("F_s", blow.side, "N", f"Side load, {blow.title}")
    sheet.given("sigma_y", wheel.metal.yield_strength, "MPa", f"Yield strength of {wheel.metal}, which is not welded")
    sheet.given("S", factor, "", "Factor on yield")
    sheet.method = "The air on a side wall, out to the tyre's widest point, pushes on the rim's flange"
    apart = sheet.work("Force that parts the halves", "F_a = p_t * pi * (((R + r_s) / 2)**2 - r_s**2)", "N")
    sheet.given("t_b", BARREL, "mm", "Thickness of the barrel")
    sheet.given("h_f", (FLANGE_HEIGHT + BARREL) / 2, "mm", "From its middle to the middle of the flange")
    formula = "sigma_f = 6 * (F_a / (2 * pi * r_s) + F_s / r_s) * h_f / t_b**2 <= sigma_y / S"
    sheet.check("flange", "Bending at the root of the rim's flange", formula, "MPa", "lower wheels.pressure")

    def with_web(draft: Sheet, web: float) -> SplitWheel:
        draft.method = "Each web takes half of the side load's moment, as a line moment round the hub"
        draft.given("r_h", wheel.hub_radius, "mm", "Radius of the hub")
        draft.given("t_w", web, "mm", "Thickness of each web")
        formula = "sigma_w = 3 * F_s * R * (1 - r_h / r_s) / (pi * r_h * t_w**2) <= sigma_y / S"
        draft.check("web", f"Bending in the web, {blow.title}", formula, "MPa")
        return replace(wheel, web=web)

    sheet.remedy = "use a smaller wheels.radius"
    sized = choose(sheet, "web", "Web of each half of a wheel", Sized("auto", None), WEBS, with_web, unit="mm")
    group = BoltGroup(sized.thread, sized.bolt_spots, sized.web, 2 * sized.web, sized.metal, BOLT_ROOM)
    loads = [
        Action(each.title, factor, (0, each.load / 2, apart + each.side), moment=(each.side * tyre.radius / 2, 0, 0))
        for each in blows
    ]
    bolts = check_bolt_group(sheet.section(sheet.key("bolts"), "The bolts between the halves"), keys, group, loads)
    return sized, replace(bolts, checks=sheet.check_ids)

"""A coil-over shock on an extension tube, sized to take a drop."""

import math
from dataclasses import dataclass, replace

import numpy as np

from rancang.elements import spring as coil
from rancang.inputs.readers import Hollow, MadeOf, Number, Sized, Word
from rancang.inputs.schema import Section, factor, in_g, key, number, sized
from rancang.mechanisms.swing_arm.sizing import Drop, Landing, Linkage, Strut, land
from rancang.stock.rows import Material
from rancang.stock.tubes import TubeSize
from rancang.working.choose import choose
from rancang.working.figures import Chart, Curve, Panel
from rancang.working.sheet import Sheet

INDEXES = (5, 6, 7, 8)
COILS = (6, 8, 9, 10, 11, 12, 14, 16, 18)
STROKES = tuple(range(30, 205, 5))
CLASH_GAP = 0.1  # wires that stay between coils at the end of the stroke
HEAD = 42.0  # from the top eye to the spring
SEAT = 8.0  # thickness of a spring seat
EYE_PLUG = 30.0  # from the bottom eye to the extension tube
ROD_ENGAGED = 15.0
SHORTEST_TUBE = 55.0
THINNEST_DAMPER = 28.0


class SpringDuty(Section):
    road_range: float = in_g(0.3, 0, 2, "Range of the load about standing, from the ground, for any number of cycles")
    fatigue_factor: float = factor(coil.FATIGUE_FACTOR, 1, 5, "Least factor against fatigue under that range")


class SpringKeys(SpringDuty):
    wire: Sized[float] = sized("auto", Number("mm", 4, 20), "Wire diameter")
    index: Sized[float] = sized(">= 6", Number("", 4, 12), "Mean coil diameter over wire")
    coils: Sized[float] = sized(">= 8", Number("", 3, 24), "Active coils")
    thickest_wire: float = number(16, "mm", 6, 20, "The thickest wire to pick")
    steel: str = key("auto", Word(*coil.STEEL_CHOICES), "Wire; auto is oil-tempered, or hot-wound if too thick for it")
    shear_modulus: float = number(83_000, "MPa", 60_000, 90_000, "Its shear modulus")
    load: float = number(1200, "N", 0, 10_000, "Working load; the rolling load is used if it is larger")
    allowable: float = number(300, "MPa", 100, 1000, "Allowable shear stress at the working load")
    preload: float = number(2, "mm", 0.5, 20, "Compression at full droop")


class StrutKeys(Section):
    shock_length: float = number(
        280, "mm", 150, 500, "Least length of the shock, extended; more if the spring needs it"
    )
    stroke: Sized[float] = sized("auto", Number("mm", 20, 250), "Stroke of the shock")
    reserve: float = factor(1.1, 1, 2, "Least stroke over what the landing uses")
    damping: float = factor(0.3, 0.05, 1, "Damping ratio, for the landing mass on the spring")
    travel: float = number(170, "mm", 50, 300, "Greatest travel of a wheel, from full droop to full bump")
    tube: Sized[TubeSize] = sized(">= 25.4x1.2", Hollow("round"), "Extension tube")
    material: Material = key("304", MadeOf("stainless steel", "steel"), "Its material")


@dataclass(frozen=True)
class Shock:
    """`sag` is its compression standing, from full droop. `least_length` is from its eye to the extension tube."""

    spring: coil.CoilSpring
    preload: float
    stroke: float
    sag: float
    damping: float
    least_length: float

    def spring_length(self, compression: float) -> float:
        return self.spring.free_length - self.preload - compression

    @property
    def length(self) -> float:
        """Extended."""
        return max(self.least_length, HEAD + self.spring_length(0) + SEAT)

    @property
    def damper(self) -> float:
        """The diameter of its body."""
        return min(math.floor(self.spring.diameter - self.spring.wire - 3), 40)

    def strut(self, linkage: Linkage) -> Strut:
        rate = self.spring.rate
        return Strut(rate, self.damping, rate * self.preload, linkage.strut_length() + self.sag)

    def angle(self, linkage: Linkage, compression: float) -> float:
        return linkage.angle_at(self.strut(linkage).extended - compression)


@dataclass(frozen=True)
class Suspension:
    """What a shock has to do. `standing` is the wheel's load less its own weight, and `bounce` a share of that."""

    linkage: Linkage
    drop: Drop
    standing: float
    bounce: float
    greatest_load_factor: float


def size_shock(sheet: Sheet, keys: SpringKeys, strut: StrutKeys, duty: Suspension) -> tuple[Shock, Landing]:
    sheet.remedy = "lower landing.drop, or raise frame.track, strut.travel or strut.damping"
    sheet.given("N_s", duty.standing, "N", "Sprung load on a wheel, standing")
    sheet.given("i", duty.linkage.ratio(), "", "Motion ratio of the linkage, standing", "motion_ratio")
    sheet.given("alpha_v", duty.bounce, "", "Bounce")
    sheet.given("F_0", keys.load, "N", "Working load that the design gives")
    standing = sheet.work("Load on the spring, standing", "F_st = N_s / i", "N", "standing_load")
    working = sheet.work("Working load", "F_w = max(F_0, (1 + alpha_v) * F_st)", "N")

    def with_wire(draft: Sheet, wire: float) -> tuple[Shock, Landing]:
        def with_index(trial: Sheet, index: float) -> tuple[Shock, Landing]:
            coil.wahl_factor(trial, index)
            coil.least_wire(trial, working, keys.allowable)
            coil.state_wire(trial, wire)
            coil.check_working_stress(trial)
            coil.wire_strength(trial, keys.steel)
            check_spring_fatigue(trial, keys, standing)

            def with_coils(last: Sheet, coils: float) -> tuple[Shock, Landing]:
                coil.spring_rate(last, coils, keys.shear_modulus)
                spring = coil.CoilSpring(wire, index * wire, coils, 0, keys.shear_modulus)
                return _fit_spring(last, keys, strut, duty, spring, standing)

            # More coils cannot mend the working stress or fatigue.
            return choose(trial, "coils", "Active coils", keys.coils, COILS if trial.passed else (8,), with_coils)

        # Nor can a larger index.
        probe = Sheet("", "")
        coil.wahl_factor(probe, keys.index.size or INDEXES[0])
        indexes = INDEXES if wire >= coil.least_wire(probe, working, keys.allowable) else INDEXES[:1]
        return choose(draft, "index", "Spring index", keys.index, indexes, with_index)

    wires = [wire for wire in coil.WIRES if 6 <= wire <= keys.thickest_wire]
    picked = choose(sheet, "wire", "Spring wire", keys.wire, wires, with_wire, unit="mm")
    coil.check_steel(sheet, keys.steel, keys.allowable)
    return picked


def _fit_spring(
    sheet: Sheet, keys: SpringKeys, strut: StrutKeys, duty: Suspension, spring: coil.CoilSpring, standing: float
) -> tuple[Shock, Landing]:
    """Follows `spring_rate`. The landing gives the stroke, and the stroke gives the spring's length."""
    sheet.headline("rate")
    linkage = duty.linkage
    sheet.given("s_0", keys.preload, "mm", "Compression at full droop")
    sag = sheet.work("Sag of the shock, standing", "s_st = max(F_st / k - s_0, 0)", "mm", "sag")
    sheet.given("m_w", duty.drop.mass, "kg", "Mass that lands on one wheel")
    sheet.given("zeta", strut.damping, "", "Damping ratio")
    damping = sheet.work("Damping of the shock", "c = 2 * zeta * sqrt(k * m_w / 1000) / i", "N*s/mm", "damping")
    shock = Shock(spring, keys.preload, 0, round(sag, 1), damping, strut.shock_length)
    landing = land(duty.drop, linkage, shock.strut(linkage))

    landed = sheet.section("landing", "Landing on the rear wheels")
    _state_landing(landed, duty, landing)
    swing = max(abs(shock.angle(linkage, compression)) for compression in (0, landing.compression))
    landed.given("theta", swing, "deg", "Greatest swing of the arm from where it stands")
    landed.within("swing", "Swing of the arm", "theta <= 45", "deg", "lower landing.drop, or use a stiffer spring")
    travel = sheet.section("strut", "Stroke and length of the shock")
    travel.given("s_max", landing.compression, "mm", "Stroke that the landing uses")
    travel.given("k_r", strut.reserve, "", "Reserve")

    def with_stroke(draft: Sheet, stroke: float) -> float:
        draft.method = "The drop, stepped through time"
        draft.given("s", stroke, "mm", "Stroke")
        draft.check("bottoming", "The drop is taken before the coil goes solid", "k_r * s_max <= s", "mm")
        return stroke

    needed = strut.reserve * landing.compression
    strokes = [stroke for stroke in STROKES if stroke > needed - 10] or STROKES[-1:]
    stroke = choose(travel, "stroke", "Stroke of the shock", strut.stroke, strokes, with_stroke, unit="mm")
    shock = give_stroke(travel, shock, stroke, linkage)
    droop, bump = (linkage.rise(shock.angle(linkage, compression)) for compression in (0, stroke))
    travel.given("w", bump - droop, "mm", "Travel of the wheel", "wheel_travel")
    travel.given("w_max", strut.travel, "mm", "Greatest travel")
    travel.method = "Layout"
    travel.check("travel", "Travel of the wheel", "w <= w_max", "mm")
    check_spring_closed(sheet, shock, {"landing": landing.compression})
    return shock, landing


def check_spring_fatigue(sheet: Sheet, keys: SpringDuty, standing: float) -> None:
    """Follows `wire_strength`."""
    method, swing = sheet.method, keys.road_range * standing / 2
    coil.check_fatigue(sheet, standing - swing, standing + swing, keys.fatigue_factor)
    sheet.method = method


def give_stroke(sheet: Sheet, shock: Shock, stroke: float, linkage: Linkage) -> Shock:
    """With the spring's free length that this stroke needs. Follows `spring_rate`, and needs s_0."""
    sheet.given("s", stroke, "mm", "Stroke")
    sheet.given("k_c", CLASH_GAP, "", "Gap between coils at the end of the stroke, in wires")
    free = sheet.work("Free length that this needs", "L_f = ceil(L_s + k_c * n_a * d + s + s_0)", "mm")
    shock = replace(shock, spring=replace(shock.spring, free_length=free), stroke=stroke)
    sheet.given("L_d", shock.length, "mm", "Length of the shock, extended", "length")
    strut_length = shock.strut(linkage).extended
    sheet.fits("room", "The shock leaves room for its extension", shock.length + EYE_PLUG + SHORTEST_TUBE, strut_length)
    sheet.fits("damper", "The damper fits inside the coil", THINNEST_DAMPER, shock.damper)
    sheet.fits("rod", "The damper's rod has room to go in", stroke, shock.spring_length(stroke))
    return shock


def check_spring_closed(parent: Sheet, shock: Shock, compressions: dict[str, float]) -> None:
    """Follows `spring_rate` and `wire_strength`. The compressions are marked on its load line."""
    sheet = parent.section("spring", "The spring, closed", coil.METHOD)
    coil.check_closed(sheet, shock.spring.free_length, seating=0.5)
    sheet.given("L_1", shock.spring_length(shock.sag), "mm", "Fitted length, standing", "fitted_length")
    marks = {name: shock.spring_length(each) for name, each in ({"standing": shock.sag} | compressions).items()}
    sheet.figures.append(lambda: shock.spring.load_line("The spring's load line", marks))


def _state_landing(sheet: Sheet, duty: Suspension, landing: Landing) -> None:
    drop = duty.drop
    sheet.method = (
        "The mass on its tyre, linkage, spring and damper, stepped through time; the balance of energy proves it"
    )
    sheet.given("h", drop.height, "mm", "Height of the drop")
    sheet.given("L", drop.lift, "", "Share of the weight that the wing carries")
    sheet.given("k_t", drop.tyre_rate, "N/mm", "Rate of the tyre")
    sheet.given("y", landing.lowest_fall, "mm", "Fall after contact, to the lowest point", "fall")
    sheet.given("y_t", landing.lowest_squash, "mm", "Squash of the tyre there")
    sheet.given("s_1", landing.lowest_compression, "mm", "Compression of the shock there")
    sheet.work("Energy that one wheel must take", "E = m_w * g * (h + (1 - L) * y)", "N*mm", "energy")
    sheet.work("In the tyre", "E_t = k_t * y_t**2 / 2", "N*mm", "tyre_energy")
    sheet.work("In the spring", "E_s = k * s_1 * (s_0 + s_1 / 2)", "N*mm", "spring_energy")
    sheet.given("E_d", landing.damper_work, "N*mm", "Spent in the damper on the way", "damper_energy")
    sheet.work("Energy taken, over energy brought", "q = (E_t + E_s + E_d) / E")
    sheet.given("F_max", landing.wheel_load, "N", "Greatest load on the wheel", "wheel_load")
    sheet.given("F_str", landing.strut_load, "N", "Greatest load on the strut", "strut_load")
    sheet.work("Landing load factor", "n = F_max / (m_w * g)", "", "load_factor")
    sheet.headline("load_factor")
    sheet.given("n_max", duty.greatest_load_factor, "", "Greatest load factor")
    sheet.check("load_factor", "Landing load factor", "n <= n_max", "")

    def chart() -> Chart:
        time, load, compression = np.array(landing.history).T
        panels = (
            Panel("Wheel load", "N", (Curve("landing", 1000 * time, load),)),
            Panel("Shock", "mm", (Curve("landing", 1000 * time, compression),)),
        )
        return Chart("The landing, from first contact until the shock starts back", "Time", "ms", panels)

    sheet.figures.append(chart)

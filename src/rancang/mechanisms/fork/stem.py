"""A stem under a rider's hands: its tube, its bolted socket on the steerer, and the weld under the bar's clamp."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rancang.elements import bolt
from rancang.elements.bolt_group import GRADE, FixingKeys
from rancang.elements.fitting import size_leg
from rancang.elements.fixing import SizedBolts, SizedWeld
from rancang.elements.section import Forces, check_stress, combined_stress, section_properties, stress_in
from rancang.elements.weld import WeldKeys, load_round_tube
from rancang.elements.weld_fatigue import ATTACHMENT, ROUND_END, check_damage
from rancang.geometry.outline import polar
from rancang.mechanisms.fork.threaded import SPIGOT, ThreadedFork
from rancang.mechanisms.handlebar.sizing import HandLoad
from rancang.stock.rows import Thread
from rancang.stock.tubes import TubeSize, round_tube
from rancang.working.sheet import Sheet

STEM_BOLT = 8
BOLT_HEIGHTS = (25.0, SPIGOT - 20)  # above the bottom of the stem
SHOULDER = 50.0  # the detail category taken for a turned step, as for a cut thread


@dataclass(frozen=True)
class HeldStem:
    """`hands` is the point midway between the grips, in the side view."""

    fork: ThreadedFork
    hands: complex
    loads: Sequence[HandLoad]

    @property
    def tube(self) -> TubeSize:
        assert self.fork.stem
        return self.fork.stem

    def forces(self, load: HandLoad, height: float) -> Forces:
        x, _, z = self.fork.on_axis(height)
        along = load.force * polar(1, self.fork.head_angle - 90)
        moment = ((self.hands - complex(x, z)).conjugate() * load.force).imag
        return Forces(abs(along.imag), abs(along.real), load.twist, abs(moment))

    def check_section(self, sheet: Sheet, tube: TubeSize, height: float, category: float) -> None:
        load = max(self.loads, key=lambda each: each.factor * stress_in(tube, self.forces(each, height)))
        sheet.method = "A cantilever from the head, loaded at the grips"
        section_properties(sheet, tube)
        combined_stress(sheet, tube, self.forces(load, height))
        strength = self.fork.material.yield_strength
        check_stress(sheet, "stress", f"{sheet.title}: stress, {load.title}", strength, load.factor)
        ranges = [(stress_in(tube, self.forces(each, height)), each.repeats) for each in self.loads if each.repeats]
        check_damage(sheet, "fatigue", f"{sheet.title}: fatigue", category, ranges)


def check_stem_under_hands(sheet: Sheet, stem: HeldStem) -> None:
    fork, solid = stem.fork, round_tube(stem.fork.spigot, stem.fork.spigot / 2)
    stem.check_section(sheet.section(sheet.key("foot"), "Foot of the stem"), stem.tube, fork.stem_bottom, ATTACHMENT)
    stem.check_section(sheet.section(sheet.key("top"), "Top of the stem"), stem.tube, fork.stem_top, ROUND_END)
    stem.check_section(sheet.section(sheet.key("spigot"), "The steerer's spigot"), solid, fork.stem_bottom, SHOULDER)


def size_stem_bolts(sheet: Sheet, keys: FixingKeys, stem: HeldStem, thread: Thread) -> SizedBolts:
    """Two bolts pass through the stem and the solid spigot. They squeeze it on, and hold it if they come loose."""
    fork, load = stem.fork, max(stem.loads, key=lambda each: each.factor * each.twist)
    sheet.method, sheet.remedy = "Friction on two sides of the spigot", "use a larger fork.stem"
    bolt.state_thread(sheet, thread.diameter, thread.pitch)
    sheet.given("S_p", GRADE.proof, "MPa", "Proof stress")
    sheet.given("k_i", keys.preload, "", "Preload, as a share of the proof load")
    sheet.work("Preload", "F_i = k_i * S_p * A_t", "N", "preload")
    torque = sheet.work("Tightening torque, dry", "T_i = 0.2 * F_i * d", "N*mm", "tightening_torque")
    sheet.given("T", load.twist, "N*mm", "Torque of the hands about the steering axis")
    sheet.given("n_b", len(BOLT_HEIGHTS), "", "Bolts")
    sheet.given("D_s", fork.spigot, "mm", "Diameter of the spigot")
    sheet.given("mu", keys.friction, "", "Friction")
    sheet.given("S", load.factor, "", "Factor")
    sheet.check("slip", "The stem does not turn on the steerer", "S * T <= mu * n_b * F_i * D_s", "N*mm")
    lift = max(stem.forces(each, fork.stem_bottom).axial for each in stem.loads)
    shear = math.hypot(load.twist / fork.spigot, lift / 2) / len(BOLT_HEIGHTS)
    bolt.check_shear(sheet, GRADE.proof, shear, 1, load.factor)
    bolt.check_bearing_wall(sheet, thread.diameter, stem.tube.wall, fork.material.yield_strength)
    return SizedBolts(thread, torque, sheet.check_ids)


def size_saddle_weld(sheet: Sheet, keys: WeldKeys, stem: HeldStem) -> SizedWeld:
    def line_force(load: HandLoad, on: Sheet | None = None) -> float:
        return load_round_tube(on or Sheet("", ""), stem.tube, stem.forces(load, stem.fork.stem_top))

    load = max(stem.loads, key=lambda each: each.factor * line_force(each))
    line_force(load, sheet)
    ranges = [(line_force(each), each.repeats) for each in stem.loads if each.repeats]
    return SizedWeld(size_leg(sheet, keys, load.factor, stem.tube.wall, ranges), sheet.check_ids)

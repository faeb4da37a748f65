"""A bought shock whose lower eye is unscrewed, and the extension tube that is screwed on in its place.

The two must be one stiff column: with a pin between them, they would fold.
"""

from dataclasses import dataclass, replace

from rancang.elements.bolt import state_thread
from rancang.elements.column import check_column, euler_load
from rancang.elements.fitting import size_leg
from rancang.elements.fixing import Action, SizedWeld
from rancang.elements.lug import check_eye
from rancang.elements.section import Forces
from rancang.elements.weld import WeldKeys, load_round_tube
from rancang.elements.weld_fatigue import ROUND_END, check_damage
from rancang.inputs.readers import Stock
from rancang.inputs.schema import factor, key, number
from rancang.mechanisms.shock.sizing import EYE_PLUG, Shock, StrutKeys
from rancang.stock.rows import Thread
from rancang.stock.tubes import TubeSize
from rancang.working.sheet import Sheet

PLUG_FLANGE, PLUG_DEPTH, EYE_SPIGOT = 4.0, 22.0, 12.0
EYE_WALL = 5.0
ROD_MODULUS = 206_000.0


class ScrewedStrutKeys(StrutKeys):
    """Measure the last five on the shock that you buy."""

    crookedness: float = number(1.5, "mm", 0, 10, "How far the middle of the strut may lie off the line of its eyes")
    rebound: float = factor(0.3, 0, 1, "Pull as it tops out, as a share of its greatest push")
    thread: Thread = key("M12", Stock(Thread), "Thread on the damper's rod, from which its lower eye unscrews")
    rod: float = number(14, "mm", 10, 22, "Diameter of that rod")
    rod_strength: float = number(500, "MPa", 200, 1500, "Its yield strength")
    bush_width: float = number(24, "mm", 20, 40, "Length of the steel sleeve in an eye's rubber bush")
    bush: float = number(24, "mm", 20, 30, "Outside diameter of that bush")


@dataclass(frozen=True)
class ScrewedStrut:
    """`extended` is from eye to eye, at full droop."""

    keys: ScrewedStrutKeys
    shock: Shock
    tube: TubeSize
    extended: float

    @property
    def eye_radius(self) -> float:
        return self.keys.bush / 2 + EYE_WALL

    @property
    def eye_width(self) -> float:
        return self.keys.bush_width - 4

    @property
    def tube_start(self) -> float:
        """From the top eye, at full droop."""
        return self.shock.length + self.keys.thread.nut_height + PLUG_FLANGE

    @property
    def tube_length(self) -> float:
        return round(self.extended - EYE_PLUG - self.tube_start, 6)


def check_extension(sheet: Sheet, strut: ScrewedStrut, push: Action) -> None:
    """The tube, and the strut as one column. `push` is the greatest force along it."""
    keys, tube, force = strut.keys, strut.tube, abs(push.force[2])
    title = "Buckling of the strut, taken as this tube from eye to eye"
    check_column(sheet, title, tube, keys.material, strut.extended, force, push.factor)
    sheet.method = "Rayleigh: the bare rod is a soft length in the middle of the column, which starts out crooked"
    sheet.given("P_e", euler_load(tube, keys.material, strut.extended), "N", "Euler's load of the tube alone")
    sheet.given("d_r", keys.rod, "mm", "Diameter of the damper's rod")
    sheet.given("E_r", ROD_MODULUS, "MPa", "Its elastic modulus")
    sheet.given("a", strut.shock.stroke + keys.thread.nut_height, "mm", "Its bare length")
    sheet.given("e_0", keys.crookedness, "mm", "Crookedness")
    sheet.work("Euler's load with the rod", "P_r = 1 / (1 / P_e + 128 * a * l / (pi**3 * E_r * d_r**4))", "N")
    moment = sheet.work("Moment in the middle", "M = P * e_0 / max(1 - S * P / P_r, 0.001)", "N*mm", "moment")
    sheet.given("Z", tube.area * (tube.depth - 2 * tube.wall) / 4, "mm^3", "Section modulus of the tube, at the least")
    sheet.check("stress", "Stress in the tube as it bows", "sigma = P / A_c + M / Z <= sigma_y / S", "MPa")
    stress = force / tube.area + moment / sheet["Z"]
    check_damage(sheet, "fatigue", "Fatigue of the tube at its welds", ROUND_END, [(stress, push.repeats)])
    state_thread(sheet, keys.thread.diameter, keys.thread.pitch)
    sheet.given("sigma_r", keys.rod_strength, "MPa", "Yield strength of the rod")
    formula = "sigma_t = P / A_t + 32 * M / (pi * d_1**3) <= sigma_r / S"
    sheet.check("thread", "Stress in the rod's thread", formula, "MPa", "use a shock with a larger strut.thread")


def size_ends(sheet: Sheet, keys: WeldKeys, strut: ScrewedStrut, push: Action, moment: float) -> SizedWeld:
    """The welds round the plug and the lower eye, and that eye."""
    pull = replace(push.scaled(strut.keys.rebound), title="topping out")
    check_eye(sheet, [pull], strut.keys.bush, EYE_WALL, strut.eye_width, strut.keys.material)
    line_force = load_round_tube(sheet, strut.tube, Forces(axial=abs(push.force[2]), strong=moment))
    return SizedWeld(size_leg(sheet, keys, push.factor, strut.tube.wall, [(line_force, push.repeats)]), sheet.check_ids)

"""The geometry of a spur gear pair: profile shift, centres, contact ratio and the limits on them."""

import math
from dataclasses import dataclass

from rancang.elements.tooth import ToothForm
from rancang.geometry.outline import circle, polar
from rancang.text.errors import InputError
from rancang.working.figures import Sketch
from rancang.working.sheet import Sheet

METHOD = "ISO 21771 involute geometry, on the ISO 53 rack"
MODULES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
LEAST_WORKING_ANGLE = 10.0


@dataclass(frozen=True)
class GearPair:
    first: ToothForm
    second: ToothForm
    centres: float
    working_angle: float

    def mate_turn(self, first_turn: float, direction: float) -> float:
        """How far the second gear stands turned when it lies in `direction` from the first; all in degrees."""
        ratio = self.first.teeth / self.second.teeth
        return direction + 180 + 180 / self.second.teeth - (first_turn - direction) * ratio

    def sketch(self, title: str) -> Sketch:
        pitch_point = self.first.base_radius / math.cos(math.radians(self.working_angle))
        reach = 5 * self.first.module
        action = polar(reach, 90 - self.working_angle)
        shapes = (
            (f"{self.first.teeth} teeth", self.first.outline()),
            (f"{self.second.teeth} teeth", self.second.outline().turned(self.mate_turn(0, 0)).moved(self.centres)),
        )
        rolling = (circle(2 * pitch_point), circle(2 * (self.centres - pitch_point), self.centres))
        guides = (
            ("line of action", [pitch_point - action, pitch_point + action]),
            *(("working pitch circles", [*ring.points(1), ring.points()[0]]) for ring in rolling),
        )
        corner = complex(1.8 * reach, 1.1 * reach)
        return Sketch(title, shapes, guides, (pitch_point - corner, pitch_point + corner))


def least_shift(teeth: int, pressure_angle: float) -> float:
    """The shift below which the rack undercuts the teeth."""
    return 1 - teeth / 2 * math.sin(math.radians(pressure_angle)) ** 2


def lay_gears(
    sheet: Sheet,
    module: float,
    teeth: tuple[int, int],
    *,
    shifts: tuple[float | None, float | None] = (None, None),
    centres: float | None = None,
    pressure_angle: float = 20.0,
    backlash: float = 0.0,
) -> GearPair:
    """A shift that is not given is chosen: to fit `centres` if those are given, and to avoid undercut."""
    sheet.method = METHOD
    sheet.given("m", module, "mm", "Module")
    sheet.given("z_1", teeth[0], "", "Teeth on the first gear")
    sheet.given("z_2", teeth[1], "", "Teeth on the second gear")
    sheet.given("alpha", pressure_angle, "deg", "Pressure angle")
    sheet.work("Centres with no shift", "a_0 = m * (z_1 + z_2) / 2", "mm")
    if centres is None:
        _centres_from_shifts(sheet, shifts)
    else:
        _shifts_from_centres(sheet, teeth, shifts, centres)
    sheet.work("Tip shortening that keeps the clearance", "k = max(x_1 + x_2 - (a - a_0) / m, 0)")
    sheet.given("j", backlash, "mm", "Backlash along the pitch circle")
    for i, which in ((1, "first"), (2, "second")):
        sheet.work(f"Pitch diameter, {which}", f"d_{i} = m * z_{i}", "mm", f"pitch_diameter{i}")
        sheet.work(f"Base diameter, {which}", f"d_b{i} = d_{i} * cos(alpha)", "mm")
        sheet.work(f"Tip diameter, {which}", f"d_a{i} = d_{i} + 2 * m * (1 + x_{i} - k)", "mm", f"tip_diameter{i}")
        sheet.work(f"Root diameter, {which}", f"d_f{i} = d_{i} - 2 * m * (1.25 - x_{i})", "mm", f"root_diameter{i}")
        if sheet[f"d_a{i}"] <= sheet[f"d_b{i}"] or sheet[f"d_f{i}"] <= 0:
            raise InputError(f"a shift of {sheet[f'x_{i}']:.3g} leaves the {which} gear no involute; bring it nearer 0")
    formula = "g_alpha = (sqrt(d_a1**2 - d_b1**2) + sqrt(d_a2**2 - d_b2**2)) / 2 - a * sin(alpha_w)"
    sheet.work("Path of contact", formula, "mm", "path_of_contact")
    sheet.work("Contact ratio", "epsilon = g_alpha / (pi * m * cos(alpha))", "", "contact_ratio")
    first, second = (
        ToothForm(module, count, sheet[shift], pressure_angle, backlash / 2, sheet["k"])
        for count, shift in zip(teeth, ("x_1", "x_2"), strict=True)
    )
    return GearPair(first, second, sheet["a"], sheet["alpha_w"])


def _centres_from_shifts(sheet: Sheet, shifts: tuple[float | None, float | None]) -> None:
    sheet.given("x_1", shifts[0] or 0, "", "Profile shift, first", "shift1")
    sheet.given("x_2", shifts[1] or 0, "", "Profile shift, second", "shift2")
    if (
        sheet.work("Involute of the working angle", "i_w = inv(alpha) + 2 * tan(alpha) * (x_1 + x_2) / (z_1 + z_2)")
        <= 0
    ):
        raise InputError(f"shifts that add up to {sheet['x_1'] + sheet['x_2']:g} leave the teeth too thin to mesh")
    sheet.work("Working pressure angle", "alpha_w = arcinv(i_w)", "deg", "working_angle")
    sheet.work("Centres", "a = a_0 * cos(alpha) / cos(alpha_w)", "mm", "centres")


def _shifts_from_centres(
    sheet: Sheet, teeth: tuple[int, int], shifts: tuple[float | None, float | None], centres: float
) -> None:
    if None not in shifts:
        raise InputError("both shifts and the centres are given, but any two of them fix the third; leave one out")
    closest = sheet["a_0"] * math.cos(math.radians(sheet["alpha"])) / math.cos(math.radians(LEAST_WORKING_ANGLE))
    farthest = sheet["a_0"] + 3 * sheet["m"]
    if not closest <= centres <= farthest:
        raise InputError(
            f"no shift fits these gears on centres of {centres:g} mm; they reach {closest:.1f} to {farthest:.1f}"
        )
    sheet.given("a", centres, "mm", "Centres", "centres")
    sheet.work("Working pressure angle", "alpha_w = acos(a_0 * cos(alpha) / a)", "deg", "working_angle")
    total = sheet.work("Sum of the shifts", "x_s = (inv(alpha_w) - inv(alpha)) * (z_1 + z_2) / (2 * tan(alpha))")
    first = shifts[0]
    if first is None:
        first = _share_of_shift(total, teeth, sheet["alpha"]) if shifts[1] is None else total - shifts[1]
    sheet.given("x_1", first, "", "Profile shift, first", "shift1")
    sheet.work("Profile shift, second", "x_2 = x_s - x_1", "", "shift2")


def _share_of_shift(total: float, teeth: tuple[int, int], pressure_angle: float) -> float:
    """The first gear's shift: half of the sum, or as near to half as undercuts neither gear."""
    floor, other_floor = (math.ceil(100 * least_shift(count, pressure_angle)) / 100 for count in teeth)
    if floor + other_floor > total:
        return (total + floor - other_floor) / 2
    return min(max(total / 2, floor), total - other_floor)


def check_mesh(sheet: Sheet, pair: GearPair, least_contact_ratio: float, least_tip: float) -> None:
    """Follows `lay_gears`. `least_tip` is in modules."""
    sheet.figures.append(lambda: pair.sketch(f"{sheet.title}: the mesh"))
    sheet.given("epsilon_min", least_contact_ratio, "", "Least contact ratio")
    sheet.check("contact_ratio", "Contact ratio", "epsilon >= epsilon_min", "", "use more teeth or less shift")
    sheet.given("k_s", least_tip, "", "Least tip thickness, in modules")
    for i, which, gear in ((1, "first", pair.first), (2, "second", pair.second)):
        sheet.work(
            f"Least shift against undercut, {which}", f"x_min{i} = 1 - z_{i} / 2 * sin(alpha)**2", "", f"least_shift{i}"
        )
        formula = f"z_min = 2 * (1 - x_{i}) / sin(alpha)**2 <= z_{i}"
        cure = f"shift the {which} gear by {sheet[f'x_min{i}'] + 0.005:.2f} or more, or give it more teeth"
        sheet.check(f"undercut{i}", f"Teeth needed against undercut, {which}", formula, "", cure, exact=True)
        sheet.given(f"s_a{i}", gear.tip_thickness, "mm", f"Tip thickness, {which}")
        sheet.check(f"tip{i}", f"Tip thickness, {which}", f"s_a{i} >= k_s * m", "mm", f"shift the {which} gear less")
        # Contact must start on the involute: a tip that reaches below it digs into the fillet.
        reach = f"sqrt(d_b{i}**2 + max(2 * a * sin(alpha_w) - sqrt(d_a{3 - i}**2 - d_b{3 - i}**2), 0)**2)"
        start = sheet.work(f"Diameter where contact starts, {which}", f"d_N{i} = {reach}", "mm")
        title = f"The {which} gear's involute reaches down to the start of contact"
        sheet.fits(f"interference{i}", title, 2 * gear.form_radius, start, f"shift the {which} gear more")

"""Shafts, axles and their bearings."""

from typing import Annotated

from rancang.calculators.given import pinned_or_auto, torque_from
from rancang.inputs.catalogue import standard_catalogue
from rancang.inputs.errors import InputError
from rancang.inputs.readers import Bore, Number, Stock, Word
from rancang.inputs.signature import Ask, couple, length, load, ratio, rotation, stress, wattage
from rancang.inputs.stock import Bearing
from rancang.sizing.axle import AxleSpan, axle_moments, check_axle_bending, least_axle
from rancang.sizing.bearing import check_life, check_static, equivalent_load, rating_life
from rancang.sizing.choose import choose
from rancang.sizing.fatigue import check_fatigue, fatigue_diameter
from rancang.sizing.shaft import METHOD, STANDARD_DIAMETERS, check_shear, least_diameter
from rancang.sizing.sheet import Sheet


def _diameters(seat: str) -> list[float]:
    return standard_catalogue().bores() if seat == "bearing" else list(STANDARD_DIAMETERS)


Seat = Annotated[str, Ask(Word("plain", "bearing"), "Round up to a standard diameter, or to a bearing's bore")]


def bearing(
    sheet: Sheet,
    type: Annotated[Bearing | None, Ask(Stock(Bearing), "Bearing; the lightest that passes if left out")] = None,
    bore: Annotated[float | None, Ask(Bore(), "Bore to pick one with")] = None,
    radial: Annotated[float, load("Radial load")] = 0,
    axial: Annotated[float, load("Axial load")] = 0,
    speed: Annotated[float | None, rotation("Speed")] = None,
    life: Annotated[float | None, Ask(Number("h", 0.01, 1e9), "Life that it must reach")] = None,
    static_factor: Annotated[float, ratio("Least static rating over the load", 0.5, 10)] = 1,
) -> None:
    """A deep-groove ball bearing: its equivalent load and rating life, or the one to use."""
    if type and bore and type.bore != bore:
        raise InputError(f"bore: a {type} has a bore of {type.bore:g} mm, not {bore:g}; leave one of the two out")
    loaded = max(radial, axial) > 1e-6
    if not (type or bore or loaded):
        raise InputError("type: is needed, or else a bore or a load to pick one by")
    if life and not (speed and loaded):
        raise InputError("life: needs a speed and a load")

    def work(draft: Sheet, row: Bearing) -> None:
        for name, symbol, size in (("bore", "d", row.bore), ("outside", "D", row.outside), ("width", "B", row.width)):
            draft.given(symbol, size, "mm", name.capitalize(), name)
        draft.given("C", row.dynamic_rating, "N", f"Dynamic rating of a {row}", "dynamic_rating")
        draft.given("C_0", row.static_rating, "N", f"Static rating of a {row}", "static_rating")
        if not loaded:
            return
        if speed:
            rating_life(draft, row, radial, axial, speed)
            draft.headline("life")
        else:
            equivalent_load(draft, row, radial, axial)
        if life:
            check_life(draft, life)
        check_static(draft, row, radial, axial, static_factor)

    stock = standard_catalogue()
    rows = stock.bearings(type.bore if type else bore or 0) or sorted(stock.rows(Bearing), key=lambda row: row.mass)
    sheet.remedy = "use a larger bore"
    choose(sheet, "type", "Bearing", pinned_or_auto(type), rows, work)


def shaft(
    sheet: Sheet,
    torque: Annotated[float | None, couple("Torque")] = None,
    power: Annotated[float | None, wattage("Power, in place of the torque")] = None,
    speed: Annotated[float | None, rotation("Speed")] = None,
    service_factor: Annotated[float, ratio("Design torque over that torque", 0.5, 4)] = 1,
    moment: Annotated[float, couple("Bending moment")] = 0,
    km: Annotated[float, ratio("Km, the shock and fatigue factor on bending", 1, 4)] = 1.5,
    kt: Annotated[float, ratio("Kt, the shock factor on torque", 1, 4)] = 1,
    cb: Annotated[float, ratio("Cb, an allowance on the torque for bending that is not known", 1, 3)] = 1,
    allowable: Annotated[float, stress("Allowable shear stress; the default is S45C over 6 x 2")] = 47.5,
    bending_allowable: Annotated[float | None, stress("Allowable normal stress, for a second criterion")] = None,
    twist_limit: Annotated[float | None, Ask(Number("deg/m", 0.01, 100), "Greatest twist")] = None,
    shear_modulus: Annotated[float, stress("Shear modulus")] = 80_000,
    endurance: Annotated[float | None, stress("Corrected endurance limit, to check fatigue as Shigley does")] = None,
    tensile: Annotated[float, stress("Tensile strength, for fatigue")] = 570,
    yield_strength: Annotated[float | None, stress("Yield strength, for two more fatigue criteria")] = None,
    kf: Annotated[float, ratio("Fatigue notch factor in bending", 1, 6)] = 1,
    kfs: Annotated[float, ratio("Fatigue notch factor in torsion", 1, 6)] = 1,
    factor: Annotated[float, ratio("Least factor against fatigue", 1, 10)] = 1.5,
    diameter: Annotated[float | None, length("Diameter to check; the next standard one if left out", 1, 2000)] = None,
    seat: Seat = "plain",
) -> None:
    """A shaft's diameter for a torque and a bending moment."""
    sheet.method, sheet.remedy = METHOD, "use a stronger material"
    if max(torque_from(sheet, torque, power, speed, service_factor), moment) < 1e-6:
        raise InputError("torque: is needed, or else power and speed, or a moment")
    sheet.given("M", moment, "N*mm", "Bending moment")
    sheet.given("K_m", km, "", "Shock factor on bending")
    sheet.given("K_t", kt * cb, "", "Shock factor on torque" + (f", {kt:g}, times Cb, {cb:g}" if cb != 1 else ""))
    sheet.given("tau_a", allowable, "MPa", "Allowable shear stress")
    least_diameter(sheet)
    sheet.headline("least_diameter")
    if bending_allowable:
        sheet.given("sigma_b", bending_allowable, "MPa", "Allowable normal stress")
        sheet.work("Equivalent moment", "M_e = (K_m * M + T_e) / 2", "N*mm", "equivalent_moment")
        sheet.work("Least diameter for it", "d_b = (32 * M_e / (pi * sigma_b))**(1 / 3)", "mm", "bending_diameter")
    if twist_limit:
        sheet.given("G", shear_modulus, "MPa", "Shear modulus")
        sheet.given("theta_a", twist_limit, "deg/m", "Allowed twist")
        formula = "d_t = (180000 / pi * 32 * T / (pi * G * theta_a))**(1 / 4)"
        sheet.work("Least diameter for that twist", formula, "mm", "twist_diameter")
    if endurance:
        sheet.given("S_e", endurance, "MPa", "Endurance limit")
        sheet.given("S_ut", tensile, "MPa", "Tensile strength")
        sheet.given("K_f", kf, "", "Notch factor in bending")
        sheet.given("K_fs", kfs, "", "Notch factor in torsion")
        sheet.given("S", factor, "", "Least factor against fatigue")
        fatigue_diameter(sheet)

    def work(draft: Sheet, size: float) -> None:
        draft.method = METHOD
        draft.given("d", size, "mm", "Diameter")
        check_shear(draft)
        if bending_allowable:
            draft.check("bending", "Diameter for normal stress", "d >= d_b", "mm")
        if twist_limit:
            draft.check("twist", "Diameter for twist", "d >= d_t", "mm")
        if endurance:
            check_fatigue(draft, yield_strength)

    choose(sheet, "diameter", "Diameter", pinned_or_auto(diameter), _diameters(seat), work, unit="mm")


def axle(
    sheet: Sheet,
    load: Annotated[float, load("Standing load on the axle", 0.01)],
    outer: Annotated[float | None, length("j, between the outer pair of load points")] = None,
    inner: Annotated[float | None, length("g, between the inner pair")] = None,
    overhang: Annotated[float | None, length("For a stub axle, in place of those: from its root to the load")] = None,
    height: Annotated[float, length("h, from the axle to where the side load acts", 0)] = 0,
    radius: Annotated[float, length("r, the radius of wheels that are fixed on the axle", 0)] = 0,
    reach: Annotated[float | None, length("a + l, from an outer point to the section; (j - g) / 2 if left out")] = None,
    bounce: Annotated[float, ratio("Bounce, as a share of the load", 0, 5)] = 0.4,
    side: Annotated[float, ratio("Side load, as a share of the load", 0, 2)] = 0.3,
    driven: Annotated[float, ratio("m, the allowance for a driven axle", 1, 2)] = 1,
    allowable: Annotated[float, stress("Allowable bending stress")] = 100,
    diameter: Annotated[float | None, length("Diameter to check; the next standard one if left out", 1, 2000)] = None,
    seat: Seat = "plain",
) -> None:
    """An axle's diameter under standing, bounce and side loads."""
    if overhang and not (outer or inner):
        sheet.method = "A cantilever"
        sheet.given("W", load, "N", "Standing load")
        sheet.given("l", overhang, "mm", "Overhang")
        sheet.given("r", radius, "mm", "Wheel radius")
        sheet.given("alpha_v", bounce, "", "Bounce, as a share of the load")
        sheet.given("alpha_L", side, "", "Side load, as a share of it")
        sheet.work("Moment at the root", "M = W * ((1 + alpha_v) * l + alpha_L * r)", "N*mm", "moment")
    elif outer and inner and not overhang:
        if inner >= outer:
            raise InputError(f"inner: {inner:g} mm must be less than outer, {outer:g} mm")
        axle_moments(sheet, AxleSpan(outer, inner, height, radius, reach or (outer - inner) / 2), load, bounce, side)
    else:
        raise InputError("give outer and inner for an axle held at two points, or overhang alone for a stub axle")
    least_axle(sheet, allowable, driven)
    sheet.headline("least_diameter")
    sheet.remedy = "use a stronger material"
    choose(sheet, "diameter", "Diameter", pinned_or_auto(diameter), _diameters(seat), check_axle_bending, unit="mm")
    if overhang:
        sheet.work("Mean shear stress, standing", "tau = 4 * W / (pi * d**2)", "MPa", "shear_stress")

"""Gears and chains."""

from typing import Annotated

from rancang.elements.chain import (
    RATED_LIFE,
    ChainKeys,
    chain_length,
    chain_stock,
    check_chain,
    rated_power,
    state_sprockets,
)
from rancang.elements.gear_metal import TREATMENTS, flank_limit, gear_metal
from rancang.elements.gear_metal import root_limit as root_limit_of
from rancang.elements.gear_pair import GearPair, check_mesh, lay_gears
from rancang.elements.gear_strength import Blank, check_teeth, load_factors, tooth_forces
from rancang.elements.sprocket import SprocketForm
from rancang.inputs.readers import MadeOf, Number, Stock, Word
from rancang.inputs.schema import defaults_of
from rancang.inputs.signature import Ask, couple, length, ratio, rotation, stress, wattage, whole
from rancang.singles.calc.given import module_from, pinned_or_auto, torque_from
from rancang.stock.catalogue import standard_catalogue
from rancang.stock.rows import Chain, Material
from rancang.text.errors import InputError
from rancang.working.choose import choose
from rancang.working.sheet import Sheet

GEAR_METALS = MadeOf("steel", "cast iron")
USUAL_FACE = 10  # modules

DiametralPitch = Annotated[
    float | None, ratio("Diametral pitch, in teeth to the inch, in place of the module", 0.5, 127)
]
Treatment = Annotated[str, Ask(Word(*TREATMENTS), "Its hardening; auto is case for a steel that takes it, else none")]


def gear_pair(
    sheet: Sheet,
    teeth1: Annotated[int, whole("Teeth on the first gear", 6, 1000)],
    teeth2: Annotated[int, whole("Teeth on the second gear", 6, 1000)],
    module: Annotated[float | None, length("Module", 0.1, 50)] = None,
    dp: DiametralPitch = None,
    shift1: Annotated[float | None, ratio("Profile shift of the first; 0, or what the centres need", -1.5, 1.5)] = None,
    shift2: Annotated[float | None, ratio("Profile shift of the second", -1.5, 1.5)] = None,
    centres: Annotated[float | None, length("Centres that the shifts must give")] = None,
    pressure_angle: Annotated[float, Ask(Number("deg", 14, 30), "Pressure angle")] = 20,
    backlash: Annotated[float, length("Backlash along the pitch circle", 0, 5)] = 0,
    least_contact_ratio: Annotated[float, ratio("Least contact ratio", 1, 2)] = 1.2,
    least_tip: Annotated[float, ratio("Least tip thickness, in modules", 0, 1)] = 0.25,
    torque: Annotated[float | None, couple("Torque on the first gear")] = None,
    power: Annotated[float | None, wattage("Power, in place of the torque")] = None,
    speed: Annotated[float | None, rotation("Speed of the first gear")] = None,
    face: Annotated[float | None, length("Face width; ten modules if left out", 1, 1000)] = None,
    material1: Annotated[Material | None, Ask(GEAR_METALS, "Material of the first; 15CrNi6 if left out")] = None,
    treatment1: Treatment = "auto",
    material2: Annotated[Material | None, Ask(GEAR_METALS, "Material of the second")] = None,
    treatment2: Treatment = "auto",
    root_limit: Annotated[float | None, stress("Allowable root stress; each metal's own if left out")] = None,
    contact_limit: Annotated[float | None, stress("Allowable contact stress; the softer metal's if left out")] = None,
    application_factor: Annotated[float, ratio("KA, for shock", 1, 3)] = 1,
    face_load_factor: Annotated[float, ratio("Face and transverse load factors together", 1, 3)] = 1.3,
    grade: Annotated[int, whole("ISO 1328 accuracy grade", 5, 11)] = 8,
) -> GearPair:
    """A spur gear pair: its geometry and, with a torque, its root and flank stress."""
    module = module_from(module, dp)
    pair = lay_gears(
        sheet,
        module,
        (teeth1, teeth2),
        shifts=(shift1, shift2),
        centres=centres,
        pressure_angle=pressure_angle,
        backlash=backlash,
    )
    check_mesh(sheet, pair, least_contact_ratio, least_tip)
    sheet.headline("centres", "working_angle", "contact_ratio")
    if speed:
        sheet.given("n_1", speed, "rpm", "Speed of the first gear")
        sheet.work("Speed of the second", "n_2 = n_1 * z_1 / z_2", "rpm", "speed2")
    if not torque and not power:
        if speed:
            sheet.work("Pitch line speed", "v = pi * d_1 * n_1 / 60000", "m/s", "pitch_line_speed")
        return pair
    sheet.remedy = "raise the face or the module"
    carried = torque_from(sheet, torque, power, speed, 1) if power else torque or 0
    tooth_forces(sheet, carried, speed or 0, face or USUAL_FACE * module)
    if not speed:
        title = "A speed is given, without which the teeth are rated as standing still"
        sheet.within("no_speed", title, "n_1 >= 0.01", "rpm", "give the speed", advice=True)
    load_factors(sheet, application_factor, face_load_factor, grade)
    steel = standard_catalogue().find(Material, "15CrNi6")
    first = gear_metal(material1 or steel, treatment1, "treatment1")
    second = gear_metal(material2 or steel, treatment2, "treatment2")
    blanks = (
        Blank(first, root_limit_of(sheet, "root_limit1", first, root_limit)),
        Blank(second, root_limit_of(sheet, "root_limit2", second, root_limit)),
    )
    check_teeth(sheet, pair, blanks, flank_limit(sheet, (first, second), contact_limit))
    return pair


def chain(
    sheet: Sheet,
    teeth1: Annotated[int, whole("Teeth on the first sprocket", 7, 250)],
    teeth2: Annotated[int | None, whole("Teeth on the second; as the first if left out", 7, 250)] = None,
    type: Annotated[Chain | None, Ask(Stock(Chain), "Chain; the lightest that carries the power if left out")] = None,
    centres: Annotated[float | None, length("Centres to aim at")] = None,
    speed: Annotated[float | None, rotation("Speed of the first sprocket")] = None,
    power: Annotated[float | None, wattage("Power")] = None,
    service_factor: Annotated[float, ratio("Design power over that power", 0.5, 4)] = 1,
    breaking_factor: Annotated[float, ratio("Least breaking load over the pull", 1, 50)] = 7,
    pin_pressure: Annotated[float, stress("Allowable pressure between pin and bush")] = 30,
    life: Annotated[float, Ask(Number("h", 100, RATED_LIFE), "Life at that power, for the rollers")] = RATED_LIFE,
) -> None:
    """A roller chain drive: sprockets, links and centres and, with a speed, its rated power."""
    if power and not speed:
        raise InputError("speed: is needed to check the power")
    if not type and not power:
        raise InputError("type: is needed, or else speed and power to pick one by")
    teeth = teeth1, teeth2 or teeth1
    keys = defaults_of(ChainKeys, breaking_factor=breaking_factor, pin_pressure=pin_pressure, life=life)

    def rate(draft: Sheet, row: Chain) -> Chain:
        state_sprockets(draft, row, teeth)
        if speed and power:
            check_chain(draft, row, keys, speed, service_factor * power)
        elif speed:
            rated_power(draft, row, keys, speed)
        return row

    sheet.remedy = "give the sprockets more teeth"
    row = choose(sheet, "type", "Chain number", pinned_or_auto(type), chain_stock(standard_catalogue()), rate)
    for number, count in enumerate(teeth, 1):
        form, which = SprocketForm(row, count), ("first", "second")[number - 1]
        sheet.given(
            f"d_a{number}", form.tip_diameter, "mm", f"Tip diameter, {which} (ISO 606)", f"tip_diameter{number}"
        )
        sheet.given(f"d_f{number}", form.root_diameter, "mm", f"Root diameter, {which}", f"root_diameter{number}")
        sheet.given(f"d_h{number}", form.largest_hub, "mm", f"Largest hub, {which}", f"largest_hub{number}")
    if centres:
        chain_length(sheet, row, teeth, centres)
        sheet.headline("links", "centres")
    if speed:
        sheet.headline("rated_power")

"""What a caliper asks of its mount, and the heat of a stop."""

from dataclasses import replace

from rancang.elements.bolt_group import BoltGroup, FixingKeys, check_bolt_group
from rancang.elements.brake import DiscBrake
from rancang.elements.fixing import Action, SizedBolts
from rancang.stock.catalogue import Catalogue
from rancang.stock.rows import Material
from rancang.working.sheet import Sheet

CALIPER_BOLT, CALIPER_THREAD = 6, 9.0  # the adapter is tapped this deep
DISC_BOLT, DISC_BOLTS, DISC_BOLT_DEPTH = 5, 6, 9.0
DISC_ENGAGED = 1.6  # diameters of a disc's screw that lie in the hub
CALIPER_MASS = 0.2
# The screws that are sold for brakes, and the share of their proof load at the torque that makers ask for.
SCREW_GRADE, SCREW_PRELOAD = "10.9", 0.45
EAR = 9.0  # the radius of plate round each of the caliper's bolts
ADAPTER_METAL = "6061-T6"
HOTTEST = 400.0  # degrees that a stop may add to a disc before its pads fade


def size_caliper_bolts(
    sheet: Sheet, keys: FixingKeys, stock: Catalogue, brake: DiscBrake, stop: Action, plate: tuple[float, Material]
) -> SizedBolts:
    """`stop` is the pads' force, in the frame of the mount's inner face with the pads on +x. `plate` is the mount's."""
    (thickness, metal), adapter = plate, stock.find(Material, ADAPTER_METAL)
    engaged = CALIPER_THREAD - 1  # a screw of a length that is sold may stop this short
    group = BoltGroup(
        stock.thread(CALIPER_BOLT), brake.caliper_bolts, thickness, thickness, metal, EAR, engaged, adapter
    )
    return check_bolt_group(sheet, keys, replace(group, preload=SCREW_PRELOAD, grade=SCREW_GRADE), [stop])


def pad_force(brake: DiscBrake, torque: float, inset: float, factor: float) -> Action:
    """On the caliper, whose mount is `inset` from the middle of the disc."""
    return Action("braking", factor, (0, -torque / brake.pad_radius, 0), (brake.pad_radius, 0, inset))


def size_disc_bolts(
    sheet: Sheet,
    keys: FixingKeys,
    stock: Catalogue,
    spots: tuple[complex, ...],
    brake: DiscBrake,
    stop: Action,
    screw: float = DISC_BOLT,
) -> SizedBolts:
    """`stop` is the braking torque."""
    disc = stock.find(Material, "304").model_copy(update={"yield_strength": brake.strength})  # for its stiffness
    hub = stock.find(Material, ADAPTER_METAL)
    thread, thickness = stock.thread(screw), brake.thickness
    group = BoltGroup(thread, spots, thickness, thickness, disc, screw, DISC_ENGAGED * screw, hub)
    return check_bolt_group(sheet, keys, replace(group, preload=SCREW_PRELOAD, grade=SCREW_GRADE), [stop])


def check_heat(sheet: Sheet, brake: DiscBrake, force: float, speed: float, deceleration: float) -> None:
    """One stop from `speed`, in km/h, with this `force` at the tyre."""
    sheet.method = "All the work of one stop goes into the disc's track"
    sheet.given("F_b", force, "N", "Braking force at this tyre")
    sheet.given("v", speed, "km/h", "Speed")
    sheet.given("a_b", deceleration, "", "Deceleration, in g")
    sheet.given("r", brake.pad_radius, "mm", "Radius to the middle of the pads")
    sheet.given("A_d", brake.track * brake.thickness, "mm^2", "Cross-section of the track")
    sheet.given("c_v", 0.0036, "", "Joules that warm a cubic millimetre of steel by one degree")
    sheet.given("dT_max", HOTTEST, "", "Degrees that the pads stand")
    sheet.work("Work of the stop, in joules", "W = F_b * (v / 3.6)**2 / (2 * a_b * g)")
    sheet.check("heat", "Warming of the disc in one stop", "dT = W / (2 * pi * r * A_d * c_v) <= dT_max", "")

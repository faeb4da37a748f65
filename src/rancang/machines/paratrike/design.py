"""The paratrike's inputs."""

from rancang.elements.bearing import BearingKeys
from rancang.elements.bolt import BoltKeys
from rancang.elements.weld import WeldKeys
from rancang.inputs.design import Design
from rancang.inputs.readers import Hollow, MadeOf, Sized, Stock
from rancang.inputs.schema import Section, factor, in_g, key, number, sized, table
from rancang.mechanisms.pin_axle.sizing import PinAxleKeys
from rancang.mechanisms.shock.sizing import SpringKeys, StrutKeys
from rancang.stock.rows import Bearing, Material
from rancang.stock.tubes import TubeSize

BOX, ROUND = Hollow("rectangular"), Hollow("round")


class Pilot(Section):
    mass: float = number(65, "kg", 30, 150, "Mass, with anything carried")
    reach: float = number(1000, "mm", 850, 1100, "From the hip forward to the nose wheel, whose fork has the pegs")
    centre_ahead: float = number(110, "mm", 0, 250, "Centre of mass ahead of the hip")
    centre_height: float = number(240, "mm", 100, 400, "Centre of mass above the seat")
    push: float = number(400, "N", 0, 1500, "Push on each foot peg, landing")


class Engine(Section):
    mass: float = number(15, "kg", 8, 60, "Mass, with propeller and fuel")
    thrust: float = number(550, "N", 100, 1500, "Static thrust")
    torque: float = number(55, "N*m", 0, 200, "Torque at the propeller")


class Propeller(Section):
    diameter: float = number(1250, "mm", 900, 1600, "Diameter")
    mass: float = number(1.2, "kg", 0.3, 5, "Its share of the engine's mass")
    clearance: float = number(45, "mm", 25, 150, "Gap from its tips to the guard")


class Wheels(Section):
    radius: float = number(180, "mm", 145, 280, "Outside radius of a tyre")
    width: float = number(100, "mm", 70, 110, "Width of a tyre, which is also its height")
    rate: float = number(70, "N/mm", 30, 400, "Rate of a tyre")
    speed: float = number(100, "km/h", 10, 200, "Greatest speed on the ground")
    tyre_mass: float = number(1.5, "kg", 0.3, 5, "Mass of a tyre with its tube")
    mass: float = number(1.1, "kg", 0.3, 5, "Mass of a wheel without them")
    clearance: float = number(20, "mm", 10, 60, "Gap between a tyre and its yoke or fork")


class LandingKeys(Section):
    drop: float = number(235, "mm", 50, 500, "Height of the drop")
    lift: float = factor(0.666666666667, 0, 0.666666666667, "Share of the weight that the wing carries meanwhile")
    greatest_load_factor: float = factor(4.5, 1.5, 10, "Greatest ground load over the weight")
    factor: float = factor(1.5, 1, 5, "Factor on yield, landing and in flight")
    ground_clearance: float = number(40, "mm", 0, 200, "Least height of the frame and guard, at full compression")


class Flight(Section):
    load_factor: float = in_g(4, 1, 10, "Load at the hang points")
    attitude: float = number(4, "deg", 0, 12, "How far nose up it hangs, with the engine off")


class Frame(Section):
    wheelbase: float = number(1500, "mm", 1250, 2000, "Wheelbase")
    track: float = number(1400, "mm", 1100, 2000, "Track")
    mass: float = number(45, "kg", 0, 150, "Mass without pilot and engine; the estimate is used if it is larger")
    fittings: float = number(8, "kg", 0, 40, "Allowance in that estimate for the seat, plates, bolts and head")
    material: Material = key("6061-T6", MadeOf("aluminium"), "Material of the frame and arms")
    welded_strength: float = number(92, "MPa", 20, 400, "Its yield strength beside a TIG weld: 0.8 of 115 MPa")
    guard: Sized[TubeSize] = sized(">= 25.4x1.5", ROUND, "Propeller guard and its stays")
    engine_mount: Sized[TubeSize] = sized(">= 25.4x1.5", ROUND, "Tubes that carry the engine plate")
    side: Sized[TubeSize] = sized(">= 32x2", ROUND, "Seat frame: the tubes of its two sides and across its back")
    hanger: Sized[TubeSize] = sized(">= 32x2", ROUND, "Uprights under the hang points")
    cross_bar: Sized[TubeSize] = sized(">= 32x2", ROUND, "Cross bars under the seat")
    post: Sized[TubeSize] = sized(">= 38x2", ROUND, "Posts behind the seat")
    keel: Sized[TubeSize] = sized(">= 38x2", ROUND, "Keel")
    arm: Sized[TubeSize] = sized(">= 38x2", ROUND, "Legs of the A-arms")
    yoke: Sized[TubeSize] = sized(">= 60x30x3", BOX, "Yokes round the rear wheels")
    plate: float = number(8, "mm", 5, 12, "Thickness of the lugs and the engine plate")


class ForkKeys(Section):
    material: Material = key("mild steel", MadeOf("steel"), "Material of the nose fork")
    head_angle: float = number(80, "deg", 72, 86, "Steering axis from the horizontal")
    offset: float = number(5, "mm", 0, 30, "Axle ahead of the steering axis")
    head_length: float = number(190, "mm", 180, 260, "Length of the head tube")
    lock: float = number(25, "deg", 5, 45, "Steering to each side that must be free")
    peg: Sized[TubeSize] = sized(">= 22.2x2", ROUND, "Foot pegs")
    blade: Sized[TubeSize] = sized(">= 40x20x2", BOX, "Blades")
    crown: Sized[TubeSize] = sized(">= 50x30x3", BOX, "Crown, lying on its broad side")
    steerer: Sized[TubeSize] = sized("auto", ROUND, "Steerer; its diameter is a bearing's bore")
    bearing: Sized[Bearing] = sized("auto", Stock(Bearing), "Head bearings")


class Inputs(Design):
    """A sprung three-wheel frame for a paramotor, sized for the landing."""

    machine = "paratrike"
    caution = (
        "This is a design aid, not proof of airworthiness. Do not fly it without an engineer's review and load tests."
    )

    pilot: Pilot = table("Who flies it")
    engine: Engine = table("The bought engine")
    propeller: Propeller = table("The bought propeller")
    wheels: Wheels = table("The three bought wheels")
    landing: LandingKeys = table("The design landing")
    flight: Flight = table("Hanging under the wing")
    frame: Frame = table("The welded aluminium frame")
    weld: WeldKeys = table("TIG fillets on the aluminium, in 5356 filler", leg=">= 8 mm", strength=110)
    fork: ForkKeys = table("The nose fork")
    fork_weld: WeldKeys = table("Fillets on the fork")
    spring: SpringKeys = table("The two coil springs")
    strut: StrutKeys = table("The shocks and their extension tubes")
    axle: PinAxleKeys = table("The three axles")
    bearings: BearingKeys = table("Every ball bearing", life=500)
    frame_bolts: BoltKeys = table("The bolts of the cross bars and the engine", size=">= M10")
    pivot_bolts: BoltKeys = table("The bolts of the arms and struts", size=">= M12")

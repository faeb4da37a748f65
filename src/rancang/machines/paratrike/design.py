"""The paratrike's inputs."""

from rancang.elements.bearing import BearingKeys
from rancang.elements.bolt import BoltKeys
from rancang.elements.bolt_group import FixingKeys
from rancang.elements.weld import WeldKeys
from rancang.inputs.design import Design
from rancang.inputs.readers import Hollow, MadeOf, Number, Sized, Stock
from rancang.inputs.schema import Section, count, factor, in_g, key, number, sized, table
from rancang.mechanisms.pin_axle.sizing import PinAxleKeys
from rancang.mechanisms.shock.extension import ScrewedStrutKeys
from rancang.mechanisms.shock.sizing import SpringKeys
from rancang.stock.rows import Bearing, Material
from rancang.stock.tubes import TubeSize

BOX, ROUND = Hollow("rectangular"), Hollow("round")


class Pilot(Section):
    mass: float = number(65, "kg", 30, 150, "Mass, with anything carried; no heavier pilot may fly it")
    lighter: float = number(20, "kg", 0, 80, "How much lighter a pilot may be, down to 45 kg, and find a hang hole")
    reach: float = number(930, "mm", 800, 1100, "From the hip forward to the nose wheel, whose fork has the pegs")
    leg: float = number(1070, "mm", 800, 1300, "From the back to the sole, sitting with a straight leg")
    knees: float = number(380, "mm", 200, 600, "Between the middles of the knees, which lie outside the down tubes")
    centre_ahead: float = number(110, "mm", 0, 250, "Centre of mass ahead of the hip")
    centre_height: float = number(240, "mm", 100, 400, "Centre of mass above the seat")
    push: float = number(400, "N", 0, 1500, "Push on each foot peg, landing")
    heel_share: float = factor(0.07, 0, 0.2, "Share of the pilot's weight on each heel")


class Engine(Section):
    mass: float = number(15, "kg", 8, 60, "Mass, with propeller and fuel")
    thrust: float = number(550, "N", 100, 1500, "Static thrust")
    torque: float = number(55, "N*m", 0, 200, "Torque at the propeller")
    fuel: float = number(3, "kg", 1, 7, "The fuel's share of its mass, with the tank")
    strap: float = number(300, "N", 50, 1000, "Pull to which each of the tank's two straps is tightened")
    tank_friction: float = factor(0.6, 0.1, 1, "Friction between the tank and the rubber mat under it")
    length: float = number(330, "mm", 300, 500, "From its feet to the middle of the propeller")
    centre: float = number(130, "mm", 50, 250, "From its feet to its centre of mass, with the propeller")
    mount_width: float = number(130, "mm", 100, 180, "Between its left and right feet, which are tapped M8")
    mount_height: float = number(160, "mm", 120, 240, "Between its upper and lower feet, about the thrust line")
    idle: float = number(2200, "rpm", 1000, 5000, "Speed of its crankshaft, idling")
    speed: float = number(6500, "rpm", 3000, 12_000, "The same in cruise")
    reduction: float = factor(2.7, 1, 5, "Turns of the crankshaft to one of the propeller")
    shaking: float = number(1500, "N", 0, 6000, "Its unbalanced force in cruise, square to the crankshaft")
    plate: Sized[float] = sized(">= 8 mm", Number("mm", 5, 25), "Thickness of the plate that it is mounted on")


class Mounts(Section):
    diameter: float = number(40, "mm", 25, 50, "Diameter")
    length: float = number(30, "mm", 20, 50, "Length")
    axial_rate: float = number(300, "N/mm", 50, 2000, "Rate along its axis")
    shear_rate: float = number(50, "N/mm", 10, 500, "Rate across it")
    strength: float = number(2500, "N", 500, 10_000, "Load that one bears once, in any direction, without tearing")
    resonance: float = factor(2, 1, 6, "Factor on the shaking that gets through, for the frame's own resonance")


class Propeller(Section):
    diameter: float = number(1250, "mm", 900, 1600, "Diameter")
    mass: float = number(1.2, "kg", 0.3, 5, "Its share of the engine's mass")
    clearance: float = number(45, "mm", 25, 150, "Gap from its tips to the guard")
    hub: float = number(40, "mm", 20, 70, "Thickness of its hub")
    bolt_circle: float = number(60, "mm", 50, 80, "Circle of its six M8 screws")
    preload: float = factor(0.35, 0.1, 0.7, "Their preload, as a share of the proof load; ask the propeller's maker")
    unbalance: float = number(0.4, "mm", 0, 3, "From its axis to its centre of mass")


class GuardKeys(Section):
    push: float = number(200, "N", 0, 1000, "Push of the wing's lines on each side of the ring, launching")
    net_gap: float = number(90, "mm", 40, 140, "From the net back to the propeller")
    net_push: float = number(100, "N", 0, 500, "Push of a hand or a line on the net")
    cord_stiffness: float = number(50_000, "N", 1000, 2e5, "Pull on one of the net's cords, over its strain")
    cord_strength: float = number(1200, "N", 100, 5000, "Breaking load of a cord")


class Wheels(Section):
    radius: float = number(180, "mm", 145, 280, "Outside radius of a tyre; if none is sold within 3 %, the nearest")
    width: float = number(100, "mm", 70, 110, "Width of a tyre, which is also its height")
    rate: float = number(70, "N/mm", 30, 400, "Rate of a tyre")
    speed: float = number(100, "km/h", 10, 200, "Greatest speed on the ground")
    tyre_mass: float = number(1.5, "kg", 0.3, 5, "Mass of a tyre with its tube")
    mass: float = number(1.1, "kg", 0.3, 5, "Mass of a wheel without them; the estimate is used if it is larger")
    clearance: float = number(20, "mm", 10, 60, "Gap between a tyre and its yoke or fork")
    pressure: float = number(0.25, "MPa", 0.05, 0.8, "Greatest pressure in a tyre")
    rating: float = number(1500, "N", 300, 6000, "Standing load that a tyre is rated for")
    grip: float = factor(0.6, 0.2, 1.2, "Friction between tyre and ground")
    tipping: float = in_g(0.45, 0, 1.5, "Least sideways acceleration at which it may tip")


class BrakeKeys(Section):
    push: float = number(250, "N", 50, 600, "Push of each foot on the pedal")
    friction: float = factor(0.5, 0.1, 1.2, "Friction between the shoe and the tyre")
    deceleration: float = in_g(0.1, 0, 0.5, "Least deceleration, which is also the slope that it holds on")


class LandingKeys(Section):
    drop: float = number(235, "mm", 50, 500, "Height of the drop")
    lift: float = factor(0.666666666667, 0, 0.666666666667, "Share of the weight that the wing carries meanwhile")
    greatest_load_factor: float = factor(4.5, 1.5, 10, "Greatest ground load over the weight")
    ground_clearance: float = number(40, "mm", 0, 200, "Least height of the frame and guard, at full compression")
    drag: float = factor(0.3, 0, 1, "Drag at an axle as its wheel spins up, as a share of the wheel's load")
    taxi_load: float = in_g(2.25, 1, 5, "Load on the nose wheel over a bump, taxiing")
    taxi_drag: float = factor(0.8, 0, 1.5, "Drag that may come with it, as a share of it")
    taxi_side: float = factor(0.7, 0, 1.5, "Side load that may come with it instead")
    factor: float = factor(1.5, 1, 5, "Factor on yield, landing and in flight")


class Flight(Section):
    load_factor: float = in_g(4, 1, 10, "Load at the hang points")
    attitude: float = number(4, "deg", 0, 12, "How far nose up it hangs, with the engine off")
    trim: float = number(2.5, "deg", 0.5, 6, "How far from that it may hang, in the best hole")
    nose_down: float = number(2, "deg", 0.1, 6, "How far nose down it may hang once its tank is empty")
    powered_attitude: float = number(13, "deg", 5, 25, "How far nose up it may hang at full thrust")
    depth: float = number(330, "mm", 250, 600, "Least height of the hang points above the centre of mass")
    spread: float = number(15, "deg", 0, 30, "How far outwards each riser leans")
    shackle: float = number(10, "mm", 8, 12, "Pin of the shackle that takes each riser")
    plate: float = number(12, "mm", 8, 16, "Thickness of the plates that the shackles hang on")


class Harness(Section):
    crash: float = in_g(9, 0, 20, "Forward load of a minor crash, which nothing may yield under")
    lap_share: float = factor(0.6, 0.3, 0.9, "Share of the pilot that the lap belt holds")


class Life(Section):
    flights: int = count(3000, 0, 10**6, "Flights in its life")
    usual_landing: float = factor(0.55, 0, 1, "Load of a usual landing, as a share of the design landing's")
    usual_flight: float = in_g(2, 1, 6, "Greatest load in a usual flight")
    hard_landings: int = count(100, 0, 10**6, "Landings as hard as the design landing")
    taxi_range: float = in_g(0.6, 0, 3, "Range of the load over a bump, taxiing")
    taxi_bumps: int = count(1_000_000, 0, 10**9, "Such bumps in its life")
    gust_range: float = in_g(0.5, 0, 3, "Range of the load in a gust")
    gusts: int = count(300_000, 0, 10**9, "Such gusts in its life")
    hours: float = number(1000, "h", 0, 20_000, "Running time of the engine")
    factor: float = factor(1.15, 1, 3, "Factor on every stress range")


class Frame(Section):
    wheelbase: float = number(1500, "mm", 1250, 2000, "Wheelbase")
    track: float = number(1400, "mm", 1100, 2000, "Track")
    mass: float = number(45, "kg", 0, 150, "Mass without pilot and engine; the estimate is used if it is larger")
    fittings: float = number(8, "kg", 0, 40, "Allowance in that estimate for the harness, the net and small parts")
    material: Material = key("6061-T6", MadeOf("aluminium"), "Material of the frame and arms")
    welded_strength: float = number(92, "MPa", 20, 400, "Its yield strength beside a TIG weld: 0.8 of 115 MPa")
    guard: Sized[TubeSize] = sized(">= 25.4x1.5", ROUND, "Propeller guard and its stays")
    engine_mount: Sized[TubeSize] = sized(">= 25.4x1.5", ROUND, "Bars that carry the engine plate")
    side: Sized[TubeSize] = sized(">= 32x2", ROUND, "Bracing of the sides, the seat and its back")
    hanger: Sized[TubeSize] = sized(">= 32x2", ROUND, "Rails that carry the hang points, and their uprights")
    cross_bar: Sized[TubeSize] = sized(">= 32x2", ROUND, "Cross bars under the seat")
    post: Sized[TubeSize] = sized(">= 38x2", ROUND, "Posts behind the seat")
    keel: Sized[TubeSize] = sized(">= 38x2", ROUND, "Keel")
    arm: Sized[TubeSize] = sized(">= 38x2", ROUND, "Legs of the A-arms")
    yoke: Sized[TubeSize] = sized(">= 60x30x3", BOX, "Yokes round the rear wheels")
    plate: float = number(8, "mm", 5, 12, "Thickness of the struts' lugs, the tabs and the tank's tray")
    bracket: Sized[float] = sized("auto", Number("mm", 5, 25), "Thickness of the brackets that the arms hinge in")
    board: Sized[float] = sized(">= 12 mm", Number("mm", 6, 30), "Thickness of the seat's plywood")
    bush_pressure: float = number(20, "MPa", 2, 80, "Allowable pressure on the arms' acetal bushes")


class ForkKeys(Section):
    material: Material = key("mild steel", MadeOf("steel"), "Material of the nose fork")
    head_angle: float = number(80, "deg", 72, 86, "Steering axis from the horizontal")
    offset: float = number(5, "mm", 0, 30, "Axle ahead of the steering axis")
    head_length: float = number(190, "mm", 180, 260, "Length of the head tube")
    lock: float = number(25, "deg", 5, 45, "Steering to each side that must be free")
    peg: Sized[TubeSize] = sized(">= 22.2x2", ROUND, "Foot pegs, and the brake's pedal")
    blade: Sized[TubeSize] = sized(">= 40x20x2", BOX, "Blades")
    crown: Sized[TubeSize] = sized(">= 50x30x3", BOX, "Crown, lying on its broad side")
    steerer: Sized[TubeSize] = sized("auto", ROUND, "Steerer, turned from bar; its diameter is a bearing's bore")
    bearing: Sized[Bearing] = sized("auto", Stock(Bearing), "Head bearings")


class Inputs(Design):
    """A sprung three-wheel frame for a paramotor, sized for the landing."""

    machine = "paratrike"
    caution = (
        "This is a design aid, not proof of airworthiness. Do not fly it without an engineer's review and load tests."
    )

    pilot: Pilot = table("Who flies it")
    engine: Engine = table("The bought engine")
    mounts: Mounts = table("The engine's four rubber mounts")
    propeller: Propeller = table("The bought propeller")
    guard: GuardKeys = table("The propeller's guard and its net")
    wheels: Wheels = table("The three wheels")
    brake: BrakeKeys = table("The shoe brake on the nose wheel")
    landing: LandingKeys = table("The design landing")
    flight: Flight = table("Hanging under the wing")
    harness: Harness = table("The four-point harness")
    life: Life = table("The loads that repeat, for fatigue")
    frame: Frame = table("The welded aluminium frame")
    weld: WeldKeys = table("TIG fillets on the aluminium, in 5356 filler", leg=">= 8 mm", strength=110)
    fork: ForkKeys = table("The nose fork")
    fork_weld: WeldKeys = table("Fillets on the fork")
    spring: SpringKeys = table("The two coil springs")
    strut: ScrewedStrutKeys = table("The shocks and their extension tubes")
    axle: PinAxleKeys = table("The three axles")
    bearings: BearingKeys = table("Every ball bearing", life=500)
    frame_bolts: BoltKeys = table("The bolts of the cross bars", size=">= M10")
    pivot_bolts: BoltKeys = table("The bolts of the arms and struts", size=">= M12")
    fixings: FixingKeys = table("All other bolts")

"""The handcycle's inputs."""

from rancang.elements.bearing import BearingKeys
from rancang.elements.bolt_group import FixingKeys
from rancang.elements.brake import MountedBrakeKeys
from rancang.elements.chain import ChainKeys
from rancang.elements.weld import WeldKeys
from rancang.elements.weld_fatigue import FatigueKeys, Repeat
from rancang.inputs.design import Design
from rancang.inputs.readers import Bore, Count, Hollow, LacedTyre, MadeOf, Number, Sized, Stock
from rancang.inputs.schema import Section, count, factor, in_g, key, number, sized, table
from rancang.mechanisms.hub.sizing import AxleKeys
from rancang.mechanisms.wheel.sizing import LacingKeys
from rancang.stock.rows import Bearing, Material, TyreSize
from rancang.stock.tubes import TubeSize
from rancang.text.units import AREA

ROUND, BOX = Hollow("round"), Hollow("rectangular")


class Rider(Section):
    mass: float = number(90, "kg", 25, 180, "Mass")
    height: float = number(1700, "mm", 1350, 2100, "Height")
    leg: float = factor(0.4706, 0.42, 0.54, "Hip to sole, as a share of the height: 800 of 1700")
    arm: float = factor(0.3529, 0.32, 0.42, "Shoulder to grip, as a share of the height: 600 of 1700")
    shoulder_glide: float = factor(0.045, 0, 0.08, "How far the shoulder follows the hand, as a share of the height")
    clearance: float = number(30, "mm", 10, 100, "Least gap from the cranks to the chest and legs")
    steady_force: float = number(150, "N", 20, 600, "Force on both handles that the rider can keep up (advice)")
    steady_cadence: float = number(90, "rpm", 30, 150, "Cadence that the rider can keep up (advice)")


class Duty(Section):
    speed: float = number(15, "km/h", 2, 50, "Steady speed")
    gradient: float = number(0, "%", 0, 20, "Gradient")
    rolling: float = factor(0.02, 0.002, 0.1, "Rolling coefficient")
    drag_area: float = number(
        0, "", 0, 1.5, "Drag coefficient times frontal area, in m2; 0 is off, and about 0.45 is real", AREA
    )
    grip: float = factor(0.7, 0.1, 1, "Friction between tyre and road")
    service_factor: float = factor(1.25, 1, 3, "Design power over that power")


class Crank(Section):
    length: float = number(200, "mm", 120, 240, "Length")
    start_force: float = number(300, "N", 50, 800, "On one handle, at the start")
    width: Sized[float] = sized(">= 24 mm", Number("mm", 20, 50), "Width of an arm at its root")
    spindle: Sized[float] = sized(">= 17 mm", Bore(), "Diameter of the spindle")
    material: Material = key("S45C", MadeOf("steel"), "Material of the arms and spindles")
    mount: Sized[float] = sized(">= 8 mm", Number("mm", 6, 16), "Thickness of the plates that set the chain's tension")
    nut_clamp: float = number(8000, "N", 1000, 30_000, "Force with which each nut clamps its arm on the spindle")
    bush_pressure: float = number(20, "MPa", 1, 150, "Allowable pressure in a handle's bushes")
    grip_bond: float = number(0.2, "MPa", 0.01, 5, "Shear strength of the glue under a grip")


class ChainInputs(ChainKeys):
    crank_teeth: int = count(44, 20, 60, "Teeth on the chainring")
    wheel_teeth: int = count(22, 13, 40, "Teeth on the wheel's sprocket")
    target_centres: float = number(
        720, "mm", 680, 850, "Centres to aim at for a rider of 1700 mm; they scale with height"
    )
    start_factor: float = factor(2, 1, 10, "Least breaking load over the pull at the start")
    adjustment: float = number(7, "mm", 3, 12, "How far the cranks slide each way, to set the chain's sag")


class HubKeys(Section):
    """The ratings and sizes of bought parts are from memory and unverified; measure yours."""

    gears: Sized[int] = sized("auto", Count(1, 8), "1 is a freewheel on a made hub; 3 or 8 is a bought hub gear")
    fewest_teeth: int = count(16, 13, 40, "Fewest teeth of a screw-on freewheel that can be bought")
    most_teeth: int = count(24, 13, 40, "Most teeth of one")
    torque: float = number(
        85_000, "N*mm", 10_000, 300_000, "Torque that the freewheel or hub gear takes from the chain"
    )
    load: float = number(110, "kg", 30, 250, "Standing load that a hub gear is rated for")
    brake_torque: float = number(300_000, "N*mm", 50_000, 600_000, "Torque that a hub gear takes from its disc")
    mass: float = number(1.7, "kg", 0.5, 4, "Mass of a hub gear")
    spoke_circle: float = number(92.6, "mm", 70, 105, "Diameter through a hub gear's spoke holes")
    axle: float = number(9.5, "mm", 9, 12, "Diameter of its axle's threads")
    flats: float = number(8.1, "mm", 7, 8.9, "Across their flats")
    nut_torque: float = number(35_000, "N*mm", 15_000, 60_000, "Tightening torque of its nuts")


class Wheels(LacingKeys):
    front: TyreSize = key("47-507", LacedTyre(), "Front tyre")
    rear: TyreSize = key("54-559", LacedTyre(), "Rear tyres")
    mass: float = number(1.5, "kg", 0.5, 5, "Mass of one rim with its spokes, hub and axle")
    clearance: float = number(20, "mm", 10, 60, "Gap between a tyre and the frame")


class Seat(Section):
    mass: float = number(10, "kg", 1, 20, "Mass, with its cushions")
    recline: float = number(20, "deg", 5, 30, "Back rest from upright")
    travel: float = number(30, "mm", 5, 35, "How far it slides each way")
    push: float = number(500, "N", 100, 1500, "Greatest push of the rider's back on the back rest")
    tube: Sized[TubeSize] = sized(">= 25x25x2", BOX, "Its two side frames")
    plate: Sized[float] = sized(">= 4 mm", Number("mm", 3, 12), "Thickness of its pan and its back")
    material: Material = key("6061-T6", MadeOf("aluminium"), "Material of those")


class Legs(Section):
    lean: float = number(300, "N", 50, 1000, "Load of someone who leans on the end of a leg rest")
    push: float = number(100, "N", 20, 500, "Push of a foot on its plate")
    strap: float = number(1000, "N", 100, 10_000, "Working load of a strap or belt, with its buckle")


class Frame(Section):
    width: float = number(380, "mm", 340, 460, "Width over the rails")
    track: Sized[float] = sized("auto", Number("mm", 540, 1200), "Track")
    mass: float = number(30, "kg", 0, 80, "Mass without seat and rider; the estimate is used if it is larger")
    fittings: float = number(7.5, "kg", 0, 30, "Allowance in that estimate for plates, bolts and the brakes")
    material: Material = key("E250", MadeOf("steel"), "Material of the frame and fork")
    tube: Sized[TubeSize] = sized(">= 31.75x2", ROUND, "Rails, and the three bars under the seat")
    keel: Sized[TubeSize] = sized(">= 31.75x2", ROUND, "Keel, and the neck that rises to the head")
    beam: Sized[TubeSize] = sized(">= 31.75x2", ROUND, "Beam between the rear wheels")
    axle_plate: Sized[float] = sized(">= 3 mm", Number("mm", 2, 12), "Thickness of the rear axle plates")
    dropout: Sized[float] = sized(">= 8 mm", Number("mm", 3, 12), "Thickness of the front dropouts")


class Loads(Section):
    standing_factor: float = factor(3, 1, 10, "Factor on yield, seated")
    bump: float = in_g(2, 1, 6, "Vertical load over a bump")
    braking: float = in_g(0.25, 0.05, 0.6, "Deceleration by the front brake alone, and in a turn")
    full_braking: float = in_g(0.5, 0.1, 0.8, "Deceleration by all three brakes")
    top_speed: float = number(40, "km/h", 10, 80, "Speed downhill, from which one stop must not overheat a disc")
    cornering: float = in_g(0.4, 0.1, 0.8, "Sideways acceleration that must not tip it")
    dynamic_factor: float = factor(1.5, 1, 10, "Factor on yield, in those cases and at the start")


class Fatigue(FatigueKeys):
    starts: int = count(20_000, 0, 10**9, "Starts with the full force on one handle")
    stroke_force: float = number(100, "N", 20, 600, "Force on both handles in an ordinary stroke")
    strokes: int = count(5_000_000, 0, 10**9, "Turns of the cranks with that force")
    turns: int = count(20_000, 0, 10**9, "Pairs of turns, left and right, at half the full sideways acceleration")

    @property
    def starting(self) -> tuple[Repeat, ...]:
        return (Repeat(self.factor, self.starts),)

    @property
    def cranking(self) -> tuple[Repeat, ...]:
        return (Repeat(self.factor, self.strokes),)

    @property
    def turning(self) -> tuple[Repeat, ...]:
        return (Repeat(self.factor, self.turns),)


class ForkKeys(Section):
    offset: float = number(110, "mm", 100, 160, "Least offset of the front axle ahead of the steering axis")
    trail: float = number(50, "mm", 20, 160, "Greatest trail; the offset grows to keep to it, for more trail flops")
    centring: float = factor(1, 0.3, 2, "Moment of the centring spring over the moment that makes the fork flop")
    head_length: float = number(120, "mm", 110, 160, "Length of the head tube")
    lock: float = number(25, "deg", 5, 40, "Steering to each side that must be free")
    tube: Sized[TubeSize] = sized(">= 30x2", ROUND, "Blades")
    foot_rest: Sized[TubeSize] = sized(">= 22.2x1.5", ROUND, "Stays and pegs of the leg rests")
    crown: Sized[TubeSize] = sized(">= 38x2", ROUND, "Crown")
    steerer: Sized[TubeSize] = sized("auto", ROUND, "Steerer, turned from bar: a bearing's bore, and the wall left")
    stem: Sized[TubeSize] = sized("auto", ROUND, "Crank mast, which fits over the top of the steerer")
    bearing: Sized[Bearing] = sized("auto", Stock(Bearing), "Head bearings")


class LapWeld(Section):
    leg: float = number(3, "mm", 2, 8, "Leg")
    allowable: float = number(55, "MPa", 10, 200, "Allowable stress")
    concentration: float = factor(2.7, 1, 5, "Stress concentration at its end, for fatigue")
    start_and_stop: float = number(12.5, "mm", 0, 30, "Added to each run")


class WheelShaft(AxleKeys):
    spacing: float = number(135, "mm", 135, 160, "Distance between the dropouts' inner faces")
    clamp: float = number(8000, "N", 1000, 30_000, "Force with which the nut clamps the dropouts and the inner rings")


class RearAxle(AxleKeys):
    spacing: float = number(130, "mm", 110, 150, "Width that the hub is made for")
    clamp: float = number(12_000, "N", 1000, 40_000, "Force with which each nut clamps its stack")


AXLE = {"sf1": 4, "sf2": 1.73, "km": 1.5, "kt": 1.5}


class Inputs(Design):
    """An arm-powered tricycle, fitted to its rider: the cranks, chain and driven wheel all turn with the fork."""

    machine = "handcycle"

    rider: Rider = table("Who rides it")
    duty: Duty = table("The steady ride")
    crank: Crank = table("The cranks")
    chain: ChainInputs = table("The chain from the cranks to the front wheel", type=">= 05B")
    hub: HubKeys = table("The front hub's freewheel or gears")
    wheels: Wheels = table("Tyres and wheels")
    seat: Seat = table("The sliding seat")
    legs: Legs = table("The leg rests and the straps")
    frame: Frame = table("The welded frame")
    loads: Loads = table("The frame's load cases")
    fatigue: Fatigue = table("The life that the welded joints and the cranks must last")
    fixing: FixingKeys = table("Bolted joints")
    fork: ForkKeys = table("The fork and crank mast")
    weld: WeldKeys = table("Fillets round the tubes: 100 MPa at a factor of 1.5", strength=150)
    lap_weld: LapWeld = table("Parallel fillets that hold the dropouts")
    wheel_shaft: WheelShaft = table("The front wheel's fixed axle", diameter=">= 10 mm", **AXLE)
    rear_axle: RearAxle = table("The rear stub axles", deflection_limit=0.01, **AXLE)
    bearings: BearingKeys = table("Every ball bearing", life=3000)
    brake: MountedBrakeKeys = table("The front disc brake, worked from the right handle", disc=">= 180 mm")
    rear_brake: MountedBrakeKeys = table("Each rear disc brake; the left handle's lever pulls both", leverage=17)

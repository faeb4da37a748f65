"""The handcycle's inputs."""

from rancang.elements.bearing import BearingKeys
from rancang.elements.brake import BrakeKeys
from rancang.elements.chain import ChainKeys
from rancang.elements.weld import WeldKeys
from rancang.inputs.design import Design
from rancang.inputs.readers import Bore, Hollow, LacedTyre, MadeOf, Number, Sized, Stock
from rancang.inputs.schema import Section, count, factor, in_g, key, number, sized, table
from rancang.mechanisms.hub.sizing import AxleKeys
from rancang.stock.rows import Bearing, Material, TyreSize
from rancang.stock.tubes import TubeSize
from rancang.text.units import AREA

ROUND = Hollow("round")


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
    material: Material = key("S45C", MadeOf("steel"), "Material of the arms and spindle")


class ChainInputs(ChainKeys):
    crank_teeth: int = count(44, 20, 60, "Teeth on the chainring")
    wheel_teeth: int = count(22, 13, 40, "Teeth on the wheel's sprocket")
    target_centres: float = number(
        720, "mm", 680, 850, "Centres to aim at for a rider of 1700 mm; they scale with height"
    )
    start_factor: float = factor(2, 1, 10, "Least breaking load over the pull at the start")


class Wheels(Section):
    front: TyreSize = key("47-507", LacedTyre(), "Front tyre")
    rear: TyreSize = key("54-559", LacedTyre(), "Rear tyres")
    mass: float = number(1.5, "kg", 0.5, 5, "Mass of one rim with its spokes, hub and axle")
    clearance: float = number(20, "mm", 10, 60, "Gap between a tyre and the frame")


class Seat(Section):
    mass: float = number(10, "kg", 1, 20, "Mass, with its cushions")
    recline: float = number(20, "deg", 5, 30, "Back rest from upright")
    travel: float = number(30, "mm", 5, 35, "How far it slides each way")


class Frame(Section):
    width: float = number(380, "mm", 340, 460, "Width over the rails")
    track: Sized[float] = sized("auto", Number("mm", 540, 1200), "Track")
    mass: float = number(30, "kg", 0, 80, "Mass without seat and rider; the estimate is used if it is larger")
    fittings: float = number(7.5, "kg", 0, 30, "Allowance in that estimate for cranks, plates, clamps and the brake")
    material: Material = key("E250", MadeOf("steel"), "Material of the frame and fork")
    tube: Sized[TubeSize] = sized(">= 31.75x2", ROUND, "Rails, and the three bars under the seat")
    keel: Sized[TubeSize] = sized(">= 31.75x2", ROUND, "Keel, and the neck that rises to the head")
    beam: Sized[TubeSize] = sized(">= 31.75x2", ROUND, "Beam between the rear wheels")
    axle_plate: Sized[float] = sized(">= 3 mm", Number("mm", 2, 10), "Thickness of the rear axle plates")
    dropout: Sized[float] = sized(">= 5 mm", Number("mm", 3, 10), "Thickness of the front dropouts")


class Loads(Section):
    standing_factor: float = factor(3, 1, 10, "Factor on yield, seated")
    bump: float = in_g(2, 1, 6, "Vertical load over a bump")
    braking: float = in_g(0.25, 0.05, 0.6, "Deceleration by the front brake alone")
    cornering: float = in_g(0.4, 0.1, 0.8, "Sideways acceleration that must not tip it")
    dynamic_factor: float = factor(1.5, 1, 10, "Factor on yield, in those cases and at the start")


class ForkKeys(Section):
    offset: float = number(110, "mm", 100, 160, "Front axle ahead of the steering axis; more if the chain needs it")
    head_length: float = number(120, "mm", 110, 160, "Length of the head tube")
    lock: float = number(25, "deg", 5, 40, "Steering to each side that must be free")
    tube: Sized[TubeSize] = sized(">= 30x2", ROUND, "Blades")
    foot_rest: Sized[TubeSize] = sized(">= 22.2x1.5", ROUND, "Foot rests")
    crown: Sized[TubeSize] = sized(">= 38x2", ROUND, "Crown")
    steerer: Sized[TubeSize] = sized("auto", ROUND, "Steerer; its diameter is a bearing's bore")
    stem: Sized[TubeSize] = sized("auto", ROUND, "Crank mast, of the steerer's diameter")
    bearing: Sized[Bearing] = sized("auto", Stock(Bearing), "Head bearings")


class LapWeld(Section):
    leg: float = number(3, "mm", 2, 8, "Leg")
    allowable: float = number(55, "MPa", 10, 200, "Allowable stress")
    concentration: float = factor(2.7, 1, 5, "Stress concentration at its end, for fatigue")
    start_and_stop: float = number(12.5, "mm", 0, 30, "Added to each run")


class WheelShaft(AxleKeys):
    spacing: float = number(135, "mm", 135, 160, "Distance between the dropouts' inner faces")


class RearAxle(AxleKeys):
    spacing: float = number(130, "mm", 110, 150, "Width that the hub is made for")


AXLE = {"sf1": 4, "sf2": 1.73, "km": 1.5, "kt": 1.5}


class Inputs(Design):
    """An arm-powered tricycle, fitted to its rider: the cranks, chain and driven wheel all turn with the fork."""

    machine = "handcycle"

    rider: Rider = table("Who rides it")
    duty: Duty = table("The steady ride")
    crank: Crank = table("The cranks")
    chain: ChainInputs = table("The chain from the cranks to the front wheel", type=">= 05B")
    wheels: Wheels = table("Tyres and wheels")
    seat: Seat = table("The sliding aluminium seat")
    frame: Frame = table("The welded frame")
    loads: Loads = table("The frame's load cases")
    fork: ForkKeys = table("The fork and crank mast")
    weld: WeldKeys = table("Fillets round the tubes: 100 MPa at a factor of 1.5", strength=150)
    lap_weld: LapWeld = table("Parallel fillets that hold the dropouts")
    wheel_shaft: WheelShaft = table("The front wheel's fixed axle", diameter=">= 10 mm", **AXLE)
    rear_axle: RearAxle = table("The rear stub axles", deflection_limit=0.01, **AXLE)
    bearings: BearingKeys = table("Every ball bearing", life=3000)
    brake: BrakeKeys = table("The bought disc brake, which locks for parking")

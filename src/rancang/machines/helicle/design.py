"""The helicle's inputs."""

from rancang.elements.bearing import BearingKeys
from rancang.elements.bolt_group import FixingKeys
from rancang.elements.brake import REAR_MOUNT, MountedBrakeKeys
from rancang.elements.chain import ChainKeys
from rancang.elements.key import KeyKeys
from rancang.elements.shaft import ShaftKeys, TurningShaftKeys
from rancang.elements.weld import WeldKeys
from rancang.elements.weld_fatigue import FatigueKeys
from rancang.inputs.design import Design
from rancang.inputs.readers import Bore, Count, Hollow, LacedTyre, MadeOf, Number, OrAuto, Sized, Stock
from rancang.inputs.schema import Section, count, factor, in_g, key, number, sized, table
from rancang.mechanisms.front_end.design import ForkKeys, FrontAxleKeys, FrontKeys, HandlebarKeys
from rancang.mechanisms.hub.sizing import AxleKeys
from rancang.mechanisms.wheel.sizing import LacingKeys
from rancang.stock.rows import Bearing, Material, TyreSize
from rancang.stock.tubes import TubeSize
from rancang.text.units import AREA, MASS_PER_AREA

BOX, ROUND = Hollow("rectangular"), Hollow("round")


class Rider(Section):
    mass: float = number(150, "kg", 20, 300, "Mass, with anything carried")
    position: float = factor(0.5, 0.4, 0.6, "Where the rider stands, as a share of the wheelbase from the rear axle")
    stray: float = number(250, "mm", 0, 500, "How far the rider may move from there, each way, for the tyres' loads")
    centre_height: float = number(1000, "mm", 500, 1300, "Height of the rider's centre of mass above the belt")
    push: float = number(100, "N", 10, 600, "Steady push on the belt, leaning on the handlebar")
    power: float = number(150, "W", 30, 500, "Power that the rider can keep up")
    start_factor: float = factor(1.2, 1, 3, "Least force on the belt over what it takes to start on the level")
    drag_area: float = number(0.7, "", 0.2, 1.5, "Drag coefficient times frontal area, standing, in m2", AREA)
    walking_speed: float = number(5, "km/h", 1, 15, "Greatest speed on the belt")
    bar_share: float = factor(0.5, 0, 1, "Share of the rider's braking load that goes into the handlebar")


class Motor(Section):
    power: float = number(350, "W", 100, 3000, "Rated power")
    speed: float = number(390, "rpm", 100, 1000, "Rated speed")
    service_factor: float = factor(1.2, 0.8, 3, "Design power over rated power")
    mass: float = number(2.5, "kg", 1, 15, "Mass; a stronger motor weighs more, so enter your own")
    diameter: float = number(160, "mm", 120, 240, "Diameter of the circle of spoke holes")
    overload: float = factor(2, 1, 5, "Greatest torque that its controller allows, over the rated torque")
    flats: Sized[float] = sized(">= 10 mm", Number("mm", 8, 30), "Across the flats of its axle")
    thread: float = number(34.925, "mm", 30, 60, "Its thread for a freewheel: 1.375 in, with 24 threads to the inch")
    nut_torque: Sized[float] = sized(">= 40 N*m", Number("N*mm", 10_000, 200_000), "Torque on the nuts of its axle")


class Battery(Section):
    mass: float = number(9, "kg", 1, 30, "Mass")
    length: float = number(262, "mm", 180, 400, "Length, all of it behind the rear axle")
    height: float = number(130, "mm", 50, 250, "Height")
    controller_mass: float = number(0.4, "kg", 0.1, 3, "Mass of the motor's controller")
    voltage: float = number(48, "", 24, 72, "Nominal voltage of battery, controller and motor, in V")
    strap_rating: float = number(1250, "N", 200, 10_000, "Load that a strap round it is rated for")


class Wheels(LacingKeys):
    rear: TyreSize = key("47-406", LacedTyre(), "Rear tyre")
    front: TyreSize = key("54-559", LacedTyre(), "Front tyre")
    mass: float = number(1.6, "kg", 0.5, 5, "Mass of one rim with its spokes, hub, axle and brake")
    clearance: float = number(20, "mm", 10, 60, "Gap between a tyre and the frame")
    rolling: float = factor(0.01, 0.002, 0.05, "Rolling resistance, as a share of the load")
    grip: float = factor(0.7, 0.3, 1.1, "Friction between a tyre and a dry road")


class Frame(Section):
    wheelbase: float = number(1695, "mm", 1400, 2400, "Wheelbase")
    width: float = number(559, "mm", 420, 900, "Width over the rails")
    mass: float = number(45, "kg", 0, 200, "Mass without motor and battery; the estimate is used if it is larger")
    fittings: float = number(12, "kg", 0, 40, "Allowance in that estimate for plates, bolts and controls")
    material: Material = key("mild steel", MadeOf("steel"), "Material of the frame and fork")
    rail: Sized[TubeSize] = sized(">= 51x38x3", BOX, "Side rails, rear cross member and stays")
    neck: Sized[TubeSize] = sized(">= 51x38x3", BOX, "Tube that rises to the head")
    cross_tube: Sized[TubeSize] = sized(">= 60.3x3.2", ROUND, "Front cross tube")
    brace: Sized[TubeSize] = sized(">= 25.4x2", ROUND, "Braces from the rails up to the neck")
    rack: Sized[TubeSize] = sized(">= 20x20x1.5", BOX, "Battery rack")
    dropout: Sized[float] = sized(">= 8 mm", Number("mm", 3, 16), "Thickness of the dropouts")
    deflection_limit: float = factor(0.004, 0.0005, 0.02, "Greatest sag under the rider, as a share of the wheelbase")
    ground_clearance: float = number(100, "mm", 0, 300, "Least height of anything between the wheels")


class Loads(Section):
    standing_factor: float = factor(3, 1, 10, "Factor on yield, standing")
    bump: float = in_g(2, 1, 6, "Vertical load over a bump")
    braking: float = in_g(0.5, 0.1, 0.7, "Deceleration")
    side: float = factor(0.2, 0, 0.7, "Side load at both tyres in a swerve, as a share of their load")
    dynamic_factor: float = factor(1.5, 1, 10, "Factor on yield, over a bump, braking and swerving")


class Treadmill(Section):
    roller: TubeSize = key("60.3x3.2", ROUND, "Tube of the two end rollers")
    incline: Sized[float] = sized("auto", Number("deg", 0, 15), "Slope of the deck, up which the rider walks")
    drag: float = number(10, "N", 0, 100, "Force that turns the empty belt")
    efficiency: float = factor(0.92, 0.5, 1, "Efficiency of the gears and chain")
    belt_thickness: float = number(2, "mm", 1, 5, "Belt thickness")
    belt_mass: float = number(2.5, "kg", 0.5, 8, "Mass of a square metre of belt", MASS_PER_AREA)
    tension: float = number(300, "N", 50, 2000, "Least tension in each run of the belt; more if it would slip")
    greatest_tension: float = number(1500, "N", 100, 5000, "Tension that the belt is rated for")
    belt_stiffness: float = number(8, "N/mm", 2, 20, "Tension per width that stretches the belt by 1 %")
    slip_factor: float = factor(1.2, 1, 3, "Least grip of the belt on its roller, over the force on it")
    take_up: float = number(8, "mm", 4, 15, "Travel of the front roller each way")
    friction: float = factor(0.25, 0.05, 1, "Friction between belt and roller")
    least_length: float = number(700, "mm", 300, 1500, "Roller centres that a stride needs (advice)")
    board: Sized[float] = sized(">= 18 mm", Number("mm", 9, 36), "Thickness of the two foot boards")
    board_width: float = number(80, "mm", 70, 120, "Their width")
    board_material: Material = key("birch plywood", MadeOf("wood"), "Board material")
    board_spread: float = number(100, "mm", 50, 600, "Length of board that shares the load of one foot")
    board_deflection_limit: float = factor(0.01, 0.001, 0.05, "Greatest sag of the board, as a share of its span")


class Idlers(Section):
    tube: TubeSize = key("50x1.5", ROUND, "Tube")
    axle: Sized[float] = sized(">= 12 mm", Number("mm", 8, 20), "Axle")
    rating: float = number(2000, "N", 300, 10_000, "Load that one is rated for, at its length")
    sharing: float = factor(2, 1, 4, "How many share the load of one foot")
    friction: float = factor(0.02, 0.005, 0.1, "Their drag on the belt, as a share of the rider's weight")
    gap: float = number(4, "mm", 2, 15, "Least gap between two")


class RollerAxle(ShaftKeys):
    diameter: Sized[float] = sized(">= 17 mm", Bore(), "Diameter at its bearings")
    bearing: Sized[Bearing] = sized("auto", Stock(Bearing), "Bearing")


class InputShaft(AxleKeys):
    spacing: float = number(135, "mm", 135, 200, "Distance between the dropouts' inner faces")
    cb: float = factor(1.2, 1, 2.3, "Cb, the allowance for bending in the rule for torsion alone")


class CounterShaft(TurningShaftKeys):
    diameter: Sized[float] = sized(">= 12 mm", Bore(), "Diameter at its bearings")
    bearing: Sized[Bearing] = sized(">= 6201", Stock(Bearing), "Bearing")


class ChainInputs(ChainKeys):
    wheel_teeth: int = count(28, 12, 60, "Teeth on the hub's sprocket")
    freewheel_teeth: int = count(15, 11, 30, "Teeth on the freewheel")
    target_centres: float = number(397, "mm", 300, 700, "Centres to aim at; more if the rear tyre needs it")
    adjustment: float = number(8, "mm", 2, 20, "Travel of the rear axle each way")


class Gears(Section):
    teeth: int = count(38, 20, 80, "Teeth on the counter shaft's gear")
    roller_teeth: Sized[int] = sized("auto", Count(20, 200), "Teeth on the roller's gear")
    module: Sized[float] = sized(">= 2 mm", Number("mm", 1, 6), "Module")
    face: Sized[float] = sized(">= 12 mm", Number("mm", 4, 70), "Face width")
    widest_face: float = factor(14, 6, 25, "Greatest face width, in modules")
    shift: float = factor(0, -0.5, 0.5, "Profile shift of the counter shaft's gear; the roller's takes the opposite")
    backlash: float = number(0.15, "mm", 0.05, 0.6, "Backlash along the pitch circle")
    clearance: float = number(5, "mm", 3, 30, "Gap between the freewheel's chain and the belt or frame")
    material: Material = key("FC30", MadeOf("cast iron", "steel"), "Material of the counter shaft's gear")
    bending_limit: float | None = key(
        127.5, OrAuto(Number("MPa", 20, 800)), "Its allowable root stress: 13 kgf/mm2; auto is the material's"
    )
    roller_material: Material = key("ST52", MadeOf("steel"), "Material of the roller's gear, which is welded on")
    roller_bending_limit: float | None = key("auto", OrAuto(Number("MPa", 20, 800)), "Its allowable root stress")
    contact_limit: float | None = key(350, OrAuto(Number("MPa", 100, 2000)), "Allowable contact stress")
    application_factor: float = factor(1, 1, 2.5, "KA, on top of the motor's service factor")
    face_load_factor: float = factor(1.5, 1, 3, "Face and transverse load factors together")
    grade: int = count(9, 5, 11, "ISO 1328 accuracy grade")
    slip_margin: float = factor(1.2, 1, 2, "Setting of the torque limiter in the gear, over the rider's torque")
    least_contact_ratio: float = factor(1.2, 1, 2, "Least contact ratio")
    least_tip: float = factor(0.25, 0.1, 1, "Least tip thickness, in modules")


class Inputs(Design):
    """A treadmill bicycle with a hub motor: the rider walks on a belt between the wheels."""

    machine = "helicle"

    rider: Rider = table("Who walks on it")
    motor: Motor = table("The bought hub motor")
    battery: Battery = table("The bought battery and controller")
    wheels: Wheels = table("Tyres and wheels")
    frame: Frame = table("The welded frame")
    loads: Loads = table("The frame's load cases")
    weld: WeldKeys = table("Fillet welds")
    fatigue: FatigueKeys = table("The life that the welded joints must last")
    bolts: FixingKeys = table("Bolts and screws")
    fork: ForkKeys = table("The fork and head")
    handlebar: HandlebarKeys = table("The handlebar")
    treadmill: Treadmill = table("Belt, end rollers and foot boards")
    idlers: Idlers = table("The bought conveyor rollers under the belt")
    roller_axle: RollerAxle = table("The fixed axle in each end roller", km=1.5, deflection_limit=0.002)
    gears: Gears = table("The spur pair from the rear roller to the counter shaft")
    counter_shaft: CounterShaft = table("The shaft from the gear to the freewheel", material="S35C-D", kt=2)
    key: KeyKeys = table("The counter shaft's keys", least_length=1.5)
    chain: ChainInputs = table("The chain from the freewheel to the rear hub", type=">= 50")
    input_shaft: InputShaft = table("The hub motor's own axle, as it must be bought", diameter=">= 15 mm", km=1.5)
    front_axle: FrontAxleKeys = table("The front wheel's fixed axle")
    bearings: BearingKeys = table("Every ball bearing")
    rear_brake: MountedBrakeKeys = table("The bought rear disc brake", **REAR_MOUNT)
    front_brake: MountedBrakeKeys = table("The bought front disc brake")

    @property
    def front_keys(self) -> FrontKeys:
        return FrontKeys(self.fork, self.handlebar, self.front_axle, self.front_brake)

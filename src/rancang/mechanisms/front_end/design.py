"""The keys of a front end."""

from dataclasses import dataclass

from rancang.elements.brake import MountedBrakeKeys
from rancang.inputs.readers import Hollow, MadeOf, Sized, Stock
from rancang.inputs.schema import Section, factor, key, number, sized
from rancang.mechanisms.hub.sizing import AxleKeys
from rancang.stock.rows import Bearing, Material
from rancang.stock.tubes import TubeSize

BOX, ROUND = Hollow("rectangular"), Hollow("round")


class ForkKeys(Section):
    head_angle: float = number(70, "deg", 64, 76, "Steering axis from the horizontal")
    offset: float = number(45, "mm", 30, 70, "Front axle ahead of the steering axis")
    head_length: float = number(160, "mm", 140, 260, "Length of the head tube")
    lock: float = number(35, "deg", 5, 60, "Steering to each side that must be free")
    blade: Sized[TubeSize] = sized(">= 51x38x3", BOX, "Blades")
    crown: Sized[TubeSize] = sized(">= 51x38x3", BOX, "Crown, lying on its broad side")
    steerer: Sized[TubeSize] = sized("auto", ROUND, "Steerer, turned from bar: a bearing's bore, and the wall left")
    stem: Sized[TubeSize] = sized(">= 30x2", ROUND, "Stem, which fits over the top of the steerer")
    bearing: Sized[Bearing] = sized("auto", Stock(Bearing), "Head bearings")


class HandlebarKeys(Section):
    height: float = number(1050, "mm", 900, 1300, "Height above what the rider stands on")
    width: float = number(620, "mm", 520, 800, "Width over the grips")
    setback: float = number(120, "mm", 100, 260, "Grips behind the stem")
    tube: Sized[TubeSize] = sized(">= 22.2x2", ROUND, "Tube; bicycle controls fit 22.2 mm")
    material: Material = key("AISI 4130", MadeOf("steel"), "Material of the bar, which is bent but not welded")
    lean: float = factor(0.3, 0.05, 1, "Share of the rider's weight that leans on the grips")
    pull: float = factor(0.3, 0.05, 1, "Pull on the grips, backwards or upwards, as a share of the rider's weight")
    twist: float = number(50_000, "N*mm", 10_000, 200_000, "Torque of the hands about the steering axis")
    grip_bond: float = number(0.2, "MPa", 0.01, 5, "Shear strength of the glue under a grip")


class FrontAxleKeys(AxleKeys):
    km: float = factor(1.5, 1, 3, "Km, the shock and fatigue factor on bending")
    clamp: float = number(8000, "N", 1000, 30_000, "Force with which the nut clamps the dropouts and the inner rings")


@dataclass(frozen=True)
class FrontKeys:
    """A design's tables fork, handlebar, front_axle and front_brake."""

    fork: ForkKeys
    handlebar: HandlebarKeys
    axle: FrontAxleKeys
    brake: MountedBrakeKeys

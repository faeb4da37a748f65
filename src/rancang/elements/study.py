"""A finite element study of one part: named faces, with what holds and loads them. All is in the part's own frame."""

from dataclasses import dataclass

from rancang.elements.frame_model import ZERO
from rancang.geometry.space import Point
from rancang.stock.rows import Material
from rancang.working.records import Check

EVERY_WAY = "DX DY DZ RX RY RZ"
EVERYWHERE = 1e5  # a patch's size, along an axis that does not limit it


@dataclass(frozen=True)
class Band:
    """What lies on a cylinder between two points of its axis: a seat, or the wall of a hole."""

    diameter: float
    start: Point
    end: Point


@dataclass(frozen=True)
class Patch:
    """What lies in a box and faces one way."""

    centre: Point
    size: Point
    facing: Point


@dataclass(frozen=True)
class Face:
    name: str
    areas: tuple[Band | Patch, ...]


@dataclass(frozen=True)
class Support:
    """It holds the face's average motion in these freedoms, so the face may still stretch and warp."""

    face: Face
    held: str = EVERY_WAY


@dataclass(frozen=True)
class Push:
    """The force acts through `at`, or else the face's middle. One that `bears` presses as a pin does in its hole."""

    face: Face
    force: Point
    moment: Point = ZERO
    at: Point | None = None
    bears: bool = False


@dataclass(frozen=True)
class HandFigure:
    """A von Mises stress by formula, and where and how it was found."""

    stress: float
    method: str


@dataclass(frozen=True)
class Study:
    """`part` is its label's name. It passes with `factor` on yield; `case` says what the loads are."""

    part: str
    case: str
    material: Material
    factor: float
    supports: tuple[Support, ...]
    pushes: tuple[Push, ...]
    hand: HandFigure
    remedy: str


def face(name: str, *areas: Band | Patch) -> Face:
    return Face(name, areas)


def round_z(diameter: float, start: float, end: float, centre: complex = 0j) -> Band:
    return Band(diameter, (centre.real, centre.imag, start), (centre.real, centre.imag, end))


def figure_from(check: Check) -> HandFigure:
    return HandFigure(check.demand, f"{check.id}: {check.title[0].lower()}{check.title[1:]}")

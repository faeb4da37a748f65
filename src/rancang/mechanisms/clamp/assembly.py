"""Two-piece clamps for round tube, with four bolts."""

from rancang.geometry.outline import circle, rectangle
from rancang.geometry.space import Placement, frame
from rancang.mechanisms.bolting.assembly import bolt_through, screw_into
from rancang.model.part import DARK_STEEL
from rancang.model.tree import Group
from rancang.solids.plate import Plate, cut_plate
from rancang.solids.turned import Drilling
from rancang.stock.catalogue import Catalogue
from rancang.stock.rows import Material

BOLT = 6
HALF_GAP = 1.0  # each half stops this short of the tube's centre, so that the bolts pinch it
BACK = 5.0  # of metal behind the tube


def _bolt_spots(diameter: float, length: float) -> list[complex]:
    return [complex(along * (length / 2 - 9), across * (diameter / 2 + 5)) for along in (-1, 1) for across in (-1, 1)]


def _half(
    name: str, description: str, diameter: float, length: float, height: float, hole: float, material: Material
) -> Plate:
    """Its split face is on z = 0, and the tube runs along x. `height` is from the tube's centre to its back."""
    return cut_plate(
        name,
        description,
        material,
        rectangle(length, diameter + 22, corner=4),
        height - HALF_GAP,
        holes=tuple(circle(hole, spot) for spot in _bolt_spots(diameter, length)),
        drillings=(Drilling(diameter, (-length, 0, -HALF_GAP), (length, 0, -HALF_GAP)),),
        colour=DARK_STEEL,
    )


def clamp_tubes(
    group: Group, name: str, diameter: float, length: float, material: Material, stock: Catalogue, centre: Placement
) -> None:
    """Two equal halves round a tube along the placement's z, bolted along its x."""
    thread, height = stock.thread(BOLT), round(diameter / 2 + BACK)
    half = _half(
        f"{name}_half",
        f"Half of the {name.replace('_', ' ')}",
        diameter,
        length,
        height,
        thread.clearance_hole,
        material,
    )
    split = centre @ frame((0, 0, 0), (1, 0, 0), (0, 0, 1))
    for way in (1, -1):
        group.add(half, split.facing(way).moved(z=HALF_GAP))
    for spot in _bolt_spots(diameter, length):
        bolt_through(group, thread, split.at(spot, height), 2 * height)


def saddle_clamp(
    group: Group,
    name: str,
    diameter: float,
    length: float,
    height: float,
    material: Material,
    stock: Catalogue,
    centre: Placement,
) -> None:
    """A tapped saddle, `height` deep, under a tube along the placement's x; and a cap screwed down on it."""
    thread, cap_height, words = stock.thread(BOLT), round(diameter / 2 + BACK), name.replace("_", " ")
    saddle = _half(
        f"{name}_saddle", f"Saddle of the {words}, tapped {thread}", diameter, length, height, thread.diameter, material
    )
    cap = _half(f"{name}_cap", f"Cap of the {words}", diameter, length, cap_height, thread.clearance_hole, material)
    group.add(saddle, centre.facing(-1).moved(z=HALF_GAP))
    group.add(cap, centre.moved(z=HALF_GAP))
    for spot in _bolt_spots(diameter, length):
        screw_into(group, thread, centre.at(spot, cap_height), cap_height + HALF_GAP, height - 2 * HALF_GAP)

"""Where bearings sit on a part, as the assembly shows, and the fits that they ask for."""

from collections.abc import Sequence
from dataclasses import dataclass

from rancang.elements.fits import SIZES, deviations
from rancang.export.items import Item
from rancang.export.shop.paper import figure
from rancang.model.tree import Model
from rancang.solids.bearing import BallBearing
from rancang.stock.rows import Bearing


@dataclass(frozen=True)
class BearingSeat:
    """In the part's own frame, along its z."""

    bearing: Bearing
    centre: complex
    middle: float


def bearing_seats(item: Item, model: Model) -> list[BearingSeat]:
    found = []
    for instance in item.instances:
        local = instance.placement.inverse()
        for each in model.instances:
            if isinstance(each.part, BallBearing) and abs((seen := local @ each.placement).matrix[2, 2]) > 0.9999:
                x, y, z = seen.point(z=each.part.size.width / 2)
                found.append(BearingSeat(each.part.size, complex(x, y), z))
    return found


def with_fit(
    diameter: float,
    span: tuple[float, float],
    seats: Sequence[BearingSeat],
    usual: str,
    fit: str = "",
    centre: complex = 0j,
) -> str:
    """`fit` is the part's own. Without it, a bearing's seat gets the `usual` one, in capitals for a bore."""
    here = (seat.bearing for seat in seats if abs(seat.centre - centre) < 0.01 and span[0] < seat.middle < span[1])
    held = next((b for b in here if abs((b.outside if usual.isupper() else b.bore) - diameter) < 0.01), None)
    fit, text = fit or (usual if held else ""), f"Ø{figure(diameter)}"
    if fit and diameter <= SIZES[-1]:
        limits = "/".join(f"{limit:+.3f}".replace("-", "−") if limit else "0" for limit in deviations(diameter, fit))
        text += f" {fit} ({limits})"
    return f"{text} for {held}" if held else text

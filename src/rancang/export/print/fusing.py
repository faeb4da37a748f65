"""Parts as they print, placed in the model."""

from collections.abc import Iterator
from dataclasses import dataclass

from manifold3d import Manifold

from rancang.export.print.pieces import moved
from rancang.geometry.space import Array
from rancang.model.grain import LEFT_OUT, Grain, Printed
from rancang.model.part import Part
from rancang.model.placed import Placed
from rancang.model.tree import Model
from rancang.solids.store import Store

SMALLEST_FASTENER = 4.0  # walls across; a smaller one would print as a pimple


@dataclass(frozen=True)
class Miniature:
    """One instance of a part in the model. `centre` is the middle of its box."""

    item: Placed
    body: Manifold
    centre: Array
    change: str


def miniatures(model: Model, store: Store, scale: float, wall: float) -> Iterator[Miniature]:
    grain = Grain(wall / scale)

    def shape(part: Part) -> Printed:
        low, high = store[part].mesh.bounds
        if part.label.fastener and sorted(high - low)[1] < SMALLEST_FASTENER * grain.wall:
            return Printed(Manifold(), LEFT_OUT)
        printed = part.printed(grain)
        return Printed(printed.body.scale((scale,) * 3), printed.change)

    shapes = {part: shape(part) for part in model.names}
    for item in model.instances:
        printed, centre = shapes[item.part], item.placement.apply(store[item.part].mesh.bounds.mean(axis=0))
        yield Miniature(item, moved(printed.body, item.placement.scaled(scale)), scale * centre, printed.change)

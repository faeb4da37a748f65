"""What every exporter is given."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from rancang.export.items import Item, items_of
from rancang.helper import Offer
from rancang.inputs.design import Design
from rancang.sizing.sheet import Sheet
from rancang.solids.model import Model
from rancang.solids.store import Store


@dataclass(frozen=True)
class Product:
    design: Design
    sheet: Sheet
    model: Model
    store: Store
    # The same model again, for another process: one that is assembled holds functions that cannot be sent.
    assemble: Callable[[], Model] | None = None
    kit: Offer[Sheet] | None = None

    @property
    def name(self) -> str:
        return self.model.root.name

    @cached_property
    def items(self) -> list[Item]:
        return items_of(self.model)

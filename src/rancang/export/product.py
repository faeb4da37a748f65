"""What every exporter is given."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from rancang.export.items import Item, items_of
from rancang.inputs.design import Design
from rancang.model.part import Part
from rancang.model.tree import Model
from rancang.solids.store import Store
from rancang.working.sheet import Sheet


@dataclass(frozen=True)
class Product:
    """`assemble` gives the model, and `broken` are those of its parts that could not be built."""

    design: Design
    sheet: Sheet
    store: Store
    assemble: Callable[[], Model]
    broken: frozenset[Part]
    assembled: Model | None = None

    def __reduce__(self) -> tuple[object, ...]:
        """A model and a sheet's diagrams hold functions that cannot be sent to another process."""
        return Product, (self.design, self.sheet.results(), self.store, self.assemble, self.broken)

    @cached_property
    def model(self) -> Model:
        whole = self.assembled or self.assemble()
        return whole.without(self.broken) if self.broken else whole

    @property
    def name(self) -> str:
        return self.model.root.name

    @cached_property
    def items(self) -> list[Item]:
        return items_of(self.model)

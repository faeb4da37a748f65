"""What every exporter is given."""

from dataclasses import dataclass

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

    @property
    def name(self) -> str:
        return self.model.root.name

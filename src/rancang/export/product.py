"""What every exporter is given."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from rancang.export.items import Item, items_of
from rancang.inputs.design import Design
from rancang.sizing.sheet import Sheet
from rancang.solids.model import Model
from rancang.solids.store import Store

if TYPE_CHECKING:
    from rancang.kit.pieces import Kit


@dataclass(frozen=True)
class Product:
    design: Design
    sheet: Sheet
    model: Model
    store: Store

    @property
    def name(self) -> str:
        return self.model.root.name

    @cached_property
    def items(self) -> list[Item]:
        return items_of(self.model)

    @cached_property
    def kit(self) -> "Kit":
        """Made when first asked for, which also puts its checks on the sheet."""
        from rancang.kit.checks import check_kit
        from rancang.kit.make import make_kit

        kit = make_kit(self.model, self.store, self.design.print)
        check_kit(self.sheet.section("print", "Checks on the print kit"), kit, self.model.kit)
        return kit

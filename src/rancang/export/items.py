"""The lines of the bill of materials, whose numbers the drawings use."""

from dataclasses import dataclass

from rancang.model.part import Part
from rancang.model.placed import Placed
from rancang.model.tree import Model


@dataclass(frozen=True, eq=False)
class Item:
    number: int
    name: str
    part: Part
    existing: bool
    instances: tuple[Placed, ...]

    @property
    def source(self) -> str:
        return "donor" if self.existing else "buy" if self.part.label.bought else "make"


def items_of(model: Model) -> list[Item]:
    """One for each distinct part, and another at the end if the donor has it too."""
    lines: dict[tuple[bool, Part], list[Placed]] = {}
    for each in sorted(model.instances, key=lambda each: each.existing):
        lines.setdefault((each.existing, each.part), []).append(each)
    return [
        Item(number, model.names[part], part, existing, tuple(instances))
        for number, ((existing, part), instances) in enumerate(lines.items(), 1)
    ]

"""Parts of one thickness."""

from dataclasses import dataclass

from rancang.geometry.outline import Outline
from rancang.inputs.stock import Material
from rancang.solids.grain import Grain, Printed
from rancang.solids.kernel import Solid, cut, extrude
from rancang.solids.part import PAINT, Colour, Part, from_plate
from rancang.solids.turned import Drilling


@dataclass(frozen=True)
class Plate(Part):
    """From z = 0 up. Holes lie inside the outline; notches may break through its edge.

    A `coped` plate is cut to fit against tubes, and what that cuts off is waste.
    """

    outline: Outline
    thickness: float
    holes: tuple[Outline, ...] = ()
    notches: tuple[Outline, ...] = ()
    drillings: tuple[Drilling, ...] = ()
    coped: bool = False

    def build(self) -> Solid:
        tools = [extrude(notch, -1, self.thickness + 1) for notch in self.notches]
        tools += [drilling.tool() for drilling in self.drillings]
        return cut(extrude(self.outline, 0, self.thickness, self.holes), tools, drop_offcuts=self.coped)

    def printed(self, grain: Grain) -> Printed:
        return grain.slab(self.outline, 0, self.thickness, self.holes)


def cut_plate(
    name: str,
    description: str,
    material: Material,
    outline: Outline,
    thickness: float,
    *,
    holes: tuple[Outline, ...] = (),
    notches: tuple[Outline, ...] = (),
    drillings: tuple[Drilling, ...] = (),
    colour: Colour = PAINT,
) -> Plate:
    """A plate that is made, with the blank that it needs."""
    width, height = outline.size
    label = from_plate(name, description, material, thickness, width * height, colour)
    return Plate(outline, thickness, holes, notches, drillings, label=label)

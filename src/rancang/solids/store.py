"""Each distinct part is built, checked, measured and meshed once."""

from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass

from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps

from rancang.geometry.space import Point
from rancang.solids.helper import shared_out
from rancang.solids.kernel import Solid, SolidError
from rancang.solids.mesh import Mesh, mesh_of
from rancang.solids.part import Part


@dataclass(frozen=True, eq=False)
class Built:
    solid: Solid
    mesh: Mesh
    volume: float
    centre: Point
    mass: float
    symmetry: int


def build_part(part: Part) -> Built:
    """Raises SolidError unless the part is one valid solid with a closed mesh."""
    try:
        solid = part.build()
    except SolidError:
        raise
    except Exception as error:  # the kernel's own exceptions share no base class
        raise SolidError(f"the kernel refused it ({str(error) or type(error).__name__})") from error
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(solid.wrapped, properties)
    volume = properties.Mass()
    if volume <= 0 or not solid.isValid():
        raise SolidError("it is not a valid solid")
    mesh = mesh_of(solid, volume, part.own_mesh())
    label = part.label
    mass = label.density * volume * 1e-9 if label.mass is None else label.mass
    return Built(solid, mesh, volume, properties.CentreOfMass().Coord(), mass, part.symmetry)


def _attempt(part: Part) -> Built | SolidError:
    try:
        return build_part(part)
    except SolidError as error:
        return error


class Store:
    """`helper` is a second process, which those who have slow work on these parts may share it with."""

    def __init__(self, helper: Executor | None = None) -> None:
        self.helper = helper
        self._built: dict[Part, Built] = {}

    def build_all(self, parts: Sequence[Part]) -> Iterator[tuple[Part, SolidError | None]]:
        """Yields each part once it is built, with the reason if it could not be."""
        for part, result in shared_out(_attempt, parts, self.helper):
            if isinstance(result, Built):
                self._built[part] = result
            yield part, result if isinstance(result, SolidError) else None

    def __getitem__(self, part: Part) -> Built:
        found = self._built.get(part)
        if found is None:
            found = self._built[part] = build_part(part)
        return found

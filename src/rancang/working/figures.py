"""The data behind a calculation's diagrams. Drawing them is the report's job."""

from collections.abc import Sequence
from dataclasses import dataclass

from rancang.geometry.outline import Outline
from rancang.geometry.space import Array


@dataclass(frozen=True)
class Curve:
    name: str
    x: Sequence[float] | Array
    y: Sequence[float] | Array


@dataclass(frozen=True)
class Panel:
    quantity: str
    unit: str
    curves: tuple[Curve, ...]


@dataclass(frozen=True)
class Chart:
    """Panels stacked over one x axis, with named positions marked on it."""

    title: str
    quantity: str
    unit: str
    panels: tuple[Panel, ...]
    marks: tuple[tuple[str, float], ...] = ()


@dataclass(frozen=True)
class Strand:
    """A length of a frame: points along it, how far each moves, and its utilisation, if it is checked."""

    points: Array
    displacements: Array
    utilisation: float | None


@dataclass(frozen=True)
class FramePicture:
    title: str
    strands: tuple[Strand, ...]


@dataclass(frozen=True)
class Sketch:
    """Named outlines and thin guide lines, to scale, seen through a window given by two corners."""

    title: str
    shapes: tuple[tuple[str, Outline], ...]
    guides: tuple[tuple[str, Sequence[complex]], ...] = ()
    window: tuple[complex, complex] | None = None


@dataclass(frozen=True)
class Table:
    """Each column has a heading and a unit."""

    title: str
    columns: tuple[tuple[str, str], ...]
    rows: tuple[tuple[str | float, ...], ...]


Figure = Chart | FramePicture | Sketch

"""The keys of the print kit, which every machine has."""

from dataclasses import dataclass

from rancang.inputs.readers import Number, OrAuto, Reader, Word, Written
from rancang.inputs.schema import Section, key
from rancang.stock.catalogue import Catalogue
from rancang.text.errors import InputError, quoted
from rancang.text.quantities import read_dimensions, read_scale

SMALLEST_SCALE = 1 / 1000
BED_SIDES = (30, 2000)

Bed = tuple[float, float, float]


@dataclass(frozen=True)
class Process:
    """Printer makers' rules of thumb, in mm: the least wall, gap beside a moving part, pin and gear module."""

    wall: float
    clearance: float
    pin: float
    module: float


PROCESSES = {"fdm": Process(0.8, 0.4, 3.0, 1.5), "resin": Process(0.5, 0.3, 1.5, 1.0)}


def scale_text(scale: float) -> str:
    return f"1:{1 / scale:.10g}"


class Scale(Reader):
    def read(self, typed: object, catalogue: Catalogue) -> float:
        scale = read_scale(typed)
        if not SMALLEST_SCALE <= scale <= 1:
            raise InputError(f"{quoted(typed)} is out of range; it takes {self.accepts()}")
        return 1 / float(f"{1 / scale:.10g}")

    def write(self, value: float) -> Written:
        return scale_text(value)

    def accepts(self) -> str:
        return f"1:1 to {scale_text(SMALLEST_SCALE)}"


class BedSize(Reader):
    def read(self, typed: object, catalogue: Catalogue) -> tuple[float, ...]:
        sides = read_dimensions("x".join(map(str, typed)) if isinstance(typed, list | tuple) else typed)
        if len(sides) != 3 or not all(BED_SIDES[0] <= side <= BED_SIDES[1] for side in sides):
            raise InputError(f"{quoted(typed)} is not a printer's size; type {self.accepts()}")
        return tuple(sides)

    def write(self, value: Bed) -> Written:
        return "x".join(f"{side:.10g}" for side in value)

    def accepts(self) -> str:
        return f"width x depth x height, each {BED_SIDES[0]} to {BED_SIDES[1]} mm"


class PrintKeys(Section):
    scale: float | None = key(
        "auto", OrAuto(Scale()), "Such as 1:10; auto is the largest usual scale that fits the bed"
    )
    process: str = key("fdm", Word(*PROCESSES), "fdm or resin")
    wall: float | None = key("auto", OrAuto(Number("mm", 0.3, 4)), "Least wall; auto is 0.8 mm for fdm, 0.5 for resin")
    clearance: float | None = key(
        "auto", OrAuto(Number("mm", 0.05, 1.5)), "Gap round a moving piece; auto is 0.4 mm for fdm, 0.3 for resin"
    )
    bed: Bed = key("220x220x250", BedSize(), "The printer's width, depth and height, in mm")

    @property
    def limits(self) -> Process:
        usual = PROCESSES[self.process]
        wall = self.wall or usual.wall
        return Process(wall, self.clearance or usual.clearance, max(usual.pin, 2 * wall), usual.module)

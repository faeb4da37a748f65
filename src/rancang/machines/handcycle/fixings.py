"""What sizing hands over for the handcycle's joints."""

from dataclasses import dataclass, field

from rancang.elements.fixing import SizedBolts, SizedWeld, among
from rancang.mechanisms.wheel.sizing import WheelFixings


@dataclass(frozen=True)
class CentringSpring:
    """An extension spring. `diameter` is its coil's mean, and `length` is inside its hooks when it pulls `force`."""

    wire: float
    diameter: float
    coils: int
    length: float
    force: float
    rate: float

    @property
    def stretch(self) -> float:
        return self.force / self.rate


@dataclass
class Fixings:
    """Welds, bolts and wheels are listed under the id of the sheet that sized them, and tubes' welds by their role."""

    welds: dict[str, SizedWeld] = field(default_factory=dict)
    bolts: dict[str, SizedBolts] = field(default_factory=dict)
    wheels: dict[str, WheelFixings] = field(default_factory=dict)
    spring: CentringSpring | None = None
    check_ids: tuple[str, ...] = ()

    def checks(self, *starts: str) -> tuple[str, ...]:
        """Those whose ids start so."""
        return among(self.check_ids, *starts)

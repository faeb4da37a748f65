"""A two-bolt flange housing, proportioned from its bearing."""

from dataclasses import dataclass

from rancang.stock.catalogue import Catalogue
from rancang.stock.rows import Bearing, Thread

WALL = 5.0
LIP = 3.0
END_FLOAT = 0.5


@dataclass(frozen=True)
class FlangeHousing:
    """It bolts to a plate. The bearing goes in from that side and rests against a lip on the other."""

    bearing: Bearing
    bolt: Thread

    @property
    def diameter(self) -> float:
        return self.bearing.outside + 2 * WALL

    @property
    def thickness(self) -> float:
        return END_FLOAT + self.bearing.width + LIP

    @property
    def bolt_radius(self) -> float:
        return self.bearing.outside / 2 + self.bolt.diameter + 2

    @property
    def ear_radius(self) -> float:
        return self.bolt.diameter + 1

    @property
    def reach(self) -> float:
        return self.bolt_radius + self.ear_radius


def housing_for(stock: Catalogue, bearing: Bearing) -> FlangeHousing:
    return FlangeHousing(bearing, stock.thread(6 if bearing.bore < 20 else 8))

"""A groove round a drum that moves a pin to and fro. Angles are the drum's, in degrees; positions run along it."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

# Shares of a step. A pin that goes back to the middle does so first, so that one gear is out before the next is in.
LEAVING, ARRIVING = (0.09, 0.56), (0.44, 0.91)

Corner = tuple[float, float]


@dataclass(frozen=True)
class CamGroove:
    """`stations` are the pin's offsets from `middle` at even steps round the drum. An open groove ends at the last."""

    middle: float
    stations: tuple[float, ...]
    floor: float  # radius
    width: float
    closed: bool = True

    @property
    def step(self) -> float:
        return 360 / len(self.stations)

    @property
    def path(self) -> list[Corner]:
        """The path of the pin's centre, from the first station on."""
        visited = self.stations + self.stations[:1] if self.closed else self.stations
        corners = [(0.0, visited[0])]
        for number, (before, after) in enumerate(pairwise(visited)):
            if before != after:
                start, end = LEAVING if before else ARRIVING
                corners += [((number + start) * self.step, before), ((number + end) * self.step, after)]
        corners.append(((len(visited) - 1) * self.step, visited[-1]))
        return [(angle, self.middle + offset) for angle, offset in corners]

    def position(self, angle: float) -> float:
        return float(np.interp(angle % 360, *np.array(self.path).T))

    @property
    def pressure_angle(self) -> float:
        """The steepest, which is at the floor."""
        slopes = (abs(b[1] - a[1]) / (math.radians(b[0] - a[0]) * self.floor) for a, b in pairwise(self.path))
        return math.degrees(math.atan(max(slopes)))

    def wall(self, side: int) -> list[Corner]:
        """The path moved half a width sideways, on the floor unrolled. An open groove runs on past its end stations."""
        arc = math.radians(self.floor)
        points = [complex(angle * arc, position) for angle, position in self.path]
        if not self.closed:
            points[0] -= self.width / 2
            points[-1] += self.width / 2
        normals = [1j * (b - a) / abs(b - a) for a, b in pairwise(points)]
        mitres = [(a + b) / (1 + (a * b.conjugate()).real) for a, b in pairwise([normals[0], *normals, normals[-1]])]
        moved = (spot + side * self.width / 2 * mitre for spot, mitre in zip(points, mitres, strict=True))
        return [(spot.real / arc, spot.imag) for spot in moved]

    def sections(self, finest: float) -> list[tuple[float, float, float]]:
        """The angle and both walls' positions, at every corner and at most `finest` apart."""
        low, high = (np.array(self.wall(side)).T for side in (-1, 1))
        corners = np.unique(np.concatenate([low[0], high[0]]).round(6))
        runs = (np.linspace(a, b, math.ceil((b - a) / finest), endpoint=False) for a, b in pairwise(corners))
        angles = np.append(np.concatenate(list(runs)), corners[-1])
        return list(
            zip(*(row.tolist() for row in (angles, np.interp(angles, *low), np.interp(angles, *high))), strict=True)
        )

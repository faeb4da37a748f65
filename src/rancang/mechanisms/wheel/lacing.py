"""Lacing a rim to a hub's two flanges, about z."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rancang.geometry.outline import heading, polar
from rancang.geometry.space import ORIGIN, Array, Placement, point, unit
from rancang.mechanisms.wheel.sizing import SPOKES, spoke_crossings
from rancang.model.part import ALUMINIUM, ZINC, bought
from rancang.model.tree import Group
from rancang.solids.turned import Drilling
from rancang.solids.wheel import (
    ELBOW_HEIGHT,
    FLANGE,
    NIPPLE_HEAD,
    NIPPLE_HOLE,
    RIM_DEPTH,
    RIM_WALL,
    SPOKE_HOLE,
    Rim,
    Spoke,
    tyre_part,
)
from rancang.stock.rows import TyreSize

PATTERN = 4  # spokes, after which the lacing repeats
ALUMINIUM_DENSITY = 2700.0


@dataclass(frozen=True)
class _Run:
    """One spoke: its hole in a flange, the face that it leaves from, and its hole in the rim."""

    hole: complex
    flange: float
    face: int
    rim: complex

    @property
    def line(self) -> Array:
        reach = self.rim - self.hole
        return unit((reach.real, reach.imag, -self.flange - self.face * ELBOW_HEIGHT))

    @property
    def placement(self) -> Placement:
        return ORIGIN.at(self.hole, self.flange).turned(heading(self.rim - self.hole)).facing(self.face)

    @property
    def outer(self) -> bool:
        return self.face * self.flange > 0


@dataclass(frozen=True)
class Lacing:
    """The flanges stand `flange` to each side of the rim, with their holes on a circle of `hole_radius`."""

    tyre: TyreSize
    hole_radius: float
    flange: float

    @property
    def crossings(self) -> int:
        return spoke_crossings(self.tyre, self.hole_radius)

    @property
    def rim_diameter(self) -> float:
        """Over the ends of the spokes. With another rim, each spoke's length changes by half the difference."""
        return self.tyre.bead_seat - 2 * (RIM_DEPTH - RIM_WALL)

    @cached_property
    def runs(self) -> list[_Run]:
        lead, bed = self.crossings * 720 / SPOKES, self.tyre.bead_seat / 2 - RIM_DEPTH
        runs = []
        for number in range(SPOKES):
            # Half a step on, so that no hole falls on the seam of the rim.
            angle, side, way = 360 * (number + 0.5) / SPOKES, (-1) ** number, (-1) ** (number // 2)
            runs.append(
                _Run(polar(self.hole_radius, angle + way * lead), side * self.flange, side * way, polar(bed, angle))
            )
        return runs

    def flange_holes(self) -> tuple[Drilling, ...]:
        return tuple(
            Drilling(SPOKE_HOLE, *(point((run.hole.real, run.hole.imag, run.flange + z)) for z in (-FLANGE, FLANGE)))
            for run in self.runs
        )

    def lace(self, group: Group, wheel: str) -> None:
        """Adds the tyre, the rim and the spokes of the wheel so named."""
        tyre = self.tyre
        group.add(tyre_part(tyre))
        holes = tuple(
            Drilling(
                NIPPLE_HOLE,
                *(point(np.array([run.rim.real, run.rim.imag, 0]) + d * run.line) for d in (-3, RIM_WALL + 3)),
            )
            for run in self.runs[:PATTERN]
        )
        description = f"Rim for {tyre}, {SPOKES} holes, effective rim diameter (ERD) {self.rim_diameter:g} mm"
        label = bought(f"{wheel}_rim", description, ALUMINIUM, material="aluminium", density=ALUMINIUM_DENSITY)
        group.add(Rim(tyre, holes, SPOKES // PATTERN, label=label))
        spokes = {run.outer: self._spoke(run, wheel) for run in self.runs[:PATTERN]}
        for run in self.runs:
            group.add(spokes[run.outer], run.placement)

    def _spoke(self, run: _Run, wheel: str) -> Spoke:
        reach = abs(run.rim - run.hole)
        # The nipple leans in its hole, so its head rests on one edge.
        lean = math.acos(run.line[:2] @ (run.rim.real, run.rim.imag) / abs(run.rim))
        seat = RIM_WALL / math.cos(lean) + NIPPLE_HEAD / 2 * math.tan(lean) + 0.05
        description = f"Spoke 2 x {math.hypot(reach, run.flange) + RIM_WALL:.0f} with nipple"
        label = bought(
            f"{wheel}_spoke_{'outer' if run.outer else 'inner'}",
            description,
            ZINC,
            material="stainless steel",
            flexible=True,
        )
        return Spoke(complex(round(reach, 7), -run.face * run.flange), round(seat, 3), label=label)

"""A shaft's beam loads, put on its solid."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rancang.elements.beam import Load
from rancang.elements.shaft import NO_TORQUE, ShaftKeys, Torque, bend
from rancang.elements.stations import Keyway, Stations
from rancang.elements.study import Face, HandFigure, Patch, Push, Support, face, round_z
from rancang.working.records import Check


@dataclass(frozen=True)
class LoadedShaft:
    """It rests on two seats `support_width` wide. Each load comes with the width of its hub."""

    stations: Stations
    supports: tuple[float, float]
    support_width: float
    loads: Sequence[tuple[Load, float]]
    torque: Torque = NO_TORQUE

    def _seat(self, name: str, position: float, width: float) -> Face:
        return face(name, round_z(self.stations.diameter_at(position), position - width / 2, position + width / 2))

    def held(self, name: str) -> tuple[Support, ...]:
        return tuple(
            Support(self._seat(f"{name} {letter}", position, self.support_width), freedoms)
            for letter, position, freedoms in zip("AB", self.supports, ("DX DY DZ RZ", "DX DY"), strict=True)
        )

    def pushes(self, times: complex = 1) -> tuple[Push, ...]:
        """`times` scales the loads, and turns them about the axis."""
        pushes = []
        for load, width in self.loads:
            force, couple = times * load.force, times * load.couple
            seat, at = self._seat(load.name, load.position, width), (0, 0, load.position)
            pushes.append(Push(seat, (force.real, force.imag, 0), (couple.imag, -couple.real, 0), at))
        return tuple(pushes)

    def keyed_pushes(self, keys: ShaftKeys) -> tuple[Push, ...]:
        """With the shock factors, and at the point of a turn where the most bent keyway lies in the outer fibre."""
        beam = bend(self.stations, keys.material, self.supports, [load for load, _ in self.loads])

        def bending(keyway: Keyway) -> float:
            return abs(beam.moment_at(keyway.centre)) / self.stations.diameter_at(keyway.centre) ** 3

        moment = beam.moment_at(max(self.stations.keyways, key=bending).centre)
        torque = keys.kt * self.torque.size
        driving = (*self._key(self.torque.start, torque), *self._key(self.torque.end, -torque)) if torque else ()
        return (*self.pushes(keys.km * abs(moment) / moment), *driving)

    def _key(self, position: float, torque: float) -> tuple[Push, Push]:
        """The key presses on one flank, and the hub's bore presses back."""
        way = min(self.stations.keyways, key=lambda keyway: abs(keyway.centre - position))
        radius, side = self.stations.diameter_at(way.centre) / 2, math.copysign(1, torque)
        floor, top = radius - way.depth, math.sqrt(radius**2 - way.width**2 / 4)
        middle = ((floor + top) / 2, side * way.width / 2, way.centre)
        flank = face("key", Patch(middle, (way.depth, 0, way.length - way.width), (0, -side, 0)))
        force = torque / middle[0]
        bore = self._seat("hub", way.centre, way.length)
        return Push(flank, (0, force, 0), at=middle), Push(bore, (0, -force, 0), at=(0, 0, way.centre), bears=True)


def notch_figure(notch: Check) -> HandFigure:
    """A shaft's notch check, which is in shear, as a von Mises stress."""
    term = {each.symbol: each.value for each in notch.terms}
    bending, twisting = term["alpha_m"] * term["K_m"] * term["M"], term["alpha_t"] * term["K_t"] * term["T"]
    stress = 16 * math.sqrt(4 * bending**2 + 3 * twisting**2) / (math.pi * term["d"] ** 3)
    return HandFigure(stress, f"{notch.id} as a von Mises stress, with its handbook concentration factors")

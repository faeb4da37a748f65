"""Compression springs."""

import math
from dataclasses import dataclass

import numpy as np
from manifold3d import Manifold, Mesh64

from rancang.elements.spring import END_COILS, CoilSpring
from rancang.model.grain import THICKENED, Grain, Printed
from rancang.model.part import Part
from rancang.solids.helix import Station, ground_coil
from rancang.solids.kernel import Solid, SolidError
from rancang.solids.mesh import CHORD, TURN

CLOSED_PITCH = 1.02  # wires: coils that touched would not be one valid solid
TIP = 0.25  # of the wire that is left where it ends


def shortest_spring(wire: float, coils: float) -> float:
    return wire * (CLOSED_PITCH * (coils + END_COILS) + 2 * TIP - 1)


@dataclass(frozen=True)
class Spring(Part):
    """Right-handed about z, from 0 to `length`, with closed and ground ends. `coils` are the active ones."""

    wire: float
    diameter: float
    coils: float
    length: float
    unloaded: CoilSpring | None = None

    @property
    def stations(self) -> list[Station]:
        if self.length < shortest_spring(self.wire, self.coils):
            raise SolidError("its coils would run into each other")
        start, closed, total = (TIP - 0.5) * self.wire, CLOSED_PITCH * self.wire, self.coils + END_COILS
        turns = [0, 0.5, *np.linspace(1, total - 1, math.ceil(2 * self.coils) + 1), total - 0.5, total]
        bends = start, start + closed, self.length - start - closed, self.length - start
        return list(zip(turns, np.interp(turns, (0, 1, total - 1, total), bends).tolist(), strict=True))

    def build(self) -> Solid:
        return ground_coil(self.diameter, self.wire, self.stations, self.length)

    def in_passing(self) -> "Spring":
        return _PassingSpring(self.wire, self.diameter, self.coils, self.length, label=self.label)

    def own_mesh(self) -> Manifold:
        """The kernel's mesher takes seconds over a coil, and makes five times the triangles."""
        return _coil(self.diameter, self.wire, self.stations, self.length, CHORD)

    def printed(self, grain: Grain) -> Printed:
        """With fewer coils, if thick ones would run together."""
        wire = max(self.wire + 2 * grain.overlap, 1.25 * grain.wall)
        turns = max(min(self.coils + END_COILS, self.length / (wire + grain.wall)), 1)
        stations = [(0.0, 0.0), (turns, self.length)]
        body = _coil(max(self.diameter, 1.5 * wire), wire, stations, self.length, grain.wall / 30)
        return Printed(body, THICKENED if self.wire < 1.25 * grain.wall else "")


class _PassingSpring(Spring):
    mesh_only = True


def _coil(diameter: float, wire: float, stations: list[Station], length: float, chord: float) -> Manifold:
    def facets(radius: float) -> int:
        return math.ceil(math.tau / min(2 * math.acos(1 - min(chord / radius, 1)), TURN))

    known, heights = np.array(stations).T
    turns = np.union1d(
        np.linspace(0, known[-1], math.ceil(known[-1] * facets((diameter + wire) / 2))).round(6), known.round(6)
    )
    around = np.linspace(0, math.tau, facets(wire / 2), endpoint=False)
    flat = np.exp(1j * math.tau * turns)[:, None] * (diameter - wire * np.sin(around)) / 2
    z = np.interp(turns, known, heights)[:, None] + wire / 2 * np.cos(around)
    corner = np.arange(flat.size).reshape(flat.shape)
    beside = np.roll(corner, -1, axis=1)
    fan = np.arange(1, len(around) - 1)
    faces = [
        np.stack([corner[:-1], corner[1:], beside[1:]], axis=-1),
        np.stack([corner[:-1], beside[1:], beside[:-1]], axis=-1),
        np.stack([0 * fan, fan, fan + 1], axis=-1),
        np.stack([0 * fan, fan + 1, fan], axis=-1) + corner[-1, 0],
    ]
    points = np.stack([flat.real, flat.imag, z], axis=-1).reshape(-1, 3)
    body = Manifold(Mesh64(points, np.concatenate([part.reshape(-1, 3) for part in faces]).astype(np.uint64)))
    return body.trim_by_plane((0, 0, 1), 0).trim_by_plane((0, 0, -1), -length)

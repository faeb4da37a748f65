"""A skeleton solved as a linear 3D beam model, by PyNiteFEA."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from rancang.elements.section import Forces, stiffness
from rancang.elements.skeleton import Link, Member, Skeleton
from rancang.elements.weld_fatigue import Repeat
from rancang.geometry.space import Array, Point, cross, square_to, unit
from rancang.text.errors import InputError

SAME_NODE = 0.01
SHORTEST_SEGMENT = 5.0  # a shorter one is stiff enough to spoil the solution, so its load moves to the next node
LINK_MODULI = (206_000.0, 80_000.0)
FREEDOMS = ("DX", "DY", "DZ", "RX", "RY", "RZ")
ZERO: Point = (0.0, 0.0, 0.0)


@dataclass(frozen=True)
class NodeLoad:
    """At any point of a member or link."""

    at: Point
    force: Point = ZERO
    moment: Point = ZERO


@dataclass(frozen=True)
class LoadCase:
    """`factor` is the factor on yield that the case must meet. One that is only a range that `repeats` has 0."""

    name: str
    title: str
    factor: float
    loads: tuple[NodeLoad, ...]
    repeats: tuple[Repeat, ...] = ()


@dataclass(frozen=True)
class Segment:
    """A member or link between two nodes. `motion` holds each end's displacement and rotation."""

    owner: Member | Link
    start: Point
    end: Point
    forces: tuple[Forces, Forces]
    motion: Array

    def curve(self, count: int = 9) -> tuple[Array, Array]:
        """Points along it and their displacements, on the cubic that a beam with no load between its ends takes."""
        span = np.subtract(self.end, self.start)
        t = np.linspace(0, 1, count)[:, None]
        (first, first_turn), (second, second_turn) = self.motion.reshape(2, 2, 3)
        chord = second - first
        sideways = chord - (chord @ unit(span)) * unit(span)
        first_bow, second_bow = (np.cross(turn, span) - sideways for turn in (first_turn, second_turn))
        return self.start + t * span, first + t * chord + t * (1 - t) * ((1 - t) * first_bow - t * second_bow)


@dataclass(frozen=True)
class Response:
    case: LoadCase
    segments: tuple[Segment, ...]
    reactions: dict[Point, Array]

    def of(self, name: str) -> list[Segment]:
        """A member's or a link's segments, from its start to its end."""
        return [piece for piece in self.segments if piece.owner.name == name]

    def motion_at(self, spot: Point) -> Array:
        ends = (
            (end, row)
            for piece in self.segments
            for end, row in zip((piece.start, piece.end), piece.motion, strict=True)
        )
        return np.asarray(min(ends, key=lambda found: math.dist(found[0], spot))[1])


def solve_frame(skeleton: Skeleton, supports: Mapping[Point, str], cases: Sequence[LoadCase]) -> list[Response]:
    """`supports` name what is held at each point, such as "DX DY DZ RX". Members are joined wherever they meet."""
    from Pynite import FEModel3D  # a second that only frames should cost

    owners: list[Member | Link] = [*skeleton.members, *skeleton.links]
    nodes = _Nodes()
    ends = [spot for owner in owners for spot in (owner.start, owner.end)]
    for spot in (*ends, *supports):
        nodes.name(spot)
    loaded = {load.at: nodes.name(load.at, SHORTEST_SEGMENT) for case in cases for load in case.loads}

    model = FEModel3D()
    for name, spot in enumerate(nodes.points):
        model.add_node(str(name), *spot)
    pieces = [
        (owner, _add_segment(model, owner, f"{number}:{start}:", start, end))
        for number, owner in enumerate(owners)
        for start, end in pairwise(nodes.along(owner.start, owner.end))
    ]
    for spot, held in supports.items():
        model.def_support(nodes.name(spot), *(freedom in held for freedom in FREEDOMS))
    for case in cases:
        model.add_load_combo(case.name, {case.name: 1.0})
        totals: dict[str, Array] = {}
        for load in case.loads:
            node = loaded[load.at]
            moved = cross(np.subtract(load.at, nodes.points[int(node)]), load.force)
            totals[node] = totals.get(node, np.zeros(6)) + np.concatenate([load.force, moved + load.moment])
        for node, total in totals.items():
            for direction, size in zip(("FX", "FY", "FZ", "MX", "MY", "MZ"), total, strict=True):
                if size:
                    model.add_node_load(node, direction, float(size), case.name)
    # Every load is at a node, and the solver would spend a third of its time finding that no beam has one of its own.
    model.FER = lambda *_: np.zeros((len(FREEDOMS) * len(nodes.points), 1))
    try:
        model.analyze_linear()
    except Exception as error:  # the solver has no class of its own for this
        if "unstable" not in str(error).lower():
            raise
        largest = max(skeleton.members, key=lambda member: member.tube.depth)
        raise InputError(
            f"the frame does not hold together with these sizes; its largest tube is {largest.role}, at {largest.tube}"
        ) from error

    def reaction(spot: Point, case: LoadCase) -> Array:
        node = model.nodes[nodes.name(spot)]
        return np.array([getattr(node, f"Rxn{name}")[case.name] for name in ("FX", "FY", "FZ", "MX", "MY", "MZ")])

    stiff = [(owner, beam, beam.ke() @ beam.T()) for owner, beam in pieces]
    return [
        Response(
            case,
            tuple(_segment(*piece, case.name) for piece in stiff),
            {spot: reaction(spot, case) for spot in supports},
        )
        for case in cases
    ]


class _Nodes:
    def __init__(self) -> None:
        self.points: list[Point] = []

    def name(self, spot: Point, within: float = SAME_NODE) -> str:
        distances = [math.dist(known, spot) for known in self.points]
        if distances and min(distances) < within:
            return str(distances.index(min(distances)))
        self.points.append(spot)
        return str(len(self.points) - 1)

    def along(self, start: Point, end: Point) -> list[str]:
        """The nodes on a line, in order."""
        offsets, axis = np.subtract(self.points, start), unit(np.subtract(end, start))
        distances = offsets @ axis
        on_line = np.linalg.norm(offsets - np.outer(distances, axis), axis=1) < SAME_NODE
        on_line &= (distances > -SAME_NODE) & (distances < math.dist(start, end) + SAME_NODE)
        return [str(number) for number in np.argsort(distances) if on_line[number]]


def _add_segment(model: Any, owner: Member | Link, name: str, start: str, end: str) -> Any:
    if isinstance(owner, Member):
        area, (strong, weak, torsion) = owner.tube.area, stiffness(owner.tube)
        moduli = (owner.material.elastic_modulus, owner.material.shear_modulus)
    else:
        area, strong = math.pi / 4 * owner.diameter**2, math.pi / 64 * owner.diameter**4
        weak, torsion, moduli = strong, 2 * strong, LINK_MODULI
    model.add_material(name, *moduli, nu=0.3, rho=0)
    model.add_section(name, area, weak, strong, torsion)
    model.add_member(name, start, end, name, name)
    beam = model.members[name]
    if isinstance(owner, Member):
        # Roll the solver's own y axis onto the tube's depth.
        x, y, z = beam.T()[:3, :3]
        depth = square_to(x, owner.up)
        beam.rotation = math.degrees(math.atan2(depth @ z, depth @ y))
    return beam


def _segment(owner: Member | Link, beam: Any, to_forces: Array, case: str) -> Segment:
    """`to_forces` turns the motion of its ends into the forces there, in its own axes."""
    motion = beam.D(case)
    ends = np.abs(to_forces @ motion).reshape(2, 6).round(2).tolist()
    first, second = (Forces(fx, math.hypot(fy, fz), mx, mz, my) for fx, fy, fz, mx, my, mz in ends)
    start, end = ((node.X, node.Y, node.Z) for node in (beam.i_node, beam.j_node))
    return Segment(owner, start, end, (first, second), motion.reshape(2, 6))

"""Cutting a piece that is too large for the bed into lengths, with dowels to line them up."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from manifold3d import CrossSection, Manifold

from rancang.export.print.hinges import GLUE_FIT, pin
from rancang.export.print.pieces import Piece, bodies_in, bounds, extents, fits, moved, room_on
from rancang.geometry.space import Array, Placement, frame, point
from rancang.inputs.print_keys import Bed, Process
from rancang.model.grain import rod, union
from rancang.text.errors import InputError

MOST_PIECES = 200
PLACES_TRIED = 9
DOWEL_DEPTH = 1.5  # diameters into each side
MOST_FOIL = 0.002  # of a length's surface
SPREAD = 0.22  # of its distance from the middle, by which a length stands off in an exploded view
GLUE_LINE = 0.02  # taken from each face of a cut


@dataclass(frozen=True)
class _Cut:
    """`plane` has its z across the cut. Each seam is the face between one body below it and one above."""

    plane: Placement
    below: list[Manifold]
    above: list[Manifold]
    seams: list[tuple[int, int, CrossSection]]


def split(piece: Piece, bed: Bed, limits: Process, pins: Sequence[Manifold]) -> list[Piece]:
    """The piece itself if it fits, or else its lengths and their dowels. Cuts keep away from `pins`."""
    local = piece.frame.inverse()
    waiting, done = [moved(piece.body, local)], []
    sockets = [moved(body, local) for body in pins]
    dowels: list[tuple[Placement, Manifold]] = []
    while waiting:
        body = waiting.pop()
        if fits(extents(body), bed):
            done.append(body)
            continue
        if len(done) + len(waiting) > MOST_PIECES or np.prod(np.ceil(extents(body) / min(bed))) > 20 * MOST_PIECES:
            raise InputError(
                f"print.scale: the {piece.name} would be cut into more than {MOST_PIECES} pieces; "
                "use a smaller scale or a larger print.bed"
            )
        halves, added = _dowelled(_best_cut(body, bed, limits, sockets), limits, sockets)
        waiting += halves
        dowels += added
    if len(done) == 1:
        return [piece]
    done.sort(key=lambda body: tuple(bounds(body)[0].round(1)))
    middle = bounds(moved(piece.body, local)).mean(axis=0)

    def member(name: str, body: Manifold, own: Placement, joins: tuple[str, ...] = ()) -> Piece:
        apart = point(np.add(piece.apart, piece.frame.direction(SPREAD * (bounds(body).mean(axis=0) - middle))))
        return replace(piece, name=name, body=moved(body, piece.frame), frame=own, joins=joins, apart=apart)

    lengths = [member(f"{piece.name}_{number}", body, piece.frame) for number, body in enumerate(done, 1)]
    pegs = []
    for number, (spot, body) in enumerate(dowels, 1):
        grip = moved(rod(limits.pin + 4 * limits.clearance, -limits.pin, limits.pin), spot)
        joins = tuple(length.name for length, held in zip(lengths, done, strict=True) if (held ^ grip).volume() > 0)
        pegs.append(member(f"{piece.name}_dowel_{number}", body, piece.frame @ spot, joins))
    return lengths + pegs


def _best_cut(body: Manifold, bed: Bed, limits: Process, sockets: Sequence[Manifold]) -> _Cut:
    """Across the side that overflows most, where it misses the sockets, leaves no crumbs and has room for dowels."""
    size, low = extents(body), bounds(body)[0]
    room = np.sort(room_on(bed))[np.argsort(np.argsort(size))]
    axis = int(np.argmax(size / room))
    longest = room[axis] - 1
    count = max(math.ceil(size[axis] / (0.92 * longest)), 2)
    first = count // 2
    even = size[axis] * first / count
    slack = min(first * longest - even, 0.3 * size[axis] / count)
    boxes = [bounds(socket) for socket in sockets]
    near = [box[:, axis] for box in boxes if (box[0] < low + size).all() and (box[1] > low).all()]
    keep_off = DOWEL_DEPTH * limits.pin + 2 * limits.wall

    def cut_at(offset: float) -> tuple[tuple[int, int, int, float], _Cut]:
        position = low[axis] + even + offset
        cut = _cut(body, frame(position * np.eye(3)[axis], np.eye(3)[axis]))
        hits = sum(start - keep_off < position < end + keep_off for start, end in near)
        crumbs = sum(extents(half)[axis] < keep_off for half in (*cut.below, *cut.above))
        narrow = sum(_inset(seam, _sleeve(limits) / 2).is_empty() for _, _, seam in cut.seams)
        return (
            hits + crumbs + _leaves_foil(cut, limits.wall),
            len(cut.below) + len(cut.above),
            narrow,
            abs(offset),
        ), cut

    return min(map(cut_at, np.linspace(-slack, slack, PLACES_TRIED)), key=lambda tried: tried[0])[1]


def _cut(body: Manifold, plane: Placement) -> _Cut:
    local = moved(body, plane.inverse())
    below, above = (bodies_in(local.trim_by_plane((0, 0, way), GLUE_LINE)) for way in (-1, 1))
    seams = [
        (i, j, seam)
        for (i, lower), (j, upper) in product(enumerate(below), enumerate(above))
        if (seam := lower.slice(-2 * GLUE_LINE) ^ upper.slice(2 * GLUE_LINE)).area() > 0
    ]
    return _Cut(plane, below, above, seams)


def _leaves_foil(cut: _Cut, wall: float) -> bool:
    """Whether the cut runs along a spoke or a sheet, and leaves less than a wall of it on one side."""
    for halves, way in ((cut.below, -1), (cut.above, 1)):
        for half in halves:
            foil = half.slice(2 * way * GLUE_LINE) - half.slice(way * wall).offset(2 * wall, quality=8)
            if foil.area() > MOST_FOIL * half.surface_area():
                return True
    return False


def _sleeve(limits: Process) -> float:
    return limits.pin + 2 * (GLUE_FIT * limits.clearance + limits.wall)


def _inset(seam: CrossSection, distance: float) -> CrossSection:
    return seam.offset(-distance, quality=8)


def _dowel_spots(seam: CrossSection, sleeve: float) -> list[Array]:
    """Two, far apart, where the seam has room. Where it has none, one at its stoutest, which gets a sleeve."""
    depths = (sleeve * 0.8**step for step in range(40))
    depth, core = next((depth, core) for depth in depths if not (core := _inset(seam, depth)).is_empty())
    if depth >= sleeve / 2:
        core = _inset(seam, max(0.8 * depth, sleeve / 2) if depth == sleeve else sleeve / 2)
    islands = sorted(core.decompose(), key=lambda island: -island.area())
    corners = np.concatenate([ring for island in islands for ring in island.to_polygons()])
    first = corners[np.argmax(np.linalg.norm(corners - corners.mean(axis=0), axis=1))]
    second = corners[np.argmax(np.linalg.norm(corners - first, axis=1))]
    if math.dist(first, second) > 1.5 * sleeve:
        return [first, second]
    return [(first + second) / 2]


def _dowelled(
    cut: _Cut, limits: Process, sockets: list[Manifold]
) -> tuple[list[Manifold], list[tuple[Placement, Manifold]]]:
    """The cut's bodies with their holes, and each dowel with its placement. Adds the dowels to `sockets`."""
    depth, sleeve = DOWEL_DEPTH * limits.pin, _sleeve(limits)
    hole = rod(limits.pin + 2 * GLUE_FIT * limits.clearance, -depth - limits.clearance, depth + limits.clearance)
    below, above, dowels = list(cut.below), list(cut.above), []
    reach = depth + limits.clearance + limits.wall
    taken = union(moved(socket, cut.plane.inverse()) for socket in sockets).trim_by_plane((0, 0, 1), -reach)
    shadow = taken.trim_by_plane((0, 0, -1), -reach).project().offset(limits.clearance, quality=8)
    for i, j, seam in cut.seams:
        free = seam - shadow
        for x, y in _dowel_spots(free if free.area() > 0.1 * seam.area() else seam, sleeve):
            spot = point((x, y, 0))
            below[i] = below[i] + rod(sleeve, -reach, -GLUE_LINE).translate(spot) - hole.translate(spot)
            above[j] = above[j] + rod(sleeve, GLUE_LINE, reach).translate(spot) - hole.translate(spot)
            placement = cut.plane.moved(x, y)
            dowels.append((placement, moved(pin(limits.pin, -depth, depth), placement)))
            sockets.append(dowels[-1][1])
    return [moved(bodies_in(body)[0], cut.plane) for body in (*below, *above)], dowels

"""Pins and sockets. Each pin is a loose piece: it is glued into its holders, and the runner turns on it."""

import math

from manifold3d import Manifold

from rancang.export.print.fusing import Miniature
from rancang.export.print.pieces import Piece, bounds, moved
from rancang.inputs.print_keys import Process
from rancang.model.grain import rod
from rancang.model.kit_plan import Hinge

FLAT = 0.85  # of the diameter that is left, once a pin has a flat to print on
GLUE_FIT = 0.5  # of the clearance


def least_boss(limits: Process) -> float:
    return limits.pin + 2 * (limits.clearance + limits.wall)


def pin(diameter: float, bottom: float, top: float) -> Manifold:
    return rod(diameter, bottom, top).trim_by_plane((1, 0, 0), diameter * (0.5 - FLAT))


def seat_of(part: Miniature, piece: str, hinge: Hinge, gap: float) -> tuple[str, Manifold]:
    """The piece that a part belongs to, and its shape there.

    What turns beside the runner, such as a brake disc, has no room to in a model, and goes to the holder.
    """
    x, y, z = hinge.axis.inverse().apply(part.centre)
    if piece != hinge.runner or math.hypot(x, y) > hinge.reach or part.body.is_empty():
        return piece, part.body
    local, (start, end) = moved(part.body, hinge.axis.inverse()), hinge.span
    low, high = bounds(local)[:, 2]
    if low < start - gap and high > end + gap:
        # A hub is cut down to the span, and a flange that the cut just met would be left as foil.
        return piece, moved(local.slice((start + end) / 2).extrude(end - start).translate((0, 0, start)), hinge.axis)
    if start <= z <= end:
        return piece, part.body
    above = bool(z > hinge.span[1])
    shift = max(hinge.span[1] + gap - low, 0) if above else min(hinge.span[0] - gap - high, 0)
    return hinge.holders[above], part.body.translate(hinge.axis.direction((0, 0, shift)))


def fit_hinge(bodies: dict[str, Manifold], hinge: Hinge, limits: Process) -> Piece:
    """Gives the bodies their bosses, gaps and holes, and returns the pin."""
    gap, (low, high), (first, second) = limits.clearance, hinge.span, hinge.holders
    diameter = max(limits.pin, round(hinge.boss / 2, 1))
    boss = max(hinge.boss, diameter + 2 * (gap + limits.wall))
    reach = 2 * max(hinge.reach, boss / 2)
    start, end = min(hinge.ends[0], low - gap - 2 * limits.wall), max(hinge.ends[1], high + gap + 2 * limits.wall)

    def along(size: float, bottom: float, top: float) -> Manifold:
        return moved(rod(size, bottom, top), hinge.axis)

    # A polygon's flats lie inside its circle, so the spaces that are cleared are drawn a little larger.
    cleared, beyond = 1.005 * reach + 2 * gap, 0.0 if first == second else end - start
    bodies[hinge.runner] += along(boss, low, high)
    bodies[hinge.runner] -= along(cleared, start - gap, low) + along(cleared, high, end + gap)
    bodies[hinge.runner] -= along(diameter + 2 * gap, start, end)
    bodies[first] += along(boss, start - (limits.wall + gap if hinge.rooted else 0), low - gap)
    bodies[second] += along(boss, high + gap, end + (limits.wall + gap if hinge.blind else 0))
    bodies[first] -= along(cleared, low - gap, high + gap + beyond)
    bodies[second] -= along(cleared, low - gap - beyond, high + gap)
    floor, roof = start - (gap if hinge.rooted else 2 * limits.wall), end + (gap if hinge.blind else limits.wall)
    socket = along(diameter + 2 * GLUE_FIT * gap, floor, roof)
    for holder in dict.fromkeys(hinge.holders):
        bodies[holder] -= socket
    joins = tuple(dict.fromkeys((first, hinge.runner, second)))
    return Piece(hinge.name, moved(pin(diameter, start, end), hinge.axis), first, hinge.axis, joins)

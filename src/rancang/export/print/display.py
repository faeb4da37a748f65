"""The whole machine as one body, to stand on a shelf."""

import numpy as np
from manifold3d import Manifold

from rancang.export.print.laying import rested
from rancang.export.print.pieces import FLATTEST, Piece, bodies_in, bounds, extents, room_on
from rancang.geometry.space import ORIGIN, Array
from rancang.inputs.print_keys import Bed
from rancang.model.grain import union

FOOT = 0.1  # of the model's height, all round each place where it meets the ground
FOOT_WALLS = 1.5


def with_feet(body: Manifold, wall: float) -> Manifold:
    """A pad under each tyre holds it to the bed, and keeps a two-wheeler upright."""
    ground, thickness = bounds(body)[0, 2], FOOT_WALLS * wall
    contacts = body.slice(ground + thickness / 2).decompose()
    pads = (contact.hull().offset(FOOT * extents(body)[2], quality=32).extrude(thickness) for contact in contacts)
    return body + union(pads).translate((0, 0, ground))


def with_room_for_feet(size: Array) -> Array:
    return np.asarray(size + FOOT * size[2] * np.array([1, 2, 0]))


def display_piece(name: str, parts: list[Manifold], wall: float, bed: Bed) -> Piece:
    body = bodies_in(with_feet(bodies_in(union(parts))[0], wall).simplify(FLATTEST))[0]
    return rested(Piece(name, body, name), ORIGIN if (extents(body) <= room_on(bed)).all() else ORIGIN.turned(90))

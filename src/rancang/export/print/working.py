"""A mechanism's kit: its own moving parts, loose."""

import numpy as np

from rancang.export.print.pieces import FLATTEST, Piece, bodies_in, bounds, extents, moved
from rancang.geometry.space import Array, point
from rancang.model.kit_plan import WorkingPlan

STAND_OFF = 0.06  # of the model's size: the gap between pieces that are drawn apart


def loose_parts(plan: WorkingPlan, scale: float, gap: float) -> list[Piece]:
    home, pieces = next(iter(plan.poses.values())), {}
    for name, shape in plan.pieces(gap / scale).items():
        placement = home[name].scaled(scale)
        body = bodies_in(shape.scale((scale,) * 3).simplify(FLATTEST))[0]
        pieces[name] = Piece(name, moved(body, placement), name, placement)

    # Each is drawn back along the way that it came, until it is clear of what it went onto.
    gap = STAND_OFF * extents(*(piece.body for piece in pieces.values())).max()
    shifts = {name: np.zeros(3) for name in pieces}
    for move in plan.moves:
        way = np.array(move.comes_from)

        def reach(names: tuple[str, ...], way: Array = way) -> Array:
            return np.concatenate([(bounds(pieces[name].body) + shifts[name]) @ way for name in names])

        lengthwise = abs(way @ pieces[move.pieces[0]].frame.matrix[:3, 2]) > 0.9
        clear = reach(move.onto).max() - reach(move.pieces).min() + gap
        long = np.ptp(reach(move.pieces)) > 6 * gap
        for name in move.pieces:
            shifts[name] = shifts[name] + way * (0 if long and lengthwise else clear if lengthwise else 5 * gap)
    return [Piece(name, piece.body, name, piece.frame, apart=point(shifts[name])) for name, piece in pieces.items()]

"""The kit put together: nothing overlaps, every piece is held, and every joint turns."""

from collections.abc import Iterator, Sequence
from itertools import combinations, product

import networkx
from manifold3d import Manifold

from rancang.inputs.print_keys import scale_text
from rancang.kit.pieces import Kit, Piece, bounds, moved
from rancang.sizing.sheet import Sheet
from rancang.solids.kit_plan import KitPlan

ROUNDING = 0.005  # mm3


def _meet(one: Manifold, other: Manifold) -> bool:
    first, second = bounds(one), bounds(other)
    return bool((first[0] < second[1]).all() and (second[0] < first[1]).all() and (one ^ other).volume() > ROUNDING)


def _gripped(pin: Piece, piece: Piece, play: float) -> bool:
    """Whether the pin cannot leave the piece sideways."""
    ways = (pin.frame.direction((x * play, y * play, 0)) for x, y in ((1, 0), (-1, 0), (0, 1), (0, -1)))
    return all(_meet(pin.body.translate(way), piece.body) for way in ways)


def loose_pieces(pieces: Sequence[Piece], play: float) -> list[str]:
    """Those that no chain of pins and dowels ties to the largest group."""
    ties = networkx.Graph()
    ties.add_nodes_from(piece.name for piece in pieces)
    pins, bodies = ([piece for piece in pieces if bool(piece.joins) == wanted] for wanted in (True, False))
    ties.add_edges_from((pin.name, piece.name) for pin, piece in product(pins, bodies) if _gripped(pin, piece, play))
    main = max(networkx.connected_components(ties), key=len)
    return [piece.name for piece in pieces if piece.name not in main]


def _collisions(kit: Kit, plan: KitPlan) -> Iterator[str]:
    for hinge, planned in zip(kit.hinges, plan.hinges, strict=True):
        turning = plan.turning_with(planned)
        moving, still = ([piece for piece in kit.pieces if (piece.unit in turning) == side] for side in (True, False))
        for one, other in product(moving, still):
            for angle in hinge.angles:
                if _meet(moved(one.body, hinge.axis.turned(angle) @ hinge.axis.inverse()), other.body):
                    yield f"{one.name} and {other.name}, turned {angle:g}° on the {hinge.name}"
                    break


def check_kit(sheet: Sheet, kit: Kit, plan: KitPlan) -> None:
    sheet.method = "The printed pieces, put together as meshes"
    sheet.report("scale", kit.scale, "", "Scale of the kit")
    sheet.report("kit", f"{scale_text(kit.scale)}, {len(kit.pieces)} pieces", "", "The print kit")
    sheet.report("display_scale", kit.display_scale, "", "Scale of the one-piece model")
    sheet.headline("kit")
    remedy = "use a larger print.scale, a thinner print.wall or a larger print.bed"
    overlaps = [f"{a.name} and {b.name}" for a, b in combinations(kit.pieces, 2) if _meet(a.body, b.body)]
    sheet.none_of("overlap", "Overlapping pieces of the kit", overlaps, remedy)
    play = 2 * kit.limits.clearance + kit.limits.pin / 4
    sheet.none_of("held", "Pieces of the kit that nothing holds", loose_pieces(kit.pieces, play), remedy)
    sheet.none_of("motion", "Pieces of the kit that collide as they turn", list(_collisions(kit, plan)), remedy)

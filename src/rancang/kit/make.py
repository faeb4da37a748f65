"""From a machine's parts to its kit."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from manifold3d import Manifold

from rancang.geometry.space import ORIGIN, Array, Placement
from rancang.inputs.print_keys import PrintKeys, Process
from rancang.kit.display import display_piece, with_room_for_feet
from rancang.kit.fusing import Miniature, miniatures
from rancang.kit.hinges import fit_hinge, seat_of
from rancang.kit.laying import laid
from rancang.kit.pieces import FLATTEST, Kit, Piece, bodies_in
from rancang.kit.scales import largest_that_fits, refuse_small_scale, smallest_scale
from rancang.kit.splitting import split
from rancang.solids.grain import LEFT_OUT, union
from rancang.solids.kit_plan import Hinge, KitPlan
from rancang.solids.model import Model, Placed
from rancang.solids.store import Store

GROWTH = 2  # walls that thickening may add to a piece's length
FIXED = "Fixed in place, though they turn on the machine"


def make_kit(model: Model, store: Store, keys: PrintKeys) -> Kit:
    plan, limits, bed = model.kit, keys.limits, keys.bed
    refuse_small_scale(plan, keys)
    scale = keys.scale or max(_largest_scale(model, store, keys), smallest_scale(plan, limits))
    parts = list(miniatures(model, store, scale, limits.wall))
    hinges = tuple(hinge.scaled(scale) for hinge in plan.hinges)
    whole, pins, changes = _jointed(plan, parts, hinges, limits)

    sockets = [pin.body for pin in pins]
    pieces = [length for piece in whole for length in split(piece, bed, limits, sockets)]
    if len(pieces) > len(whole):
        pins = [replace(pin, joins=_round(pin, pieces, limits.clearance)) for pin in pins]
    pieces += pins

    everything = _size_of(model.instances, store, ORIGIN)
    display_scale = min(scale, largest_that_fits([with_room_for_feet(everything)], bed, GROWTH * limits.wall))
    shown = parts if display_scale == scale else miniatures(model, store, display_scale, limits.wall)
    display = display_piece(model.root.name, [part.body for part in shown], limits.wall, bed)
    return Kit(scale, limits, bed, tuple(laid(piece, bed) for piece in pieces), hinges, changes, display, display_scale)


def _round(pin: Piece, pieces: list[Piece], gap: float) -> tuple[str, ...]:
    """The lengths that a pin passes through."""
    near = (piece for piece in pieces if piece.unit in pin.joins and not piece.joins)
    return tuple(piece.name for piece in near if pin.body.min_gap(piece.body, 2 * gap) < 1.1 * gap)


def _size_of(items: Iterable[Placed], store: Store, frame: Placement) -> Array:
    points = [(frame.inverse() @ item.placement).apply(store[item.part].mesh.vertices) for item in items]
    return np.asarray(np.ptp(np.concatenate(points), axis=0)) if points else np.zeros(3)


def _largest_scale(model: Model, store: Store, keys: PrintKeys) -> float:
    plan = model.kit
    sizes = [
        _size_of((item for item in model.instances if plan.piece_of(item.path) == piece.name), store, piece.frame)
        for piece in plan.pieces
    ]
    lying_flat = [np.sort(size)[::-1] for size in sizes]
    return largest_that_fits(lying_flat, keys.bed, GROWTH * keys.limits.wall)


def _jointed(
    plan: KitPlan, parts: list[Miniature], hinges: tuple[Hinge, ...], limits: Process
) -> tuple[list[Piece], list[Piece], dict[str, list[str]]]:
    """The planned pieces, their pins, and what was changed."""
    members: dict[str, list[tuple[Miniature, Manifold]]] = {piece.name: [] for piece in plan.pieces}
    changes: dict[str, dict[str, None]] = {}

    def note(change: str, part: Miniature) -> None:
        changes.setdefault(change, {})[part.item.part.label.name] = None

    for part in parts:
        name = planned = plan.piece_of(part.item.path)
        body = part.body
        for hinge in hinges:
            name, body = seat_of(replace(part, body=body), name, hinge, limits.clearance)
        members[name].append((part, body))
        if name != planned:
            note(FIXED, part)
        if part.change:
            note(part.change, part)

    bodies = {name: union(body for _, body in found) for name, found in members.items()}
    pins = [fit_hinge(bodies, hinge, limits) for hinge in hinges]
    whole = []
    for piece in plan.pieces:
        main, *loose = bodies_in(bodies[piece.name].simplify(FLATTEST)) or [Manifold()]
        lost = union(loose)
        for part, body in members[piece.name] if loose else ():
            if (body ^ lost).volume() > body.volume() / 2:
                note(LEFT_OUT, part)
        if not main.is_empty():
            whole.append(Piece(piece.name, main, piece.name, piece.frame))
    return whole, pins, {change: list(names) for change, names in changes.items()}

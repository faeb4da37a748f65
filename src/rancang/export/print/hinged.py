"""A vehicle's kit: a few fused pieces that turn on pins."""

from dataclasses import replace

import numpy as np
from manifold3d import Manifold

from rancang.elements.skeleton import in_words
from rancang.export.print.fusing import Miniature
from rancang.export.print.hinges import fit_hinge, seat_of
from rancang.export.print.pieces import FLATTEST, Piece, bodies_in, extents
from rancang.geometry.space import Array, point, unit
from rancang.inputs.print_keys import Process
from rancang.model.grain import LEFT_OUT, union
from rancang.model.kit_plan import Hinge, KitPlan

FIXED = "Fixed in place, though they turn on the machine"
STAND_OFF = 0.17  # of the model's length, by which a piece is drawn apart from the one that it goes on


def jointed(
    plan: KitPlan, parts: list[Miniature], hinges: tuple[Hinge, ...], limits: Process
) -> tuple[list[Piece], list[Piece], dict[str, list[str]]]:
    """The planned pieces, their pins, and what was changed."""
    members: dict[str, list[tuple[Miniature, Manifold]]] = {piece.name: [] for piece in plan.pieces}
    changes: dict[str, dict[str, None]] = {}

    def note(change: str, part: Miniature) -> None:
        changes.setdefault(change, {})[part.item.part.label.name] = None

    for part in parts:
        name = planned = plan.piece_of(part.item)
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
    whole, pins = _drawn_apart(plan, hinges, whole, pins)
    return whole, pins, {change: list(names) for change, names in changes.items()}


def _drawn_apart(
    plan: KitPlan, hinges: tuple[Hinge, ...], whole: list[Piece], pins: list[Piece]
) -> tuple[list[Piece], list[Piece]]:
    step = STAND_OFF * extents(*(piece.body for piece in whole)).max()
    ways = {piece.name: step * unit(piece.comes_from) for piece in plan.pieces}
    shifts: dict[str, Array] = {plan.pieces[0].name: np.zeros(3)}
    for hinge in hinges:
        joined = (*hinge.holders, hinge.runner)
        base = next((shifts[name] for name in joined if name in shifts), np.zeros(3))
        fresh = [name for name in joined if name not in shifts]
        # A wheel is drawn beyond its holder, and a cap beyond its wheel.
        steps = {hinge.holders[1]: 2.4 if hinge.runner in fresh else 1, hinge.runner: 1.6}
        shifts |= {name: base + ways[name] * steps.get(name, 1) for name in fresh}

    def of_pin(hinge: Hinge) -> Array:
        """A blind pin is drawn between the runner and the holder that caps it; any other, beside its hole."""
        if hinge.blind:
            return 0.62 * shifts[hinge.holders[1]]
        return np.asarray(
            shifts[hinge.holders[0]] + hinge.axis.direction((0, 0, 1.5 * (hinge.ends[1] - hinge.ends[0])))
        )

    return (
        [replace(piece, apart=point(shifts.get(piece.name, np.zeros(3)))) for piece in whole],
        [replace(pin, apart=point(of_pin(hinge))) for pin, hinge in zip(pins, hinges, strict=True)],
    )


def hinge_step(hinge: Hinge) -> str:
    pin, runner, first, second = map(in_words, (hinge.name, hinge.runner, *hinge.holders))
    if first == second:
        return f"Set the {runner} in the {first}, push the {pin} through both, and glue the pin's ends."
    return f"Glue the {pin} into the {first}, pass it through the {runner}, and glue the {second} onto it, in line."

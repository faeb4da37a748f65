"""Whether an endless belt is linked with a weldment, as two rings of a chain are."""

from collections.abc import Iterator
from itertools import product

import numpy as np
from manifold3d import CrossSection, Manifold
from networkx.utils import UnionFind

from rancang.model.placed import Placed
from rancang.runtime.cache import digest
from rancang.verify.borne_out import MEET
from rancang.verify.joined import Joined

SKIN = 1.0  # mm: the thickness of a drumskin across the belt's loop, which is more than a weld bridges


def linked_belts(joined: Joined) -> Iterator[str]:
    in_units = {part for joint in joined.of_kind("unit") if len(joint.parts) > 1 for part in joint.parts}
    welds = [(joint.parts[0], other) for joint in joined.of_kind("weld") for other in joint.parts[1:]]
    welded = list(dict.fromkeys(part for weld in welds for part in weld))
    numbered = [(welded.index(first), welded.index(second)) for first, second in welds]
    for belt in dict.fromkeys(joint.parts[0] for joint in joined.of_kind("wrap") if joint.parts[0] not in in_units):
        placed = [
            (other.key, relative.round(3).tobytes()) for _, other, relative in (joined.pair(belt, p) for p in welded)
        ]
        key = f"linked {digest(joined.built[belt].key, placed, numbered)}"
        if (through := joined.store.cache.get(key)) is None:
            joined.store.cache.put(key, through := _closing_parts(joined, belt, welded, numbered))
        if through:
            yield (
                f"the endless {joined.name(belt)} is linked with a welded loop through "
                f"{joined.names(welded[number] for number in through)}; bolt one side of that loop on"
            )


def _closing_parts(joined: Joined, belt: Placed, welded: list[Placed], welds: list[tuple[int, int]]) -> list[int]:
    """The parts through the belt, if a welded loop goes through it more often one way than the other."""
    mesh = joined.built[belt].mesh
    middle = float(mesh.bounds[:, 2].mean())
    rings = mesh.body.slice(middle).to_polygons()
    if len(rings) < 2:
        return []
    outside = max(rings, key=lambda ring: float(np.ptp(ring, axis=0).sum()))
    skin = CrossSection([outside]).extrude(SKIN).translate((0, 0, middle - SKIN / 2))

    pieces: list[list[Manifold]] = []
    crossings: list[tuple[tuple[int, int], ...]] = []  # each is the piece below the skin and the piece above it
    for number, part in enumerate(welded):
        _, built, relative = joined.pair(belt, part)
        body = built.mesh.body.transform(relative[:3])
        inside, rest = body.split(skin)
        pieces.append([body] if inside.is_empty() else rest.decompose())
        for plug in inside.decompose() if not inside.is_empty() else ():
            sides = [_pieces_met(plug.translate((0, 0, way * SKIN / 2)), pieces[-1]) for way in (-1, 1)]
            crossings += [((number, below), (number, above)) for below, above in product(*sides)]

    bodies = UnionFind()
    for one, other in welds:
        whole = len(pieces[one]) == len(pieces[other]) == 1
        for (i, first), (j, second) in product(enumerate(pieces[one]), enumerate(pieces[other])):
            if whole or first.min_gap(second, 2 * MEET) <= MEET:
                bodies.union((one, i), (other, j))
    steps = [(bodies[below], bodies[above]) for below, above in crossings]
    return sorted({below[0] for below, _ in crossings}) if _winds(steps) else []


def _pieces_met(probe: Manifold, pieces: list[Manifold]) -> list[int]:
    return [number for number, piece in enumerate(pieces) if (piece ^ probe).volume() > 1e-3]


def _winds(steps: list[tuple[object, object]]) -> bool:
    """Each step goes up one level. If the levels cannot all be numbered so, some loop winds round the belt."""
    levels: dict[object, int] = {}
    waiting = list(steps)
    while waiting:
        step = next((each for each in waiting if each[0] in levels or each[1] in levels), waiting[0])
        waiting.remove(step)
        below, above = step
        level = levels.setdefault(below, levels.get(above, 1) - 1)
        if levels.setdefault(above, level + 1) != level + 1:
            return True
    return False

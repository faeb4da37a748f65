"""Groups of parts that can be pulled off, because nothing stops them."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations
from typing import get_args

import networkx as nx
import numpy as np
from networkx.utils import UnionFind

from rancang.geometry.space import Array
from rancang.model.joints import Binding
from rancang.model.placed import Placed
from rancang.verify.joined import PLAY, Joined

COMMON_AXIS = 6  # parts that share a slanted axis before it is pulled along, if no joint slides on it
SLIDING = ("keyed", "seat", "retained", "bearing", "pivot", "slide")

Pairs = list[tuple[Placed, Placed]]


def loose_groups(joined: Joined) -> Iterator[str]:
    listed = {
        frozenset(pair) for joint in joined.joints if joint.kind != "unit" for pair in combinations(joint.parts, 2)
    }
    pairs = sorted((pair for pair in joined.near if joined.belts.isdisjoint(pair)), key=lambda p: joined.size(p[0]))
    # What a joint lists nearly always holds, and then the parts that are merely near need no test.
    rounds = [[pair for pair in pairs if (frozenset(pair) in listed) == wanted] for wanted in (True, False)]
    found: dict[str, Array] = {}
    for axis in _axes(joined):
        for group in _loose_along(joined, axis, rounds):
            found.setdefault(joined.names(group), axis)
    for names, axis in found.items():
        way = (
            "xyz"[int(axis.argmax())] if axis.max() == 1 else f"({', '.join(f'{x:.2g}' for x in axis.round(3) + 0.0)})"
        )
        yield f"{names} can be pulled off along {way}; add a shoulder, circlip, nut or weld"


def _axes(joined: Joined) -> list[Array]:
    """The machine's, and the slanted ones that many parts share or that a part could slide along."""

    def line(part: Placed) -> tuple[float, ...]:
        axis = joined.axes(part)[0].round(4)
        return max(tuple(axis + 0.0), tuple(0.0 - axis))

    lines = {part: line(part) for part in joined.parts}
    counts = Counter(lines.values())
    sliding = {lines[joint.parts[0]] for joint in joined.of_kind(*SLIDING) if not joint.parts[0].part.label.flexible}
    slanted = {
        each: joined.axes(part)[0]
        for part, each in lines.items()
        if max(map(abs, each)) < 1 and (counts[each] >= COMMON_AXIS or each in sliding)
    }
    return [*np.eye(3), *slanted.values()]


def _loose_along(joined: Joined, axis: Array, rounds: list[Pairs]) -> list[set[Placed]]:
    """An arrow leads from each part to one that it pushes. Parts on a circle of arrows can only move together."""
    together, pushes = UnionFind(joined.parts), Pairs()
    for joint in joined.of_kind(*get_args(Binding)):
        together.union(*joint.parts)
    for pairs in rounds:
        for first, second in pairs:
            if together[first] != together[second]:
                forwards, backwards = (joined.stops(second, first, PLAY * way) for way in (axis, -axis))
                if forwards and backwards:
                    together.union(first, second)
                elif forwards or backwards:
                    pushes.append((second, first) if forwards else (first, second))
        for circle in nx.strongly_connected_components(nx.DiGraph([(together[a], together[b]) for a, b in pushes])):
            together.union(*circle)
    groups = list(together.to_sets())
    main = next(group for group in groups if joined.frame in group) if joined.frame else max(groups, key=len)
    return [group for group in groups if group is not main and group - joined.belts - joined.donors]

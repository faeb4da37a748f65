"""The general arrangement, and a sheet for each sub-assembly, with balloons for the items of the BOM."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

import numpy as np

from rancang.elements.skeleton import in_words
from rancang.export.items import Item
from rancang.export.product import Product
from rancang.export.shop.book import FLOOR, Page
from rancang.export.shop.drafting import Shown, balloons, dimension, scale_for, slots_along
from rancang.export.shop.grid import Grid
from rancang.export.shop.hidden_lines import View, view_of
from rancang.export.shop.paper import CHAIN, DASHED, THIN, Paper, figure
from rancang.geometry.space import FORWARD, RIGHT, SIDE_VIEW, UP, Array, Placement, frame
from rancang.model.placed import Placed
from rancang.solids.bearing import BallBearing
from rancang.solids.wheel import Tyre

CAMERAS = SIDE_VIEW, frame((0, 0, 0), UP, FORWARD), frame((0, 0, 0), (-1, 0, 0), RIGHT)
PIXELS = 1100
LINE, DONOR_GREY = 0.16, 0.6
MOST_ON_GENERAL, MOST_ON_SHEET, FEW = 36, 30, 5
APART = 10.0  # axes that are nearer than this are one

Marked = tuple[Item, Placed]


def _view(product: Product, marked: Sequence[Marked], camera: Placement) -> View:
    return view_of(product.store, [(item.part, each.placement) for item, each in marked], camera, PIXELS)


def _best(marked: Sequence[Marked], view: View) -> dict[Item, int]:
    """For each item, the instance of which most is seen."""
    return {marked[index][0]: index for index in np.argsort(view.shown, kind="stable")}


def _axes(product: Product) -> tuple[Array, bool]:
    """The centres of the wheels, or if there are none, of the bearings; and whether they are wheels."""
    for kind in (Tyre, BallBearing):
        if centres := [each.placement.point() for each in product.model.instances if isinstance(each.part, kind)]:
            return np.array(centres), kind is Tyre
    return np.zeros((0, 3)), False


def _between_axes(paper: Paper, shown: Shown, centres: Array) -> None:
    spots = {round(x / APART): complex(x, y) for x, y, _ in shown.view.camera.inverse().apply(centres)}
    ordered = sorted(spots.values(), key=lambda spot: spot.real)
    feet = [complex(shown.at(spot).real, shown.low.imag) for spot in ordered]
    for spot, foot in zip(ordered, feet, strict=True):
        paper.line((shown.at(spot) + 4j, foot), THIN, CHAIN)
    for (left, right), (start, end) in zip(pairwise(ordered), pairwise(feet), strict=True):
        dimension(paper, start, end, -7j, figure(right.real - left.real, 1))


def _general(product: Product, marked: list[Marked], paper: Paper) -> float:
    views = [_view(product, marked, camera) for camera in CAMERAS]
    side, plan, _ = (view.high - view.low for view in views)
    length, height, width = side.real, side.imag, plan.imag
    scale = scale_for((length + width, 300), (height + width, 180))
    corner = complex(40, 266 - scale * height)
    lows = corner, corner - 1j * (scale * width + 40), corner + scale * length + 50
    shown = [Shown(view, low, scale) for view, low in zip(views, lows, strict=True)]
    donor = np.array([item.existing for item, _ in marked])
    for each in shown:
        for grey, lines in ((DONOR_GREY, donor[each.view.owners]), (0, ~donor[each.view.owners])):
            paper.segments(each.on_paper(each.view.lines[lines]), LINE, grey=grey)
    centres, wheels = _axes(product)
    shown[0].overall(paper, 14, 0)
    dimension(paper, lows[2], lows[2] + scale * width, -14j, figure(width, 0))
    _between_axes(paper, shown[0], centres)
    if wheels:
        _between_axes(paper, shown[2], centres)

    seen = [
        (each.view.shown[index], item, each, index)
        for each in shown
        for item, index in _best(marked, each.view).items()
    ]
    largest = {item: (each, index) for area, item, each, index in sorted(seen, key=lambda found: found[0]) if area}
    areas = {item: each.view.shown[index] for item, (each, index) in largest.items() if not item.existing}
    chosen = sorted(areas, key=lambda item: -areas[item])[:MOST_ON_GENERAL]
    for each in shown:
        low, high = each.low, each.high + 10 + 10j
        slots = slots_along(complex(low.real, high.imag), high) + slots_along(high, complex(high.real, low.imag))[1:]
        here = [item for item in chosen if largest[item][0] is each][: len(slots)]
        balloons(paper, {item.number: each.at(each.view.spots[largest[item][1]]) for item in here}, slots)
    return scale


def _sub_assembly(product: Product, marked: list[Marked], items: list[Item], paper: Paper) -> float:
    eye = product.model.cutaway.eye
    view = _view(product, marked, frame((0, 0, 0), eye, np.cross(UP, eye)))
    size = view.high - view.low
    scale = scale_for((size.real, 205), (size.imag, 200))
    middle = complex(134, (FLOOR + 284) / 2)
    shown, best = Shown(view, middle - scale * size / 2, scale), _best(marked, view)
    best = {item: best[item] for item in items}
    shown.draw(paper, LINE)
    for index in best.values():
        if not view.shown[index]:
            paper.segments(shown.on_paper(view.outlines[index]), THIN, DASHED, grey=0.45)
    half = complex(max(scale * size.real / 2, 30) + 13, max(scale * size.imag / 2, 30) + 13)
    ring = [middle + corner for corner in (half, -half.conjugate(), -half, half.conjugate(), half)]
    slots = [slot for start, end in pairwise(ring) for slot in slots_along(start, end)[1:]]
    balloons(paper, {item.number: shown.at(view.spots[index]) for item, index in best.items()}, slots)
    rows = [
        (item.number, sum(each is item for each, _ in marked), item.part.label.description, item.source)
        for item in items
    ]
    Grid((("Item", 11), ("Here", 11), ("Description", 108), ("Source", 16)), rows).draw(paper, 259 + 282j)
    return scale


def _divided(marked: list[Marked], depth: int) -> Iterator[tuple[str, list[Marked], list[Item]]]:
    """Each sheet's group, what it shows and the items that it marks. Small groups stay with their parent."""

    def count(some: list[Marked]) -> int:
        return len({item for item, _ in some})

    branches: dict[str, list[Marked]] = {}
    for item, each in marked if count(marked) > MOST_ON_SHEET else ():
        if len(each.path) > depth:
            branches.setdefault(each.path[depth], []).append((item, each))
    branches = {name: found for name, found in branches.items() if count(found) > FEW}
    own = [(item, each) for item, each in marked if len(each.path) <= depth or each.path[depth] not in branches]
    items = list(dict.fromkeys(item for item, _ in own))
    for share in np.array_split(np.arange(len(items)), -(-len(items) // MOST_ON_SHEET)) if items else ():
        yield marked[0][1].path[depth - 1], own, [items[index] for index in share]
    for found in branches.values():
        yield from _divided(found, depth + 1)


def arrangement_pages(product: Product) -> Iterator[Page]:
    marked = [(item, each) for item in product.items for each in item.instances]
    notes = "From the right, from above and from behind. The largest items are marked; the next sheets mark every one."
    donor = "\nThe donor is drawn in grey." * any(item.existing for item in product.items)
    yield Page("General arrangement", partial(_general, product, marked), notes=notes + donor)
    done: set[Item] = set()
    for name, some, items in _divided([(item, each) for item, each in marked if not item.existing], 1):
        if fresh := set(items) - done:
            done |= fresh
            groups = dict.fromkeys(in_words(each.path[min(len(each.path) - 1, 1)]) for _, each in some)
            title = (", ".join(groups) if name == product.name else in_words(name)).capitalize()
            notes = "An item's number is its row in bom.csv. An item that lies wholly inside others is drawn dashed."
            yield Page(f"Assembly: {title}", partial(_sub_assembly, product, some, items), notes=notes)

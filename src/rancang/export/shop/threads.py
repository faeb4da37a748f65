"""Which of a part's holes are tapped. The model draws a thread at its nominal diameter, which is too large to tap."""

from collections.abc import Iterator, Mapping

import numpy as np

from rancang.export.items import Item
from rancang.export.product import Product
from rancang.export.shop.outline_words import diameter_of
from rancang.export.shop.paper import figure
from rancang.geometry.outline import Outline, arc_circle, circle
from rancang.solids.fastener import Bolt
from rancang.stock.rows import Thread

ON_SHANK, LEAST_CORNERS = 0.005, 12

Tapped = Mapping[float, Thread]


def _threads(product: Product, item: Item) -> Iterator[Thread]:
    points = item.instances[0].placement.apply(product.store[item.part].mesh.vertices)
    low, high = points.min(axis=0), points.max(axis=0)
    for each in product.model.instances:
        bolt, head = each.part, each.placement.matrix[:3, 3]
        if isinstance(bolt, Bolt) and (low - bolt.length < head).all() and (head < high + bolt.length).all():
            x, y, z = each.placement.inverse().apply(points).T
            on_shank = (np.abs(np.hypot(x, y) - bolt.thread.diameter / 2) < ON_SHANK) & (z < 0) & (z > -bolt.length)
            if on_shank.sum() >= LEAST_CORNERS:
                yield bolt.thread


def tapped_holes(product: Product, item: Item) -> Tapped:
    """By diameter: those that a bolt fills with no clearance."""
    return {thread.diameter: thread for thread in _threads(product, item)}


def tap_drill(thread: Thread) -> float:
    return thread.diameter - thread.pitch


def hole_size(diameter: float, tapped: Tapped) -> str:
    thread = tapped.get(round(diameter, 3))
    return f"{thread} (drill {figure(tap_drill(thread))})" if thread else f"Ø{figure(diameter)}"


def ready_to_tap(outline: Outline, tapped: Tapped) -> Outline:
    thread = tapped.get(round(diameter_of(outline) or 0, 3))
    return circle(tap_drill(thread), arc_circle(outline.edges[0])[0]) if thread else outline

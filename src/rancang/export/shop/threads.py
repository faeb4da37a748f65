"""Which of a part's holes are tapped. The model draws a thread at its nominal diameter, which is too large to tap."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from rancang.export.items import Item
from rancang.export.product import Product
from rancang.export.shop.outline_words import diameter_of
from rancang.export.shop.paper import figure
from rancang.geometry.outline import Outline, arc_circle, circle
from rancang.model.joints import Fastening
from rancang.solids.fastener import Bolt
from rancang.stock.catalogue import Catalogue
from rancang.stock.rows import Thread

ON_SHANK, LEAST_CORNERS = 0.005, 12

PITCH_IN_NAME = re.compile(r"[x×-]\s*(\d+(?:\.\d+)?)")
COARSE = 0.15  # of the diameter: a pitch that leaves enough metal for a thread that is not known


@dataclass(frozen=True)
class Tap:
    """An inside thread. Its `pitch` is 0 if that is not known."""

    name: str
    diameter: float
    pitch: float


Tapped = Mapping[float, Tap]


def tap_for(fastening: Fastening, stock: Catalogue) -> Tap:
    """A name such as M14 x 1.5 gives the pitch, and one such as 1.375 in x 24 the threads in an inch."""
    name = fastening.thread
    if (found := PITCH_IN_NAME.findall(name)) and float(found[-1]):
        pitch = float(found[0]) if name.startswith("M") else 25.4 / float(found[-1])
    else:
        pitch = next((row.pitch for row in stock.all_rows(Thread) if row.name == name.split(" ")[0]), 0.0)
    return Tap(name, fastening.diameter, pitch)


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
    """By diameter: those of its thread joints or, in a machine with no joints, those that a bolt fills."""
    if joinery := product.model.joinery:
        own = {each.source for each in item.instances}
        threads = (each for each in joinery.joints if each.kind == "thread" and own.intersection(each.parts[1:]))
        taps = [tap_for(each.fastening, product.design.stock) for each in threads if each.fastening]
    else:
        taps = [Tap(thread.name, thread.diameter, thread.pitch) for thread in _threads(product, item)]
    return {round(tap.diameter, 3): tap for tap in taps}


def tap_drill(tap: Tap) -> float:
    return tap.diameter - (tap.pitch or COARSE * tap.diameter)


def hole_size(diameter: float, tapped: Tapped) -> str:
    if tap := tapped.get(round(diameter, 3)):
        return f"{tap.name} (drill {figure(tap_drill(tap))})" if tap.pitch else tap.name
    return f"Ø{figure(diameter)}"


def ready_to_tap(outline: Outline, tapped: Tapped) -> Outline:
    thread = tapped.get(round(diameter_of(outline) or 0, 3))
    return circle(tap_drill(thread), arc_circle(outline.edges[0])[0]) if thread else outline

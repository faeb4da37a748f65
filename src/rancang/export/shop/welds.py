"""The weld schedule: every joint between tubes, and every fitting that is welded on."""

from collections.abc import Iterator, Mapping

import numpy as np

from rancang.export.csv_file import Row
from rancang.export.items import Item
from rancang.export.product import Product
from rancang.export.shop.paper import figure
from rancang.export.shop.tube_ends import Cut
from rancang.solids.tube import Tube
from rancang.verify.contact import near_pairs, touches

LEAST_LEG = 3.0
WELD_COLUMNS = ("weld", "item", "part", "onto", "kind", "leg_mm", "basis", "length_mm", "angle", "x", "y", "z")


def _legs(product: Product) -> dict[str, float]:
    values = product.sheet.values.items()
    return {key.removesuffix(".weld.leg"): float(value.value) for key, value in values if key.endswith(".weld.leg")}


def _usual_leg(product: Product, item: Item) -> float:
    """The largest that sizing found on this material."""
    legs, material = _legs(product), item.part.label.material
    alike = (each for each in product.model.instances if each.part.label.material == material)
    return max((legs[weld.role] for each in alike for weld in each.welds if weld.role in legs), default=LEAST_LEG)


def _joints(product: Product, cuts: Mapping[Item, list[Cut]]) -> Iterator[Row]:
    legs, numbers = _legs(product), {item.part: item.number for item in product.items if not item.existing}
    for item, found in cuts.items():
        assert isinstance(item.part, Tube)
        for each in item.instances:
            for weld in each.welds:
                if weld.onto not in numbers:
                    continue  # it could not be built, and a check has said so
                leg = "" if weld.role is None else legs.get(weld.role) or _usual_leg(product, item)
                basis = "full depth" if weld.role is None else "sized" if weld.role in legs else "not sized"
                cut = found[-weld.end]
                spot = each.placement.point(z=item.part.ends[weld.end].position)
                sizes: Row = (
                    round(cut.length / len(cut.ends)),
                    figure(weld.angle, 1),
                    *(round(x, 1) + 0.0 for x in spot),
                )
                yield (item.number, item.name, numbers[weld.onto], "fillet" if leg else "butt", leg, basis, *sizes)


def _fittings(product: Product) -> Iterator[Row]:
    weldable = [
        (item, each)
        for item in product.items
        if item.source == "make" and (item.part.label.welded or " tube " in item.part.label.stock)
        for each in item.instances
    ]
    if not weldable:
        return
    built = [product.store[item.part] for item, _ in weldable]
    onto: dict[int, set[Item]] = {}
    for i, j, relative in zip(
        *near_pairs(built, np.array([each.placement.matrix for _, each in weldable])), strict=True
    ):
        fitting, base = sorted((i, j), key=lambda k: (not weldable[k][0].part.label.welded, built[k].volume))
        if weldable[fitting][0].part.label.welded and touches(built[i], built[j], relative):
            onto.setdefault(fitting, set()).add(weldable[base][0])
    for index in sorted(onto):
        item, each = weldable[index]
        spot = (round(x, 1) + 0.0 for x in each.placement.point(*built[index].centre))
        thinnest = float(np.ptp(built[index].mesh.bounds, axis=0).min())
        tubes = [base for base in onto[index] if not base.part.label.welded]
        bases = "; ".join(map(str, sorted(base.number for base in tubes or onto[index])))
        yield (
            item.number,
            item.name,
            bases,
            "fillet",
            round(min(_usual_leg(product, item), thinnest), 1),
            "not sized",
            "",
            "",
            *spot,
        )


def weld_rows(product: Product, cuts: Mapping[Item, list[Cut]]) -> list[Row]:
    found = (*_joints(product, cuts), *_fittings(product))
    return [(f"W{number}", *row) for number, row in enumerate(found, 1)]

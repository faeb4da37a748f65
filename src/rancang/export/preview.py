"""One picture of the whole machine."""

from pathlib import Path

from rancang.export.picture import Shown, draw
from rancang.export.product import Product

SIZE = (1500, 1000)


def write_preview(product: Product, folder: Path) -> None:
    scene = [Shown(product.store[i.part].mesh, i.placement, i.part.label.colour) for i in product.model.shown]
    draw(scene, SIZE, product.model.cutaway.eye).image.save(folder / "preview.png")

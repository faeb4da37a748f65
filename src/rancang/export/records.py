"""The inputs as understood, and the results."""

import json
from pathlib import Path

from rancang.export.product import Product
from rancang.inputs.design_text import write_design
from rancang.sizing.as_json import sheet_json


def write_records(product: Product, folder: Path) -> None:
    write_design(product.design, folder / "design.toml")
    (folder / "sizing.json").write_text(
        json.dumps(sheet_json(product.sheet), indent=1, allow_nan=False), encoding="utf-8"
    )

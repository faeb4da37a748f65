"""The bill of materials, and the list of what to order."""

import csv
import math
from collections.abc import Iterable, Sequence
from pathlib import Path

from rancang.export.product import Product

BOM_COLUMNS = ("part", "quantity", "assembly", "description", "material", "stock", "make_or_buy", "mass_kg")
PURCHASE_COLUMNS = ("item", "quantity", "unit", "for")

Row = Sequence[str | float]


def bom_rows(product: Product) -> list[Row]:
    """The mass is of one of each."""
    return [
        (
            item.name,
            len(item.instances),
            "; ".join(dict.fromkeys("/".join(each.path[1:] or each.path) for each in item.instances)),
            item.part.label.description,
            item.part.label.material,
            "" if item.existing else item.part.label.stock,
            item.source,
            round(product.store[item.part].mass, 4),
        )
        for item in product.items
    ]


def purchase_rows(product: Product) -> list[Row]:
    """Bought parts, then raw stock, with no allowance for cutting."""
    model = product.model
    needed = (item for item in model.instances if not item.existing)
    orders = [(item.part.label.order, item.path[-1]) for item in needed if item.part.label.order]
    had = {inner for group in model.root.groups() if group.existing for inner in group.groups()}
    orders += [(order, group.name) for group in model.root.groups() if group not in had for order in group.extras]
    amounts: dict[tuple[str, str], float] = {}
    uses: dict[tuple[str, str], dict[str, None]] = {}
    for order, use in orders:
        line = order.item, order.unit
        amounts[line] = amounts.get(line, 0) + order.amount
        uses.setdefault(line, {})[use] = None
    rows: list[Row] = []
    for item, unit in sorted(amounts, key=lambda line: (line[1] != "pcs", line[0].lower())):
        amount = amounts[item, unit] - 1e-9
        quantity = math.ceil(amount) if unit == "pcs" else math.ceil(1000 * amount) / 1000
        rows.append((item, quantity, unit, "; ".join(uses[item, unit])))
    return rows


def write_csv(path: Path, columns: Sequence[str], rows: Iterable[Row]) -> None:
    def as_text(cell: str | float) -> str | float:
        # A spreadsheet would run a cell that begins like a formula.
        return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell

    with path.open("w", encoding="utf-8", newline="") as file:
        lines = [columns, *([as_text(cell) for cell in row] for row in rows)]
        if not str(lines).isascii():
            file.write("\ufeff")  # without the mark, Excel reads UTF-8 as the local code page
        csv.writer(file).writerows(lines)


def write_tables(product: Product, folder: Path) -> None:
    write_csv(folder / "bom.csv", BOM_COLUMNS, bom_rows(product))
    write_csv(folder / "purchase.csv", PURCHASE_COLUMNS, purchase_rows(product))

"""The bill of materials, and the list of what to order."""

import csv
import math
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from rancang.export.product import Product

BOM_COLUMNS = ("part", "quantity", "assembly", "description", "material", "stock", "make_or_buy", "mass_kg")
PURCHASE_COLUMNS = ("item", "quantity", "unit", "for")

Row = Sequence[str | float]


def bom_rows(product: Product) -> list[Row]:
    """One for each distinct part, and another if the donor has it too. The mass is of one of them."""
    model = product.model
    quantities = Counter((item.existing, item.part) for item in model.instances)
    homes = {line: dict[str, None]() for line in quantities}
    for item in model.instances:
        homes[item.existing, item.part]["/".join(item.path[1:] or item.path)] = None
    return [
        (
            model.names[part],
            quantity,
            "; ".join(homes[existing, part]),
            part.label.description,
            part.label.material,
            "" if existing else part.label.stock,
            "donor" if existing else "buy" if part.label.bought else "make",
            round(product.store[part].mass, 4),
        )
        for (existing, part), quantity in sorted(quantities.items(), key=lambda line: line[0][0])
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

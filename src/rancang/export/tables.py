"""The bill of materials, and the list of what to order."""

import math

from rancang.export.csv_file import Row
from rancang.export.product import Product

BOM_COLUMNS = ("part", "quantity", "assembly", "description", "material", "stock", "make_or_buy", "mass_kg")
PURCHASE_COLUMNS = ("item", "quantity", "unit", "for")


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

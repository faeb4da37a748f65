"""Rows as a CSV file that a spreadsheet opens safely."""

import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from rancang.text.units import kind_of

Row = Sequence[str | float]

_QUANTITY = re.compile(r"[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?: (?P<unit>[A-Za-z/]+))?")


def _guarded(cell: str | float) -> str | float:
    """A spreadsheet would run text that begins like a formula. A signed number, such as -0.1 or -5 mm, is not one."""
    if not isinstance(cell, str) or not cell.lstrip().startswith(("=", "+", "-", "@")):
        return cell
    number = _QUANTITY.fullmatch(cell)
    return cell if number and kind_of(number["unit"] or "") else f"'{cell}"


def write_csv(path: Path, columns: Sequence[str], rows: Iterable[Row]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        lines = [columns, *([_guarded(cell) for cell in row] for row in rows)]
        if not str(lines).isascii():
            file.write("\ufeff")  # without the mark, Excel reads UTF-8 as the local code page
        csv.writer(file).writerows(lines)

"""Rows as a CSV file that a spreadsheet opens safely."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

Row = Sequence[str | float]


def write_csv(path: Path, columns: Sequence[str], rows: Iterable[Row]) -> None:
    def as_text(cell: str | float) -> str | float:
        # A spreadsheet would run a cell that begins like a formula.
        return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell

    with path.open("w", encoding="utf-8", newline="") as file:
        lines = [columns, *([as_text(cell) for cell in row] for row in rows)]
        if not str(lines).isascii():
            file.write("\ufeff")  # without the mark, Excel reads UTF-8 as the local code page
        csv.writer(file).writerows(lines)

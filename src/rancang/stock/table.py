"""Reading a catalogue table as a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from rancang.stock.ranges import RANGES, limits, true_family
from rancang.stock.rows import Bearing, Chain, Material, Row
from rancang.text.errors import InputError, quoted, suggestion
from rancang.text.files import read_text
from rancang.text.quantities import split_number, tidy

R = TypeVar("R", bound=Row)

MOST_ROWS = 2000
MOST_DOUBTS = 5
SEPARATORS = ",;\t|"
# 1.250 and 1,250: the mark may be a decimal one or a thousands one.
DOUBTFUL = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
# A designation such as 6201, which a spreadsheet has shown as 6 201, 6,201 or 6201.0.
FORMATTED_NAME = re.compile(r"(\d+|\d{1,3}[ .,]\d{3})([.,]0{1,2})?")
# A user's table may have a column of its own under one of these headings, so a strange word there is no refusal.
DESCRIPTIVE = ("picked", "use", "hardening", "weldable")
TOTALS = ("total", "totals", "grand_total", "sum", "jumlah")

Line = tuple[int, list[str]]


def _heading(text: str) -> str:
    return re.sub(r"[\W_]+", "_", text.lower()).strip("_")


def _lines(text: str, separator: str) -> Iterator[Line]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    for cells in reader:
        if any(cell.strip() for cell in cells) and not cells[0].startswith("# "):
            yield reader.line_num, [" ".join(cell.split()) for cell in cells]


def _from_header(text: str) -> list[Line]:
    for separator in SEPARATORS:
        lines = list(_lines(text, separator))
        for start, (_, cells) in enumerate(lines):
            if len(cells) > 1 and "name" in map(_heading, cells):
                return lines[start:]
    raise InputError("has no row of headings, one of which is name")


def _number(cell: str, low: float, high: float) -> float:
    """Picks the reading of 7.850 that its column can hold."""
    cell = tidy(cell)
    if doubt := DOUBTFUL.fullmatch(cell):
        thousands = float(cell.replace(doubt[1], ""))
        return thousands if low <= thousands <= high else float(cell.replace(",", "."))
    number, rest = split_number(cell)
    if rest:
        raise InputError(f"{quoted(cell)} is not a plain number; the heading gives the unit")
    return number


def _columns(headings: list[str], kind: type[Row]) -> dict[str, int]:
    """Where each of the row's fields is. Other columns are the user's own, and are passed over."""
    found, columns = [_heading(heading) for heading in headings], {}
    for name, field in kind.model_fields.items():
        wanted = field.alias or name
        if found.count(wanted.lower()) > 1:
            raise InputError(f"has two columns called {wanted}")
        if wanted.lower() in found:
            columns[wanted] = found.index(wanted.lower())
        elif field.is_required():
            nearest = suggestion(wanted.lower(), filter(None, found), "headings").replace("did you mean", "is it")
            raise InputError(f"has no column {wanted}; {nearest}")
    return columns


def _misspelt(headings: list[str], columns: dict[str, int], kind: type[Row]) -> Iterator[str]:
    absent = [name for name in kind.model_fields if not kind.model_fields[name].is_required() and name not in columns]
    for at, heading in enumerate(headings):
        if at not in columns.values() and (meant := get_close_matches(_heading(heading), absent, n=1, cutoff=0.8)):
            yield f"the column {quoted(heading)} is not read; did you mean {meant[0]}?"


def _given(cells: dict[str, str], kind: type[Row]) -> dict[str, Any]:
    """A line's words and numbers, by column. An empty cell is left out, but an empty `hardening` means none."""
    figures = RANGES.get(kind, {})
    given: dict[str, Any] = {
        column: cell for column, cell in cells.items() if column not in figures and (cell or column == "hardening")
    }
    for column in filter(cells.get, figures):
        try:
            given[column] = _number(cells[column], *limits(kind, column, given))
        except InputError as error:
            raise InputError(f"{column}: {error}") from error
    if kind in (Bearing, Chain) and FORMATTED_NAME.fullmatch(typed := str(given.get("name"))):
        given["name"] = re.sub(r"[.,]0{1,2}$|\D", "", typed)
    if kind is Chain and given.get("name") in ("81", "82", "83", "84", "85"):  # a spreadsheet drops the 0 of 081
        given["name"] = "0" + given["name"]
    return given


def _validated(given: dict[str, Any], kind: type[R], doubts: list[str]) -> R:
    try:
        return kind.model_validate(given)
    except ValidationError as error:
        fault = error.errors()[0]
        cause = "is empty" if fault["type"] == "missing" else fault.get("ctx", {}).get("error", fault["msg"].lower())
        message = ": ".join(map(str, (*fault["loc"], cause)))
        if not (fault["loc"] and fault["loc"][0] in DESCRIPTIVE):
            raise InputError(message) from error
        doubts.append(f"{message}, so it is passed over")
        return _validated({column: cell for column, cell in given.items() if column != fault["loc"][0]}, kind, doubts)


def _row(cells: dict[str, str], kind: type[R]) -> tuple[R, list[str]]:
    given = _given(cells, kind)
    if _heading(given.get("name", "")) in TOTALS:
        raise InputError("is a sum of the rows above, not a part; delete it")
    doubts: list[str] = []
    row = _validated(given, kind, doubts)
    for column in filter(given.get, RANGES.get(kind, {})):
        low, high = limits(kind, column, given)
        if not low <= given[column] <= high:
            span = " to ".join(f"{float(f'{end:.3g}'):.12g}" for end in (low, high))
            raise InputError(f"{column}: {cells[column]} is not possible for {row}; it takes {span}, so check its unit")
    if isinstance(row, Material) and not true_family(given):
        doubts.append(f"{row.density:g} kg/m3 is not the density of {row.family}, yet {row} is checked as {row.family}")
    return row, doubts


def _rows(text: str, kind: type[R]) -> tuple[list[R], list[str]]:
    (_, headings), *lines = _from_header(text)
    if len(lines) > MOST_ROWS:
        raise InputError(f"has more rows than the limit of {MOST_ROWS}")
    columns = _columns(headings, kind)
    doubts = [*_misspelt(headings, columns, kind)] if lines else ["has no rows under its headings"]
    rows: dict[object, R] = {}
    for line, cells in lines:
        try:
            if any(cells[len(headings) :]):
                raise InputError("has more cells than there are headings; a cell with a comma in it needs quotes")
            row, its_doubts = _row({column: cells[at] for column, at in columns.items() if at < len(cells)}, kind)
            if rows.setdefault(row.identity, row) != row:
                raise InputError(f"{row.name} is given twice, with different figures")
        except InputError as error:
            raise InputError(f"line {line}: {error}") from error
        doubts += [f"line {line}: {doubt}" for doubt in its_doubts]
    if len(doubts) > MOST_DOUBTS:
        doubts[MOST_DOUBTS:] = [f"has {len(doubts) - MOST_DOUBTS} more such warnings"]
    return list(rows.values()), doubts


def parse_table(text: str, kind: type[R], path: Path) -> tuple[list[R], list[str]]:
    """The rows in a file's text, and warnings about them."""
    try:
        return _rows(text, kind)
    except (InputError, csv.Error) as error:
        raise InputError(f"{path}: {error}") from error


def read_table(path: Path, kind: type[R]) -> list[R]:
    return parse_table(read_text(path), kind, path)[0]

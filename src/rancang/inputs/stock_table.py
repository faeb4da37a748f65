"""Reading a catalogue table as a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError

from rancang.inputs.errors import InputError, quoted, suggestion
from rancang.inputs.quantities import split_number, tidy
from rancang.inputs.stock import Bearing, Chain, Row
from rancang.inputs.text_files import read_text

R = TypeVar("R", bound=Row)

MOST_ROWS = 2000
SEPARATORS = ",;\t|"
# 1.250 and 1,250: the mark may be a decimal one or a thousands one.
DOUBTFUL = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
DECIMAL = re.compile(r"\d*([.,])\d+")
# A designation such as 6201, which a spreadsheet has shown as 6 201, 6,201 or 6201.0.
FORMATTED_NAME = re.compile(r"(\d+|\d{1,3}[ .,]\d{3})([.,]0{1,2})?")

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


def _number(cell: str, decimal_marks: set[str]) -> float:
    """The table's other numbers show which mark is its decimal one."""
    if doubt := DOUBTFUL.fullmatch(cell):
        as_decimal, as_thousands = cell.replace(",", "."), cell.replace(doubt[1], "")
        if len(decimal_marks) == 1:
            return float(as_decimal if doubt[1] in decimal_marks else as_thousands)
        if decimal_marks or doubt[1] == ",":
            raise InputError(f"{cell} could be {as_decimal}0 or {as_thousands}; type one of those")
    number, rest = split_number(tidy(cell))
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


def _rows(text: str, kind: type[R]) -> list[R]:
    (_, headings), *lines = _from_header(text)
    if len(lines) > MOST_ROWS:
        raise InputError(f"has more rows than the limit of {MOST_ROWS}")
    columns = _columns(headings, kind)
    words = {name for name, field in kind.model_fields.items() if field.annotation is str}
    figures = [
        cell for _, cells in lines for name, at in columns.items() if name not in words for cell in cells[at:][:1]
    ]
    marks = {found[1] for cell in figures if (found := DECIMAL.fullmatch(cell)) and not DOUBTFUL.fullmatch(cell)}
    rows: dict[object, R] = {}
    for line, cells in lines:
        column = ""
        try:
            if any(cells[len(headings) :]):
                raise InputError("has more cells than there are headings; a cell with a comma in it needs quotes")
            given: dict[str, object] = {}
            for column, at in columns.items():
                if at < len(cells) and cells[at]:
                    given[column] = cells[at] if column in words else _number(cells[at], marks)
            if kind in (Bearing, Chain) and FORMATTED_NAME.fullmatch(typed := str(given.get("name"))):
                given["name"] = re.sub(r"[.,]0{1,2}$|\D", "", typed)
            column, row = "", kind.model_validate(given)
            if rows.setdefault(row.identity, row) != row:
                raise InputError(f"{row.name} is given twice, with different figures")
        except ValidationError as error:
            fault = error.errors()[0]
            cause = (
                "is empty" if fault["type"] == "missing" else fault.get("ctx", {}).get("error", fault["msg"].lower())
            )
            raise InputError(": ".join(map(str, (f"line {line}", *fault["loc"], cause)))) from error
        except InputError as error:
            raise InputError(": ".join(filter(None, (f"line {line}", column, str(error))))) from error
    return list(rows.values())


def read_table(path: Path, kind: type[R]) -> list[R]:
    text = read_text(path)
    try:
        return _rows(text, kind)
    except (InputError, csv.Error) as error:
        raise InputError(f"{path}: {error}") from error

"""The stock catalogue: CSV tables, read when first needed."""

import csv
import io
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from rancang.inputs.errors import InputError, quoted
from rancang.inputs.quantities import tidy
from rancang.inputs.stock import Bearing, CirclipSize, KeySize, Row, StockTube, Thread
from rancang.inputs.text_files import read_text, shipped
from rancang.inputs.tubes import TubeSize

R = TypeVar("R", bound=Row)


class Catalogue:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._tables: dict[type[Row], list[Any]] = {}

    def rows(self, kind: type[R]) -> list[R]:
        if kind not in self._tables:
            self._tables[kind] = read_table(self.folder / f"{kind.table}.csv", kind)
        return self._tables[kind]

    def find(self, kind: type[R], typed: object) -> R:
        wanted = kind.plain(tidy(str(typed)))
        rows = {kind.plain(row.name): row for row in self.rows(kind)}
        if wanted in rows:
            return rows[wanted]
        nearest = sorted(get_close_matches(wanted, rows, n=5, cutoff=0.5))
        offer = "the nearest are" if nearest else "it has"
        names = ", ".join(rows[name].name for name in nearest or rows)
        raise InputError(f"{quoted(typed)} is not in the catalogue of {kind.table}; {offer} {names}")

    def bores(self) -> list[float]:
        return sorted({bearing.bore for bearing in self.rows(Bearing)})

    def bearings(self, bore: float) -> list[Bearing]:
        return sorted((row for row in self.rows(Bearing) if row.bore == bore), key=lambda row: row.dynamic_rating)

    def tubes(self, metal: str, *, is_round: bool) -> list[TubeSize]:
        """Lightest first."""
        sizes = (row.size for row in self.rows(StockTube) if row.metal == metal)
        return sorted((size for size in sizes if size.is_round == is_round), key=lambda size: size.area)

    def key(self, shaft: float) -> KeySize:
        found = [row for row in self.rows(KeySize) if row.shaft_over < shaft <= row.shaft_up_to]
        return _first(found, f"key for a shaft of {shaft:g} mm")

    def circlip(self, shaft: float) -> CirclipSize:
        return _first([row for row in self.rows(CirclipSize) if row.shaft == shaft], f"circlip for {shaft:g} mm")

    def thread(self, at_most: float) -> Thread:
        """The largest thread that can be cut on this diameter."""
        found = sorted((row for row in self.rows(Thread) if row.diameter <= at_most), key=lambda row: -row.diameter)
        return _first(found, f"thread of {at_most:g} mm or less")


def _first(rows: list[R], wanted: str) -> R:
    if not rows:
        raise InputError(f"the catalogue has no {wanted}")
    return rows[0]


def read_table(path: Path, kind: type[R]) -> list[R]:
    reader = csv.DictReader(io.StringIO(read_text(path)))
    rows = []
    for cells in reader:
        try:
            rows.append(kind.model_validate({name: cell.strip() for name, cell in cells.items() if name and cell}))
        except ValidationError as error:
            fault = error.errors()[0]
            raise InputError(f"{path}, line {reader.line_num}: {fault['loc'][0]}: {fault['msg'].lower()}") from error
    return rows


@cache
def standard_catalogue() -> Catalogue:
    return Catalogue(shipped("parts"))

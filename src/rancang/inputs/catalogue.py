"""The stock catalogue: the tables that ship, read when first needed, and a user's own."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache, cached_property
from pathlib import Path
from typing import Any, TypeVar

from rancang.inputs.errors import InputError, quoted, suggestion
from rancang.inputs.quantities import tidy
from rancang.inputs.stock import TABLES, Bearing, CirclipSize, KeySize, Row, StockTube, Thread
from rancang.inputs.stock_table import read_table
from rancang.inputs.text_files import read_text, shipped
from rancang.inputs.tubes import TubeSize

R = TypeVar("R", bound=Row)


@cache
def _shipped_rows(table: str) -> list[Any]:
    return read_table(shipped("parts") / f"{table}.csv", TABLES[table])


@dataclass
class Catalogue:
    """By table: a user's `own` rows and the `texts` they came from. In `only`, sizing picks from no others."""

    own: dict[str, list[Any]] = field(default_factory=dict)
    only: tuple[str, ...] = ()
    texts: dict[str, str] = field(default_factory=dict)

    @cached_property
    def _merged(self) -> dict[str, list[Any]]:
        merged = ({row.identity: row for row in _shipped_rows(table) + rows} for table, rows in self.own.items())
        return {
            table: sorted(rows.values(), key=lambda row: row.rank) for table, rows in zip(self.own, merged, strict=True)
        }

    def _every(self, kind: type[R]) -> list[R]:
        return self._merged.get(kind.table) or _shipped_rows(kind.table)

    def rows(self, kind: type[R]) -> list[R]:
        """Those that sizing may pick from."""
        return sorted(self.own[kind.table], key=lambda row: row.rank) if kind.table in self.only else self._every(kind)

    def find(self, kind: type[R], typed: object) -> R:
        return self.find_among([kind], typed)

    def find_among(self, kinds: Sequence[type[R]], typed: object) -> R:
        """The row of this name in the first of these tables that has one."""
        name = tidy(str(typed))
        for kind in kinds:
            for row in self._every(kind):
                if kind.plain(row.name) == kind.plain(name):
                    return row
        names = [row.name for kind in kinds for row in self._every(kind)]
        nearest = sorted(get_close_matches(name.upper(), names, n=5, cutoff=0.5))
        offer = f"the nearest are {', '.join(nearest)}" if nearest else f"it has {', '.join(names)}"
        tables = " or ".join(kind.table for kind in kinds)
        raise InputError(f"{quoted(typed)} is not in the catalogue of {tables}; {offer}")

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


def standard_catalogue() -> Catalogue:
    return Catalogue()


def _own_rows(path: Path, table: str) -> list[Any]:
    shipped_rows = {row.identity: row for row in _shipped_rows(table)}
    return [row.replacing(shipped_rows.get(row.identity, row)) for row in read_table(path, TABLES[table])]


def own_catalogue(folder: Path, only: tuple[str, ...]) -> Catalogue:
    if not os.path.isdir(folder):  # noqa: PTH112 - Path.is_dir raises on an overlong name
        raise InputError(f"there is no folder {folder}")
    paths: dict[str, Path] = {}
    for path in sorted(folder.iterdir()):
        table = path.stem.strip().lower().replace(" ", "_").replace("-", "_")
        if path.suffix.lower() != ".csv" or path.name.startswith((".", "~$")):
            continue
        if table not in TABLES:
            raise InputError(f"{path}: is not a table of the catalogue; {suggestion(table, TABLES, 'tables')}")
        if paths.setdefault(table, path) != path:
            raise InputError(f"{paths[table]} and {path.name} are the same table; keep one")
    if not paths:
        raise InputError(f"{folder} holds no tables; save them as CSV, under names such as tubes.csv")
    own = {table: _own_rows(path, table) for table, path in paths.items()}
    for table in only:
        if not own.get(table):
            raise InputError(f"catalogue_only names {table}, but {folder} has no rows in a {table}.csv")
    return Catalogue(own, only, {table: read_text(path) for table, path in paths.items()})

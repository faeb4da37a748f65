"""Which files in a user's stock folder are tables, and why the others are not read."""

import os
import re
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from rancang.stock.rows import TABLES
from rancang.stock.table import parse_table
from rancang.text.errors import InputError, quoted, suggestion
from rancang.text.files import read_text

# What Notepad or a spreadsheet may leave at the end of a table's name.
TEXT_ENDINGS = re.compile(r"(\.(csv|tsv|txt))*$", re.IGNORECASE)
WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers")
# The system and office programs put these in a folder; the user did not.
HOUSEKEEPING = re.compile(r"\.|~\$|thumbs\.db$|desktop\.ini$|__macosx$", re.IGNORECASE)
MOST_NAMED = 8


@dataclass
class StockFolder:
    """The `rows` and `texts` are by table."""

    rows: dict[str, list[Any]] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)
    paths: dict[str, Path] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def read(self, path: Path, table: str) -> None:
        text = read_text(path)
        self.rows[table], doubts = parse_table(text, TABLES[table], path)
        self.texts[table], self.paths[table] = text, path
        self.warnings += [f"{path.name}: {doubt}" for doubt in doubts]

    def read_if_able(self, path: Path) -> bool:
        """For a file that is not a .csv, and may only be a note. False if nothing in its name says it is a table."""
        table = _table_name(path)
        meant = get_close_matches(table.split(".")[0], TABLES, n=1, cutoff=0.75)
        if not os.path.isfile(path) or not (meant or path.suffix.lower() in WORKBOOKS):  # noqa: PTH113
            return False
        if meant and meant[0] in self.paths:
            why = f"{self.paths[meant[0]].name} is read in its place"
        elif table in TABLES:
            try:
                self.read(path, table)
            except InputError as error:
                why = str(error).removeprefix(f"{path}: ")
            else:
                return True
        elif meant:
            why = f"if it is a table, save it as CSV under the name {meant[0]}.csv"
        else:
            why = "save each sheet as CSV, under a name such as tubes.csv"
        self.warnings.append(f"{_shown(path)} is not read: {why}")
        return True


def _shown(path: Path) -> str:
    return path.name if path.name.isprintable() else quoted(path.name)


def _table_name(path: Path) -> str:
    return re.sub("[ -]", "_", TEXT_ENDINGS.sub("", path.name).strip().lower())


def read_folder(folder: Path) -> StockFolder:
    if not os.path.isdir(folder):  # noqa: PTH112 - Path.is_dir raises on an overlong name
        raise InputError(f"there is no folder {folder}")
    try:
        paths = [path for path in sorted(folder.iterdir()) if not HOUSEKEEPING.match(path.name)]
    except OSError as error:
        raise InputError(f"{folder}: cannot be read: {error.strerror}") from error
    found = StockFolder()
    for path in (path for path in paths if path.suffix.lower() == ".csv"):
        table = _table_name(path)
        if table not in TABLES:
            raise InputError(f"{path}: is not a table of the catalogue; {suggestion(table, TABLES, 'tables')}")
        if table in found.paths:
            raise InputError(f"{found.paths[table]} and {path.name} are the same table; keep one")
        found.read(path, table)
    strays = [_shown(path) for path in paths if path.suffix.lower() != ".csv" and not found.read_if_able(path)]
    if not found.rows:
        reasons = found.warnings or ["save them as CSV, under names such as tubes.csv"]
        raise InputError(f"{folder} holds no tables; {'; '.join(reasons)}")
    if strays:
        more = f" and {len(strays) - MOST_NAMED} more" if len(strays) > MOST_NAMED else ""
        names = ", ".join(strays[:MOST_NAMED]) + more
        found.warnings.append(f"not read from the stock folder, since no table has such a name: {names}")
    return found

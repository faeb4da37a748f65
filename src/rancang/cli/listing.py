"""`rancang list`."""

from rancang.cli.terminal import console, plain_table
from rancang.machines import machine_names, schema_of
from rancang.stock.catalogue import standard_catalogue
from rancang.stock.rows import TABLES
from rancang.text.errors import InputError, quoted, suggestion

# Shown only for a table whose rows differ in them.
LAST_COLUMNS = ("picked", "other_names")


def print_listing(what: str) -> None:
    if what == "machines":
        _print_machines()
    elif what in TABLES:
        _print_table(what)
    else:
        raise InputError(f"{quoted(what)} is not a list; {suggestion(what, ['machines', *TABLES], 'lists')}")


def _print_machines() -> None:
    table = plain_table("Machine", "")
    for name in machine_names():
        table.add_row(name, schema_of(name).summary())
    console().print(table, f"Other lists: {', '.join(TABLES)}")


def _print_table(name: str) -> None:
    rows = [row.model_dump(by_alias=True) for row in standard_catalogue().all_rows(TABLES[name])]
    sources = list(dict.fromkeys(row["source"] for row in rows))
    columns = [column for column in rows[0] if column not in ("source", *LAST_COLUMNS)]
    columns += [column for column in LAST_COLUMNS if len({row[column] for row in rows}) > 1]
    table = plain_table(*(column.replace("_", " ") for column in columns), "source")
    for row in rows:
        cells = (f"{cell:g}" if isinstance(cell, float | int) else cell or "" for cell in map(row.get, columns))
        table.add_row(*cells, f"[{sources.index(row['source']) + 1}]")
    console().print(table, *(f"[{number}] {source}" for number, source in enumerate(sources, 1)), sep="\n")

"""Writing a design back out as a commented TOML file."""

from operator import attrgetter
from pathlib import Path

import tomlkit

from rancang.inputs.design import FORMAT, Design
from rancang.inputs.readers import Sizing, Written
from rancang.inputs.schema import Table
from rancang.stock.catalogue import standard_catalogue

OWN_STOCK = "own-stock"
GUIDE = (
    "A file need list only the keys that it changes. A bare number is in the unit shown.",
    'A key marked "sized" takes "12 mm" (pinned: only checked), ">= 12 mm" (this, or the next that passes) or "auto".',
)


def written_values(design: Design) -> dict[str, Written]:
    """Every input as understood, under its dotted key."""
    return {name: key.reader.write(attrgetter(name)(design)) for name, key in design.keys().items()}


def design_text(design: Design) -> str:
    return _text(type(design), written_values(design))


def default_text(schema: type[Design]) -> str:
    stock = standard_catalogue()
    return _text(
        schema, {name: key.reader.write(key.reader.read(key.default, stock)) for name, key in schema.keys().items()}
    )


def _text(design: type[Design], values: dict[str, Written]) -> str:
    document = tomlkit.document()
    for line in (design.summary(), *GUIDE):
        document.add(tomlkit.comment(line))
    document.add(tomlkit.nl())
    document["format"] = FORMAT
    document["machine"] = design.machine
    for name, entry in design.declared():
        if isinstance(entry, Table):
            document[name] = tomlkit.table()
            document[name].comment(entry.about)
            continue
        item = tomlkit.item(values[name])
        item.comment(entry.about + ("; sized" if isinstance(entry.reader, Sizing) else ""))
        item.trivia.comment_ws = " " * max(2, 30 - len(name.rpartition(".")[2]) - len(item.as_string()))
        table, _, last = name.rpartition(".")
        (document[table] if table else document)[last] = item
    return tomlkit.dumps(document)


def write_design(design: Design, path: Path) -> None:
    """With a copy of any stock tables of the user's own, so that it gives the same machine wherever it is taken."""
    for table, text in design.stock.texts.items():
        (path.parent / OWN_STOCK).mkdir(exist_ok=True)
        (path.parent / OWN_STOCK / f"{table}.csv").write_text(text, encoding="utf-8")
    path.write_text(
        design_text(design.model_copy(update={"catalogue": design.catalogue and OWN_STOCK})), encoding="utf-8"
    )

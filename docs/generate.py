"""`make docs`: rewrites what follows from the schemas, and with `--picture` draws the machines for the README."""

import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFont, ImageOps

import rancang
from rancang.inputs.design import Design
from rancang.inputs.design_text import default_text
from rancang.inputs.readers import Sizing
from rancang.inputs.schema import Table
from rancang.machines import machine_names, schema_of
from rancang.stock.catalogue import standard_catalogue

DOCS = Path(__file__).parent
MARK = "<!-- From here on, `make docs` writes this page from the schema. -->"
TILE, COLUMNS = (520, 330), 3


def _keys(schema: type[Design]) -> str:
    lines = [
        "## All keys\n",
        "Any value in the last column is read, but not every mix makes a machine. A *sized* key also takes `auto`",
        "and `>=`. The [keys that all machines share](design-files.md#shared-keys) are left out.",
    ]
    for name, entry in schema.declared():
        if name.split(".")[0] in Design.model_fields:
            continue
        if isinstance(entry, Table):
            lines += [f"\n### {entry.about}\n", "| Key | Default | Meaning | Takes |", "|---|---|---|---|"]
            continue
        reader = entry.reader
        default = reader.write(reader.read(entry.default, standard_catalogue()))
        takes = f"*sized*; {reader.size.accepts()}" if isinstance(reader, Sizing) else reader.accepts()
        lines.append(f"| `{name}` | `{default}` | {entry.about} | {takes} |")
    return "\n".join(lines) + "\n"


def generated() -> dict[Path, str]:
    files = {}
    for machine in machine_names():
        page, schema = DOCS / f"{machine}.md", schema_of(machine)
        written = page.read_text(encoding="utf-8") if page.exists() else f"# The {machine}\n\n{schema.summary()}"
        files[page] = f"{written.partition(MARK)[0].rstrip()}\n\n{MARK}\n\n{_keys(schema)}"
        files[DOCS.parent / "assemblies" / f"{machine}.toml"] = default_text(schema)
    return files


def _tile(machine: str) -> Image.Image:
    with tempfile.TemporaryDirectory() as folder:
        rancang.build(machine).write(folder, only=["report"])
        with Image.open(Path(folder, "preview.png")) as preview:
            drawn = preview.crop(ImageChops.invert(preview).getbbox())
    drawn = ImageOps.pad(drawn, (TILE[0] - 40, TILE[1] - 50), Image.Resampling.LANCZOS, "white")
    tile = ImageOps.expand(drawn, (20, 10, 20, 40), "white")
    ImageDraw.Draw(tile).text((TILE[0] / 2, TILE[1] - 20), machine, "#1c2430", ImageFont.load_default(22), "mm")
    return tile


def draw_machines() -> None:
    names = machine_names()
    rows = [names[start : start + COLUMNS] for start in range(0, len(names), COLUMNS)]
    sheet = Image.new("RGB", (COLUMNS * TILE[0], len(rows) * TILE[1]), "white")
    for number, row in enumerate(rows):
        for column, machine in enumerate(row):
            sheet.paste(_tile(machine), (int((column + (COLUMNS - len(row)) / 2) * TILE[0]), number * TILE[1]))
    sheet.save(DOCS / "machines.png", optimize=True)


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, encoding="utf-8", newline="\n")
    if "--picture" in sys.argv:
        draw_machines()

"""One page on printing the kit and putting it together."""

import math
from pathlib import Path

from rancang.export.pages import inline_png, templates
from rancang.export.print.exploded import exploded_view
from rancang.export.print.pieces import Kit, extents
from rancang.inputs.design import Design
from rancang.inputs.print_keys import scale_text
from rancang.model.grain import LEFT_OUT, SOLID
from rancang.model.tree import Model

PLA_DENSITY = 1.24  # g/cm3
FILAMENT = 1.75
FASTENERS = ("bolt", "nut", "washer", "circlip", "key")


def _material(volume: float, process: str) -> str:
    if process == "resin":
        return f"{math.ceil(volume / 1000)} ml of resin"
    metres = volume / (math.pi / 4 * FILAMENT**2) / 1000
    return f"{math.ceil(volume / 1000 * PLA_DENSITY)} g of PLA ({metres:.1f} m of {FILAMENT} mm filament)"


def _changes(kit: Kit) -> dict[str, str]:
    """Fasteners are named by kind, since there are so many sizes."""
    listed = {}
    for change, names in sorted(kit.changes.items(), key=lambda item: item[0] == SOLID):
        plain = (" ".join(word for word in name.split("_") if word.isalpha()) for name in names)
        kinds = dict.fromkeys(name.removesuffix(" left").removesuffix(" right").removesuffix(" zz") for name in plain)
        listed[change] = ", ".join(
            f"small {kind}s" if change == LEFT_OUT and kind in FASTENERS else kind for kind in kinds
        )
    return listed


def write_instructions(design: Design, model: Model, kit: Kit, plates: list[str], path: Path) -> None:
    process = design.print.process
    listed = [piece for piece in kit.pieces if not piece.is_dowel]
    numbers = {piece.name: number for number, piece in enumerate(listed, 1)}
    page = templates("rancang.export.print").get_template("instructions.html")
    text = page.render(
        title=design.name,
        machine=model.root.name,
        kit=kit,
        process=process,
        scale=scale_text(kit.scale),
        display_scale=scale_text(kit.display_scale),
        size=" × ".join(f"{side:.0f}" for side in extents(*(piece.body for piece in kit.pieces))),
        material=_material(sum(piece.body.volume() for piece in kit.pieces), process),
        display_material=_material(kit.display.body.volume(), process),
        picture=inline_png(exploded_view(kit, model.cutaway.eye, numbers)),
        numbers=numbers,
        dowels=len(kit.pieces) - len(listed),
        plates=plates,
        steps=kit.steps,
        changes=_changes(kit),
    )
    path.write_text(text, encoding="utf-8")

"""One page on printing the kit and putting it together."""

import math
from collections import Counter
from pathlib import Path

from rancang.export.kit.exploded import exploded_view
from rancang.export.pages import inline_png, templates
from rancang.export.product import Product
from rancang.inputs.print_keys import scale_text
from rancang.kit.pieces import Kit, extents
from rancang.sizing.skeleton import in_words
from rancang.solids.grain import LEFT_OUT, SOLID, union

PLA_DENSITY = 1.24  # g/cm3
FILAMENT = 1.75


def _material(volume: float, process: str) -> str:
    if process == "resin":
        return f"{math.ceil(volume / 1000)} ml of resin"
    metres = volume / (math.pi / 4 * FILAMENT**2) / 1000
    return f"{math.ceil(volume / 1000 * PLA_DENSITY)} g of PLA ({metres:.1f} m of {FILAMENT} mm filament)"


def _steps(kit: Kit) -> list[str]:
    hinge_pins = {hinge.name for hinge in kit.hinges}
    dowels = Counter(piece.unit for piece in kit.pieces if piece.joins and piece.name not in hinge_pins)
    steps = [
        f"Glue the lengths of the {in_words(unit)} together, with {count} dowel{'s' * (count > 1)}."
        for unit, count in dowels.items()
    ]
    for hinge in kit.hinges:
        pin, runner, first, second = map(in_words, (hinge.name, hinge.runner, *hinge.holders))
        if first == second:
            steps.append(f"Set the {runner} in the {first}, push the {pin} through both, and glue the pin's ends.")
        else:
            steps.append(
                f"Glue the {pin} into the {first}, pass it through the {runner}, and glue the {second} onto it, "
                f"in line with the {first}."
            )
    return steps


def _changes(kit: Kit) -> dict[str, str]:
    """Fasteners are named by kind, since there are so many sizes."""
    listed = {}
    for change, names in sorted(kit.changes.items(), key=lambda item: item[0] == SOLID):
        plain = (" ".join(word for word in name.split("_") if word.isalpha()) for name in names)
        kinds = dict.fromkeys(name.removesuffix(" left").removesuffix(" right").removesuffix(" zz") for name in plain)
        listed[change] = ", ".join(
            f"small {kind}s" if change == LEFT_OUT and " " not in kind else kind for kind in kinds
        )
    return listed


def write_instructions(product: Product, plates: list[str], path: Path) -> None:
    kit, process = product.kit, product.design.print.process
    pins = {hinge.name for hinge in kit.hinges}
    listed = [piece for piece in kit.pieces if not piece.joins or piece.name in pins]
    numbers = {piece.name: number for number, piece in enumerate(listed, 1)}
    page = templates("rancang.export.kit").get_template("instructions.html")
    text = page.render(
        title=product.design.name,
        machine=product.name,
        kit=kit,
        process=process,
        scale=scale_text(kit.scale),
        display_scale=scale_text(kit.display_scale),
        size=" × ".join(f"{side:.0f}" for side in extents(union(piece.body for piece in kit.pieces))),
        material=_material(sum(piece.body.volume() for piece in kit.pieces), process),
        display_material=_material(kit.display.body.volume(), process),
        picture=inline_png(exploded_view(kit, product.model.kit, numbers)),
        numbers=numbers,
        dowels=len(kit.pieces) - len(listed),
        plates=plates,
        steps=_steps(kit),
        changes=_changes(kit),
    )
    path.write_text(text, encoding="utf-8")

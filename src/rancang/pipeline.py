"""The stages of a build, in order. The CAD kernel is loaded only when one of them needs it."""

import importlib
from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from pathlib import Path
from typing import TYPE_CHECKING

from rancang.inputs.design import Design
from rancang.inputs.errors import InputError, quoted, suggestion
from rancang.machines import assemble_machine, size_machine

if TYPE_CHECKING:
    from rancang.export.product import Product

# What is being done, and the share of the whole build that is done.
Progress = Callable[[str, float], None]

# Each output's writers, as module and function under `export`.
OUTPUTS = {
    "step": ("step.write_step",),
    "stl": ("stl.write_stl",),
    "print": ("kit.files.write_kit",),
    "report": ("preview.write_preview", "report.page.write_report"),
    "shop": ("shop.files.write_shop",),
}
ALWAYS = ("tables.write_tables", "records.write_records")


def quiet(doing: str, done: float) -> None:
    """Progress that nobody watches."""


def chosen_outputs(only: str | Iterable[str] | None) -> list[str]:
    if only is None:
        return list(OUTPUTS)
    names = [name.strip().lower() for name in (only.split(",") if isinstance(only, str) else only)]
    for name in names:
        if name not in OUTPUTS:
            raise InputError(f"{quoted(name)} is not an output; {suggestion(name, OUTPUTS, 'outputs')}")
    return [name for name in OUTPUTS if name in names]


def make_product(
    design: Design, progress: Progress = quiet, helper: Executor | None = None, outputs: Iterable[str] = ()
) -> "Product":
    """`outputs` are those that will be asked for, so that one which cannot be made is refused before the slow work."""
    progress("Sizing", 0.0)
    sizes, sheet = size_machine(design)

    progress("Loading the CAD kernel", 0.12)
    from rancang.export.product import Product
    from rancang.kit.scales import refuse_small_scale
    from rancang.solids.store import Store
    from rancang.verify.checks import check_fit, check_mass, check_motion, check_solids
    from rancang.verify.fit import Fit

    model, store = assemble_machine(design, sizes), Store(helper)
    if "print" in outputs:
        refuse_small_scale(model.kit, design.print)
    solids = sheet.section("solids", "Checks on the solids")
    model = check_solids(solids, model, store, lambda done: progress("Building parts", 0.3 + 0.25 * done))
    progress("Checking the fit", 0.55)
    fit = Fit(model.instances, store)
    check_fit(solids, model, fit)
    for motion in model.motions:
        progress(f"Checking: {motion.title[0].lower()}{motion.title[1:]}", 0.68)
        check_motion(solids, model, fit, motion)
    check_mass(solids, model, store)
    return Product(design, sheet, model, store)


def write_outputs(product: "Product", folder: Path, outputs: list[str], progress: Progress = quiet) -> None:
    from rancang.export.folder import replacing

    if "print" in outputs:
        progress("Making the print kit", 0.72)
        _ = product.kit  # it may refuse the scale, and then the folder must not be touched
    writers = [*(writer for output in outputs for writer in OUTPUTS[output]), *ALWAYS]
    with replacing(folder) as staging:
        for number, writer in enumerate(writers):
            module, function = writer.rsplit(".", 1)
            progress(f"Writing the {function.removeprefix('write_')}", 0.75 + 0.25 * number / len(writers))
            getattr(importlib.import_module(f"rancang.export.{module}"), function)(product, staging)

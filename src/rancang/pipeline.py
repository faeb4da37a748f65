"""The stages of a build, in order. The CAD kernel is loaded only when one of them needs it."""

import importlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from rancang.cache import Cache, digest
from rancang.export.folder import files_in, replacing, write_files
from rancang.export.report.studies import drop_stale_studies, update_studies
from rancang.helper import Claims, Helper
from rancang.inputs.design import Design
from rancang.inputs.errors import InputError, quoted, suggestion
from rancang.machines import assemble_machine, size_machine
from rancang.sizing.sheet import Sheet

if TYPE_CHECKING:
    from rancang.export.product import Product
    from rancang.solids.model import Model
    from rancang.solids.store import Store

# What is being done, and the share of the whole build that is done.
Progress = Callable[[str, float], None]

OUTPUTS = ("step", "stl", "print", "report", "shop")
# Each writer's output, and its module and function under `export`. The helper may take the kit and the shop pack.
FIRST = (
    ("step", "step.write_step"),
    ("stl", "stl.write_stl"),
    ("report", "preview.write_preview"),
    (None, "tables.write_tables"),
)
SHOP = ("shop", "shop.files.write_shop")
AFTER_KIT = (("report", "report.page.write_report"), (None, "records.write_records"))
KIT = "rancang.export.kit.files"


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


def _build_ahead(assemble: Callable[[], "Model"], cache: Cache, claims: Claims) -> None:
    from rancang.solids.store import store_on

    store_on(cache).build_backwards(list(assemble().names), claims)


def make_product(
    design: Design, cache: Cache, progress: Progress = quiet, helper: Helper | None = None, outputs: Iterable[str] = ()
) -> "Product":
    """`outputs` are those that will be asked for, so that one which cannot be made is refused before the slow work."""
    progress("Sizing", 0.0)
    kit_helper = helper if "print" in outputs else None
    if kit_helper:
        kit_helper.start(_load_kit)  # it has nothing to build until sizing ends
    sizes, sheet = size_machine(design)
    assemble, shared = partial(assemble_machine, design, sizes), None
    if helper:
        claims = Claims(helper.new_folder())
        shared = claims, helper.start(_build_ahead, assemble, cache, claims)

    progress("Loading the CAD kernel", 0.08)
    from rancang.export.product import Product
    from rancang.solids.store import Store
    from rancang.verify.checks import check_fit, check_mass, check_motion, check_solids
    from rancang.verify.fit import Fit

    whole, store = assemble(), Store(cache, helper)
    if "print" in outputs:
        from rancang.kit.scales import refuse_small_scale

        refuse_small_scale(whole.kit, design.print)
    solids = sheet.section("solids", "Checks on the solids")
    model = check_solids(solids, whole, store, lambda done: progress("Building parts", 0.2 + 0.2 * done), shared)
    kit = kit_helper.offer(partial(_make_kit, design, assemble, store)) if kit_helper and model is whole else None
    progress("Checking the fit", 0.4)
    fit = Fit(model.instances, store)
    check_fit(solids, model, fit)
    for motion in model.motions:
        progress(f"Checking: {motion.title[0].lower()}{motion.title[1:]}", 0.5)
        check_motion(solids, model, fit, motion)
    check_mass(solids, model, store)
    return Product(design, sheet, model, store, assemble if model is whole else None, kit)


def _load_kit() -> None:
    importlib.import_module(KIT)


def _make_kit(design: Design, assemble: Callable[[], "Model"], store: "Store", folder: Path) -> Sheet:
    sheet: Sheet = importlib.import_module(KIT).make_and_write_kit(design, assemble, store, folder / "print")
    return sheet


def _finish_kit(product: "Product", folder: Path) -> None:
    """Makes it here if no helper has, and puts its checks on the product's sheet."""
    collected = product.kit.collect(folder) if product.kit else None
    checks = collected or _make_kit(product.design, lambda: product.model, product.store, folder)
    others = (line for line in product.sheet.lines if not (isinstance(line, Sheet) and line.title == checks.title))
    product.sheet.lines = [*others, checks]


def _make_shop(design: Design, results: Sheet, assemble: Callable[[], "Model"], store: "Store", folder: Path) -> bool:
    from rancang.export.product import Product
    from rancang.export.shop.files import write_shop

    write_shop(Product(design, results, assemble(), store), folder)
    return True


def write_outputs(product: "Product", folder: Path, outputs: list[str], progress: Progress = quiet) -> None:
    """Into an empty folder."""

    def write(writers: Iterable[tuple[str | None, str]], done: float) -> None:
        for number, writer in enumerate(writer for output, writer in writers if output in (*outputs, None)):
            module, function = writer.rsplit(".", 1)
            progress(f"Writing the {function.removeprefix('write_')}", done + 0.05 * number)
            getattr(importlib.import_module(f"rancang.export.{module}"), function)(product, folder)

    helper, shop = product.store.helper, None
    if helper and product.assemble and "shop" in outputs:
        results = product.sheet.results()
        shop = helper.offer(partial(_make_shop, product.design, results, product.assemble, product.store))
    if "report" in outputs:
        from rancang.export.report.page import start_figures

        start_figures(product)
    write(FIRST, 0.58)
    if shop is None or shop.withdraw():
        shop = None
        write([SHOP], 0.78)
    if "print" in outputs:
        progress("Making the print kit", 0.85)
        _finish_kit(product, folder)
    write(AFTER_KIT, 0.9)
    if shop and not shop.collect(folder):
        write([SHOP], 0.98)


@contextmanager
def replacing_build(folder: Path, design: Design) -> Iterator[Path]:
    """As `replacing`. Afterwards, stress studies of this design go into the report, and those of another go."""
    with replacing(folder) as staging:
        yield staging
    drop_stale_studies(folder, design.sizing_key())
    update_studies(folder, design.sizing_key())


def build_into(
    folder: Path,
    design: Design,
    outputs: list[str],
    cache: Cache,
    progress: Progress = quiet,
    helper: Helper | None = None,
) -> Sheet:
    """A whole build, or a copy of an earlier one. Returns the values and checks."""
    key = f"build {digest(design.sizing_key(), design, design.warnings)} {outputs}"
    with replacing_build(folder, design) as staging:
        if earlier := cache.get(key):
            results: Sheet = earlier[0]
            write_files(staging, earlier[1])
            return results
        product = make_product(design, cache, progress, helper, outputs)
        write_outputs(product, staging, outputs, progress)
        if helper:
            helper.stop()  # its memory is free before the files are read into ours
        results = product.sheet.results()
        if cache.lasting:
            cache.put(key, (results, {name: (staging / name).read_bytes() for name in files_in(staging)}))
    return results

"""Rancang from Python. What is here, as `docs/python.md` lists it, keeps working in every later release."""

import os
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rancang.export.outputs import chosen_outputs
from rancang.inputs.design import Design
from rancang.inputs.design_file import read_design
from rancang.machines import machine_names, schema_of, size_machine
from rancang.pipeline import make_solids, replacing_build, verify, write_outputs
from rancang.runtime.cache import users_cache
from rancang.runtime.workers import Workers
from rancang.text.errors import InputError, quoted, suggestion
from rancang.text.files import shipped
from rancang.working.as_json import sheet_json
from rancang.working.records import Check
from rancang.working.sheet import Sheet

if TYPE_CHECKING:
    import cadquery

    from rancang.export.product import Product

Source = str | os.PathLike[str]


class Result:
    """Sizes and checks."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet

    @property
    def passed(self) -> bool:
        """Whether every check that is more than advice passed."""
        return self._sheet.passed

    @property
    def values(self) -> dict[str, float | str]:
        return {key: value.value for key, value in self._sheet.values.items()}

    @property
    def checks(self) -> list[Check]:
        return self._sheet.checks

    @property
    def warnings(self) -> list[str]:
        """One line for each doubt about the input, such as "1.500 h" or a stock file that was not read."""
        return list(self._sheet.warnings)

    def to_dict(self) -> dict[str, Any]:
        """What `rancang size --json` prints."""
        return sheet_json(self._sheet)


class Build(Result):
    """Sizes, checks and solids."""

    def __init__(self, product: "Product") -> None:
        super().__init__(product.sheet)
        self._product = product

    @cached_property
    def assembly(self) -> "cadquery.Assembly":
        from rancang.export.assembly import cadquery_assembly

        return cadquery_assembly(self._product)

    def write(self, folder: Source, only: Iterable[str] | None = None) -> None:
        """Write what `rancang build --out folder --only ...` would."""
        outputs = chosen_outputs(only)
        with replacing_build(Path(folder), self._product.design) as staging:
            write_outputs(self._product, staging, outputs)
        self._product.store.cache.trim()


def load(design: Source, overrides: Mapping[str, object] | None = None) -> Design:
    """Read a machine's name or a design file. `overrides` maps dotted keys to values, as `--set` does."""
    name, path = os.fspath(design).strip().lower(), Path(design)
    if isinstance(design, str) and name in machine_names():
        path = shipped("assemblies") / f"{name}.toml"
    elif not path.suffix and not os.path.exists(path):  # noqa: PTH110 - Path.exists raises on an overlong name
        raise InputError(
            f"{quoted(name)} is neither a file nor a machine; {suggestion(name, machine_names(), 'machines')}"
        )
    return read_design(path, overrides or {}, schema_of)


def size(design: Design | Source) -> Result:
    """The numbers only; the CAD kernel is not loaded."""
    return Result(size_machine(_loaded(design))[1])


def build(design: Design | Source) -> Build:
    """Size, build and verify. No file is written until `write` is called."""
    loaded, cache = _loaded(design), users_cache()
    cache.trim()
    product = make_solids(loaded, cache, Workers())
    verify(product)
    return Build(product)


def _loaded(design: Design | Source) -> Design:
    return design if isinstance(design, Design) else load(design)

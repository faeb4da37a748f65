"""The machines. Each folder here holds one: `design.Inputs`, `sizing.size`, `assembly.assemble` and its studies."""

import importlib
import importlib.util
import pkgutil
from typing import TYPE_CHECKING, Any

from rancang.geometry.roots import NoRoot
from rancang.inputs.design import Design
from rancang.inputs.thousands import refusals_with
from rancang.text.errors import InputError, quoted, suggestion
from rancang.working.sheet import Sheet

if TYPE_CHECKING:
    from rancang.elements.study import Study
    from rancang.model.tree import Model


def machine_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(__path__) if module.ispkg)


def schema_of(machine: str) -> type[Design]:
    if machine not in machine_names():
        raise InputError(f"{quoted(machine)} is not a machine; {suggestion(machine, machine_names(), 'machines')}")
    schema: type[Design] = importlib.import_module(f"{__name__}.{machine}.design").Inputs
    return schema


def size_machine(design: Design) -> tuple[Any, Sheet]:
    """The machine's own record of its sizes, which only its `assemble` reads, and the working."""
    with refusals_with(design.warnings):
        try:
            sizes, sheet = importlib.import_module(f"{__name__}.{design.machine}.sizing").size(design)
        except NoRoot as error:
            raise InputError(str(error)) from error
    sheet.warnings = list(design.warnings)
    printing, limits = sheet.section("print", "Scale model"), design.print.limits
    printing.report("scale", design.print.scale or "auto", "", "Scale; auto is settled once there are solids")
    printing.report("wall", limits.wall, "mm", "Least wall")
    printing.report("clearance", limits.clearance, "mm", "Gap round a moving piece")
    return sizes, sheet


def assemble_machine(design: Design, sizes: Any) -> "Model":
    model: Model = importlib.import_module(f"{__name__}.{design.machine}.assembly").assemble(sizes)
    return model


def studies_of(design: Design, sizes: Any, sheet: Sheet) -> "list[Study]":
    """A machine need not have any."""
    module = f"{__name__}.{design.machine}.studies"
    return importlib.import_module(module).studies(sizes, sheet) if importlib.util.find_spec(module) else []

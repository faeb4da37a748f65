"""`rancang stress`."""

import importlib.util
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import BrokenExecutor
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pebble import ProcessExpired

from rancang.elements.study import Study
from rancang.export.folder import replacing
from rancang.export.report.studies import STUDIES, update_studies
from rancang.export.report.units import Units
from rancang.geometry.space import Point
from rancang.inputs.design import Design
from rancang.machines import assemble_machine, size_machine, studies_of
from rancang.pipeline import Progress
from rancang.runtime.workers import Workers
from rancang.text.errors import InputError, quoted, suggestion

if TYPE_CHECKING:
    from rancang.solids.kernel import Solid
    from rancang.stress.field import Field
    from rancang.stress.findings import Findings

NO_SOLVER = (
    "rancang stress needs the stress extra. In Rancang's folder, run: make stress, "
    f'or: {sys.executable} -m pip install -e ".[stress]"'
)


def _solve(*arguments: Any) -> "Field":
    from rancang.stress.solver import solve

    return solve(*arguments)


def solver_process() -> Workers:
    """Netgen brings its own copy of the CAD kernel, which cannot share a process with CadQuery's."""
    return Workers(1)


def study_solid(solid: "Solid", study: Study, pool: Workers) -> "Findings":
    from rancang.stress.findings import investigate
    from rancang.stress.places import inside_corners

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        step = Path(scratch, "part.step")
        solid.exportStep(str(step))

        def solve(study: Study, fineness: float, spots: Sequence[tuple[Point, float]]) -> "Field":
            return pool.submit(_solve, step, study, fineness, spots).result()

        try:
            return investigate(study, inside_corners(solid), solve)
        except InputError as error:
            raise InputError(f"{study.part}: {error}") from None
        except (ProcessExpired, BrokenExecutor):
            raise InputError(f"{study.part}: the solver stopped without a result; it may be short of memory") from None


def _chosen(design: Design, studies: list[Study], typed: str | None) -> list[Study]:
    """By its name, with or without the machine's, or by any words of it."""
    if not studies:
        raise InputError(f"the {design.machine} has no stress studies")
    name = "_".join((typed or "").lower().replace("-", " ").split()).removeprefix(f"{design.machine}_")
    found = [each for each in studies if each.part == name] or [each for each in studies if name in each.part]
    if not found:
        parts = [each.part for each in studies]
        raise InputError(f"{quoted(name)} has no study; {suggestion(name, parts, 'parts that have one')}")
    return found


def run_studies(design: Design, part: str | None, folder: Path, progress: Progress) -> list[dict[str, Any]]:
    """Each into its own folder under `stress`. Returns what their result files hold."""
    if not all(importlib.util.find_spec(name) for name in ("ngsolve", "meshio")):
        raise InputError(NO_SOLVER)
    progress("Sizing", 0)
    sizes, sheet = size_machine(design)
    studies = _chosen(design, studies_of(design, sizes, sheet), part)

    from rancang.solids.kernel import SolidError
    from rancang.solids.store import build_part
    from rancang.stress.files import write_study

    model, stamp, results = assemble_machine(design, sizes), design.sizing_key(), []
    parts = {each.label.name: each for each in model.names}
    with solver_process() as pool:
        for number, study in enumerate(studies):
            name = model.name_of(parts[study.part])
            progress(f"Solving {name}", (number + 0.2) / len(studies))
            try:
                findings = study_solid(build_part(parts[study.part]).solid, study, pool)
            except SolidError as error:
                raise InputError(f"{study.part} cannot be built: {error}") from None
            with replacing(folder / STUDIES / study.part) as staging:
                results.append(write_study(findings, name, stamp, Units(design.report.units == "kgf"), staging))
            update_studies(folder, stamp)
    return results

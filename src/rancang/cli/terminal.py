"""What the terminal shows: progress on standard error, results on standard output."""

import json
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from rich.console import Console
from rich.table import Table
from rich.text import Text

from rancang.pipeline import Progress
from rancang.working.as_json import sheet_json
from rancang.working.records import Check, figure_of
from rancang.working.sheet import Sheet

if TYPE_CHECKING:
    from rancang.sweep.run import Variant

TIGHTEST = 8
PIPED_WIDTH = 160


def console() -> Console:
    return Console(markup=False, highlight=False, emoji=False, width=None if sys.stdout.isatty() else PIPED_WIDTH)


def plain_table(*headings: str, right: tuple[str, ...] = ()) -> Table:
    table = Table(box=None, pad_edge=False, header_style="bold")
    for heading in headings:
        table.add_column(heading, justify="right" if heading in right else "left", overflow="fold")
    return table


def with_unit(value: float | str, unit: str) -> str:
    return value if isinstance(value, str) else f"{figure_of(value)} {unit}".strip()


@contextmanager
def progress_bar() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        said: set[str] = set()

        def say_once(doing: str, done: float) -> None:
            if doing not in said:
                said.add(doing)
                print(f"{done:4.0%} {doing}", file=sys.stderr)

        yield say_once
        return
    from rich import progress

    columns = (
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TextColumn("{task.description}", markup=False),
    )
    with progress.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=1)
        yield lambda doing, done: bar.update(task, description=doing, completed=done)


def failure(check: Check) -> str:
    found, limit = (with_unit(side, check.unit) for side in check.sides)
    figures = f"{found} against {check.bound} {limit}"
    counted = check.formula == "n <= 0"
    cure = f" To mend it, {check.remedy}." if check.remedy else ""
    return (
        f"{'ADVICE' if check.advice else 'FAILED'} {check.id}: {check.title}{'' if counted else f': {figures}'}.{cure}"
    )


def print_warnings(warnings: Sequence[str]) -> None:
    for warning in warnings:
        console().print(f"WARNING {warning}", style="bold yellow", soft_wrap=True)


def print_verdict(sheet: Sheet) -> None:
    out, checks = console(), sheet.checks
    for check in checks:
        if not check.passed:
            out.print(failure(check), style="yellow" if check.advice else "bold red", soft_wrap=True)
    print_warnings(sheet.warnings)
    failed = sum(check.blocks for check in checks)
    binding = sum(not check.advice for check in checks)
    if failed:
        out.print(f"{failed} of {binding} checks failed.", style="bold red")
    elif binding:
        out.print("The check passed." if binding == 1 else f"All {binding} checks passed.", style="bold green")


def print_summary(sheet: Sheet) -> None:
    entries = [(key, with_unit(value.value, value.unit)) for key, value in sheet.values.items() if value.headline]
    half = (len(entries) + 1) // 2
    sizes = plain_table("Size", "", "", "")
    for row in range(half):
        sizes.add_row(*(cell for entry in entries[row::half] for cell in entry))
    checks = plain_table("Tightest check", "Demand", "Capacity", "Used", right=("Demand", "Capacity", "Used"))
    for check in sheet.tightest(TIGHTEST):
        used = Text(f"{check.utilisation:.0%}" if check.utilisation < 100 else "-", "" if check.passed else "bold red")
        checks.add_row(check.id, with_unit(check.demand, check.unit), with_unit(check.capacity, check.unit), used)
    console().print(sizes, "", checks, "", sep="\n")
    print_verdict(sheet)


def print_json(sheet: Sheet) -> None:
    print(json.dumps(sheet_json(sheet), indent=1, allow_nan=False))
    for check in sheet.checks:
        if check.blocks:
            print(failure(check), file=sys.stderr)
    for warning in sheet.warnings:
        print(f"WARNING {warning}", file=sys.stderr)


def print_sweep(variants: Sequence["Variant"], best: "Variant | None", target: str) -> None:
    counts = Counter(variant.outcome.status for variant in variants)
    print(f"{len(variants)} variants: {', '.join(f'{count} {status}' for status, count in counts.items())}.")
    stopped = (each.outcome for each in variants if each.outcome.status != "passed")
    for cause, count in Counter(outcome.governing or outcome.message for outcome in stopped).most_common(TIGHTEST):
        print(f"{count} stopped by: {cause}")
    if best:
        inputs = ", ".join(f"{name} = {value}" for name, value in best.inputs.items())
        print(f"The best is variant {best.number}, with {target} = {figure_of(best.score or 0)}: {inputs}")


def print_studies(results: Sequence[dict[str, Any]]) -> None:
    out, headings = console(), ("Peak stress", "On refining", "By hand", "Displacement", "Safety factor", "Needed")
    table = plain_table("Part", *headings, right=headings)
    for result in results:
        table.add_row(
            result["part"],
            with_unit(result["peak_stress"], "MPa"),
            f"{result['peak_stress'] / result['first_mesh']['peak_stress'] - 1:+.1%}",
            with_unit(result["hand_stress"], "MPa"),
            with_unit(result["displacement"], "mm"),
            f"{result['safety_factor']:.2f}",
            f"{result['least_factor']:g}",
        )
    out.print(table, "", sep="\n")
    for result in results:
        for note in result["notes"]:
            out.print(f"{result['part']}: {note}", soft_wrap=True)
        if not result["passed"]:
            out.print(f"FAILED {result['part']}. To mend it, {result['remedy']}.", style="bold red", soft_wrap=True)
    if all(result["passed"] for result in results):
        out.print("The study passed." if len(results) == 1 else "Every study passed.", style="bold green")

"""A sheet's lines as the rows that the page shows."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from markupsafe import Markup

from rancang.export.report.mathml import inline, symbol, typeset
from rancang.export.report.units import SI, Units
from rancang.working.figures import Figure, Table
from rancang.working.formula import evaluate
from rancang.working.records import Check, Pick, Step, Term, split_check
from rancang.working.sheet import Sheet


@dataclass(frozen=True)
class Equation:
    """`forms` are all equal: a symbol, its formula, and the formula with values put in. `result` ends the line."""

    forms: list[Markup]
    result: str
    worked_in_si: str = ""


@dataclass(frozen=True)
class Row:
    kind: str
    meaning: str
    equation: Equation


@dataclass(frozen=True)
class CheckRow:
    check: Check
    found: Equation
    relation: str
    limit: Equation
    kind: str = "check"


@dataclass(frozen=True)
class PickRow:
    pick: Pick
    kind: str = "pick"


@dataclass
class Section:
    number: str
    title: str
    rows: list[Row | CheckRow | PickRow] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)

    @property
    def level(self) -> int:
        return self.number.count(".")


def _holds_in(units: Units, expression: str, terms: tuple[Term, ...], value: float, unit: str) -> bool:
    """A formula with a constant that has units, such as g, is true only in the units that it was written for."""
    try:
        found = evaluate(expression, {term.symbol: term.value / units.divisor(term.unit) for term in terms})
    except (ArithmeticError, ValueError):
        return False
    return math.isclose(found, value / units.divisor(unit), rel_tol=1e-6, abs_tol=1e-9)


def equation(units: Units, name: str, expression: str, terms: tuple[Term, ...], value: float, unit: str) -> Equation:
    forms = [inline(symbol(name))] if name else []
    result = units.text(value, unit)
    if expression.replace(".", "").isdigit():
        return Equation(forms, result)
    forms.append(typeset(expression))
    if expression.isidentifier():
        return Equation(forms, result)
    working = units if _holds_in(units, expression, terms, value, unit) else SI
    forms.append(typeset(expression, {term.symbol: term.value / working.divisor(term.unit) for term in terms}))
    return Equation(forms, result, "" if working is units else SI.text(value, unit))


def _row(line: Term | Step | Check | Pick, units: Units) -> Row | CheckRow | PickRow:
    match line:
        case Term():
            return Row(
                "given", line.meaning, Equation([inline(symbol(line.symbol))], units.text(line.value, line.unit))
            )
        case Step(result=result):
            worked = equation(units, result.symbol, line.expression, line.terms, result.value, result.unit)
            return Row("step", result.meaning, worked)
        case Check():
            name, expression, relation, limit = split_check(line.formula)
            found, allowed = line.sides
            return CheckRow(
                line,
                equation(units, name, expression, line.terms, found, line.unit),
                {"<=": "≤", ">=": "≥"}[relation],
                equation(units, "", limit, line.terms, allowed, line.unit),
            )
        case Pick():
            return PickRow(line)


def sections(sheet: Sheet, units: Units, prefix: str = "") -> Iterator[Section]:
    """The sheets within this one, in the order of calculation, leaving out those with no working."""
    inner = [line for line in sheet.lines if isinstance(line, Sheet) and line.lines]
    for count, part in enumerate(inner, 1):
        own = [line for line in part.lines if not isinstance(line, Sheet)]
        counts = {line.title for line in own if isinstance(line, Check) and line.formula == "n <= 0"}
        shown = [line for line in own if not (isinstance(line, Term) and line.meaning in counts)]
        rows = [_row(line, units) for line in shown]
        yield Section(f"{prefix}{count}", part.title, rows, [make() for make in part.figures], part.checks, part.tables)
        yield from sections(part, units, f"{prefix}{count}.")

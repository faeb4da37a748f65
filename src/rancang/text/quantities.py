"""Numbers with units, as people type them."""

import math
import re
import unicodedata

from rancang.text.errors import InputError, quoted
from rancang.text.units import LENGTH, Kind, kind_of

LONGEST_VALUE = 200
# A whole number such as 1.500, whose dot could mark decimals or thousands. See `thousands.py`.
DOTTED = re.compile(r"(?<![\d.,])(?<!\d\s)[1-9]\d{0,2}\.\d{3}(?![\d.,]|[eE][+-]?\d)")

_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/(\d+)")
_DIGITS = re.compile(r"(\d{1,3}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)(e[+-]?\d+)?", re.IGNORECASE)
_FEET_AND_INCHES = re.compile(r"(\d+) ?(?:ft|feet|foot|'|’|′) ?(\d.*)", re.IGNORECASE)


def tidy(text: str) -> str:
    """One spelling for spaces, superscripts, fractions and minus signs."""
    if len(text) > LONGEST_VALUE:
        raise InputError(f"{quoted(text)} is longer than {LONGEST_VALUE} characters")
    text = re.sub(r"(?<=\d)\s*[º˚⁰]", "°", text)  # keyboards and word processors offer these for the degree sign
    text = unicodedata.normalize("NFKC", re.sub("([¼-¾⅐-⅞])", r" \1", text))
    return " ".join(text.replace("⁄", "/").replace("−", "-").split())


def read_quantity(value: object, unit: str, also: Kind | None = None) -> float:
    """A typed value in the unit used inside. `unit` gives its kind, and is what a bare number means.

    `also` is a second kind that it may be typed as.
    """
    kind = kind_of(unit)
    if kind is None:
        raise ValueError(f"no kind of quantity is measured in {unit}")
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise InputError(f"{quoted(value)} is not a number; it needs {kind.noun}")
    text = tidy(str(value)).lstrip("Øø⌀∅φΦ ")
    if kind is LENGTH and (both := _FEET_AND_INCHES.fullmatch(text)):
        return read_quantity(both[1], "ft") + read_quantity(both[2], "in")
    number, typed_unit = split_number(text)
    if also and also.pint_unit(typed_unit):
        kind = also
    result = number * kind.factor(_allowed(typed_unit, kind, text) if typed_unit else unit)
    if not math.isfinite(result):
        raise InputError(f"{quoted(value)} is too large to be a number")
    return result


def _allowed(unit: str, kind: Kind, text: str) -> str:
    if kind.pint_unit(unit):
        return unit
    if other := kind_of(unit):
        raise InputError(f"{quoted(text)} is {other.noun} where {kind.noun} is needed")
    usual = ", ".join(names.split(" ")[0] or "no unit" for names in kind.spellings)
    raise InputError(f"{quoted(unit)} is not a unit for {kind.noun}; use {usual}")


def split_number(text: str) -> tuple[float, str]:
    """The number at the start of the text, and what follows it."""
    sign = -1 if text.startswith("-") else 1
    rest = text[1:].lstrip() if text.startswith(("+", "-")) else text
    if (fraction := _FRACTION.match(rest)) and int(fraction[3]):
        number = int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
        return sign * number, rest[fraction.end() :].strip()
    if digits := _DIGITS.match(rest):
        return sign * float(_with_point(digits[1].replace(" ", "")) + (digits[2] or "")), rest[digits.end() :].strip()
    raise InputError(f"{quoted(text)} is not a number")


def _with_point(digits: str) -> str:
    """The digits with no thousands marks, and a point for the decimal mark."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise InputError(
            f"{digits} could be {digits.replace(',', '.')} or {digits.replace(',', '')}; type one of those"
        )
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for thousands, decimal in (",.", ".,"):
        if re.fullmatch(rf"\d{{1,3}}(\{thousands}\d{{3}})+(\{decimal}\d+)?", digits):
            return digits.replace(thousands, "").replace(decimal, ".")
    raise InputError(f"{quoted(digits)} is not a number")


def read_scale(value: object) -> float:
    """A model's scale, such as 1:10, as the factor 0.1."""
    terms = [read_quantity(term, "") for term in re.split("[:/]", tidy(str(value)))]
    if len(terms) > 2 or min(terms) <= 0:
        raise InputError(f"{quoted(value)} is not a scale; type it like 1:10")
    if len(terms) == 1 and terms[0] > 1:
        raise InputError(f"{quoted(value)} could be 1:{terms[0]:g} or {terms[0]:g}:1; type one of those")
    return terms[0] / terms[1] if len(terms) == 2 else terms[0]


def read_dimensions(value: object) -> list[float]:
    """Lengths joined by x, such as 51 x 38 x 3. A unit at the end serves all that have none."""
    terms = [term.strip() for term in re.split("[xX×*]", tidy(str(value)).lstrip("Øø⌀∅φΦ "))]
    last_unit = split_number(terms[-1])[1]
    unit = _allowed(last_unit, LENGTH, terms[-1]) if last_unit else "mm"
    return [round(read_quantity(term, unit), 9) for term in terms]

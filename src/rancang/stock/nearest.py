"""What to offer for a name that is not stocked: the rows nearest to the size or strength that the name implies."""

import re
from collections.abc import Callable, Sequence
from difflib import get_close_matches
from typing import Any

from rancang.stock.names import bare_name, numbers_in
from rancang.stock.rows import Bearing, Chain, Material, PillowBlock, Row, Thread, TyreSize

OFFERED = 4
INCH = 25.4
KGF = 9.80665
# The digit before a bearing's bore code, from the thinnest section to the heaviest.
SERIES = "78901234"
# Bead seats of bicycle rims, by the wheel's name in inches or millimetres.
BICYCLE_RIMS = {12: 203, 14: 254, 16: 305, 18: 355, 20: 406, 24: 507, 26: 559, 27: 630, 27.5: 584, 28: 622, 29: 622}
BICYCLE_RIMS |= {650: 584, 700: 622}
FAMILY_NAMES = {
    "stainless steel": r"STAINLESS|INOX|^SUS|^(SS)?[23]\d\dL?$|^(SS)?4[1-4]\d$",
    "cast iron": r"IRON|COR$|TUANG|^FC|^GG|GJ[LS]",
    "aluminium": r"ALUM|DURAL|^A?[2567]0\d\d([TH]\d+|O)?$",
    "wood": r"WOOD|KAYU|TRIPLE|MULTIPLE",
    "steel": r"STEEL|BAJA|BESI|^(S|BJ|FE|[ACEQ]K?\d)|^\d{4}$|^\d\d(CR|MN|NI)",
}


def nearest(kind: type[Row], typed: str, rows: Sequence[Row]) -> list[str]:
    """Each with the figures that it was chosen by. Spelling decides only for a name that has no number in it."""
    by_size = _BY_SIZE.get(kind, _by_numbers)
    if not numbers_in(typed):
        names = {row.name.upper(): row.name for row in rows}
        if misspelt := get_close_matches(typed.upper(), names, n=OFFERED, cutoff=0.8):
            return [names[name] for name in misspelt]
    return list(dict.fromkeys(by_size(typed.upper(), rows)))[:OFFERED]


def _by_numbers(typed: str, rows: Sequence[Row]) -> list[str]:
    """For names that are sizes, such as M7 or 6x21x25."""

    def distance(row: Row) -> float:
        return sum(abs(a - b) for a, b in zip(numbers_in(typed), numbers_in(row.name), strict=False))

    return [row.name for row in sorted(rows, key=distance)] if numbers_in(typed) else []


def _bore_and_series(name: str) -> tuple[float, int] | None:
    """ISO 15: the last two digits are a fifth of the bore, but for the four smallest and the miniature ones."""
    if slashed := re.search(r"(\d)/(\d+)", name):
        return float(slashed[2]), SERIES.find(slashed[1])
    if miniature := re.fullmatch(r"F?6(\d)(\d)\D*", name):
        return float(miniature[2]), SERIES.find(miniature[1])
    if inside_out := re.match(r"MR\d+(\d)", name):
        return float(inside_out[1]), 0
    if coded := re.match(r"\D*\d{0,2}(\d)(\d\d)(?!\d)", name):
        code = int(coded[2])
        return (10, 12, 15, 17)[code] if code < 4 else 5 * code, SERIES.find(coded[1])
    return None


def _bearings(typed: str, rows: Sequence[Bearing]) -> list[str]:
    sizes = numbers_in(typed)
    if re.search(r"\d ?[X×*] ?\d", typed):  # bore x outside x width
        rows = sorted(rows, key=lambda row: (abs(row.bore - sizes[0]), abs(row.outside - sizes[1])))
    elif implied := _bore_and_series(bare_name(Bearing, typed)):
        bore, series = implied
        rows = sorted(rows, key=lambda r: (abs(r.bore - bore), abs((_bore_and_series(r.name) or (0, 0))[1] - series)))
    else:
        return []
    return [f"{row} ({row.bore:g} x {row.outside:g} x {row.width:g})" for row in rows]


def _pillow_blocks(typed: str, rows: Sequence[PillowBlock]) -> list[str]:
    if not (implied := _bore_and_series(typed)):
        return []
    return [f"{row} (bore {row.bore:g})" for row in sorted(rows, key=lambda row: abs(row.bore - implied[0]))]


def _pitch(name: str) -> float | None:
    """ISO numbers count sixteenths of an inch; ANSI and motorcycle numbers begin with eighths."""
    if fraction := re.match(r"(\d)/([1-9])", name):
        return INCH * int(fraction[1]) / int(fraction[2])
    if iso := re.match(r"(\d\d?)[ABC]|(0\d)\d", name):
        return INCH * int(iso[1] or iso[2]) / 16
    if eighths := re.match(r"(1\d|2[04])0(?!\d)|(\d)\d\d?(?!\d)", name):
        return INCH * int(eighths[1] or eighths[2]) / 8
    return None


def _chains(typed: str, rows: Sequence[Chain]) -> list[str]:
    name = bare_name(Chain, re.sub(r"-[2-4]R?$", "", typed))  # 40-2 is two strands of 40
    if not (pitch := _pitch(name)):
        return []

    def distance(row: Chain) -> tuple[float, float]:
        """Within a pitch, the nearest number is the nearest width."""
        numbers = numbers_in(row.name) or [0]
        return round(abs(row.pitch - pitch), 1), abs(numbers[0] - numbers_in(name)[0])

    return [f"{row} (pitch {row.pitch:g}, {row.breaking_load / 1000:g} kN)" for row in sorted(rows, key=distance)]


def _tyres(typed: str, rows: Sequence[TyreSize]) -> list[str]:
    sizes = numbers_in(bare_name(TyreSize, typed) if "B" not in typed else typed)
    if len(sizes) < 2:
        return []
    first, second, last = sizes[0], sizes[1], sizes[-1]
    if last > 150:  # 47-406
        width, seat = first, last
    elif first in BICYCLE_RIMS:  # 26x1.95 or 700x28
        width, seat = second * (INCH if second < 10 else 1), BICYCLE_RIMS[first]
    else:  # 2.50-17 or 70/90-17
        width, seat = first * (INCH if first < 10 else 1), last * INCH
    rows = sorted(rows, key=lambda row: (round(abs(row.bead_seat - seat) / 5), abs(row.width - width)))
    return [f"{row} ({row.names[1]})" if row.other_names else row.name for row in rows]


def _strength(name: str) -> tuple[str, float] | None:
    """The strength that a grade's name states or implies, in MPa, and which strength that is."""
    if carbon := re.match(r"S(\d\d)C|1[01](\d\d)$|CK?(\d\d)(?!\d)", name):
        # A line through the normalised JIS steels: 400 MPa at 0.20 % carbon, and 570 at 0.45 %.
        return "tensile_strength", 265 + 6.8 * int(carbon[1] or carbon[2] or carbon[3])
    if re.match(r"SN?CM|SCR|[458]\d{3}$|\d\d(CR|MN|NI)", name):
        return "tensile_strength", 900
    if stated := re.match(r"[SEQ](\d{3})", name):
        return "yield_strength", float(stated[1])
    if stated := re.match(r"(?:ST|STKR?|SS|SM|BJ|FE|FCD?|GGG?|GJ[LS])(\d{2,3})", name):
        number = float(stated[1])
        return "tensile_strength", number * KGF if number < 100 else number
    return None


def _materials(typed: str, rows: Sequence[Material]) -> list[str]:
    name = bare_name(Material, re.sub(r"-\d$", "", typed))  # the 2 of St34-2 is a quality
    family = next((f for f, signs in FAMILY_NAMES.items() if re.search(signs, name) or re.search(signs, typed)), None)
    rows = [row for row in rows if row.family == family]
    if family in ("steel", "cast iron") and (implied := _strength(name)):
        which, strength = implied
        # A stronger stand-in would pass a part that the real metal fails, so the weaker ones are offered if any are.
        rows = [row for row in rows if getattr(row, which) <= 1.01 * strength] or rows
        rows = sorted(rows, key=lambda row: abs(getattr(row, which) - strength))
    else:
        rows = sorted(rows, key=lambda row: row.yield_strength)
    return [f"{row} (yield {row.yield_strength:.0f}, tensile {row.tensile_strength:.0f} MPa)" for row in rows]


def _threads(typed: str, rows: Sequence[Thread]) -> list[str]:
    if fraction := re.search(r"(?<![\d.])(\d)/([1-9]\d?)", typed):
        diameter = INCH * int(fraction[1]) / int(fraction[2])
    elif numbers_in(typed):
        diameter = numbers_in(typed)[0]
    else:
        return []
    return [f"{row} (pitch {row.pitch:g})" for row in sorted(rows, key=lambda row: abs(row.diameter - diameter))]


_BY_SIZE: dict[type[Row], Callable[[str, Any], list[str]]] = {
    Bearing: _bearings,
    PillowBlock: _pillow_blocks,
    Chain: _chains,
    TyreSize: _tyres,
    Material: _materials,
    Thread: _threads,
}

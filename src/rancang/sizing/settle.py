"""Repeating a sizing pass until the sizes that come out are the sizes that went in."""

from collections import Counter
from collections.abc import Callable
from typing import TypeVar

from rancang.inputs.errors import InputError
from rancang.sizing.sheet import Sheet

Sizes = TypeVar("Sizes")

MOST_PASSES = 60
MOST_REJECTIONS = 2


def settle(title: str, sizes: Sizes, size_once: Callable[[Sheet, Sizes], Sizes]) -> tuple[Sizes, Sheet]:
    """The sheet returned was worked on exactly the sizes returned.

    A size can sit on an edge: the next one up eases the load enough for it to look right, and once in place it fails.
    So a size that keeps being taken and rejected is ruled out.
    """
    ruled_out: set[tuple[str, str]] = set()
    rejections: Counter[tuple[str, str]] = Counter()
    current: dict[str, str] = {}
    for _ in range(MOST_PASSES):
        sheet = Sheet("", title, ruled_out=ruled_out)
        resized = size_once(sheet, sizes)
        if resized == sizes:
            return sizes, sheet
        sizes = resized
        for pick in sheet.picks:
            if current.get(pick.key, pick.size) in pick.rejected:
                rejections[pick.key, current[pick.key]] += 1
            current[pick.key] = pick.size
        ruled_out |= {size for size, times in rejections.items() if times >= MOST_REJECTIONS}
    raise InputError("the sizes keep changing from one pass to the next; pin some of the keys that are auto")

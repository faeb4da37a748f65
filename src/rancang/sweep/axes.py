"""The values that each varied key takes."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from rancang.inputs.design import Design
from rancang.inputs.readers import Count, Number, Reader, Sizing, Written
from rancang.inputs.thousands import settle_dots
from rancang.text.errors import InputError, quoted, suggestion

MOST_VARIANTS = 10_000
FIXED = ("name", "catalogue", "catalogue_only")

Axes = dict[str, list[Written]]


def _number_in(reader: Reader) -> Number | None:
    inner = reader.size if isinstance(reader, Sizing) else getattr(reader, "other", reader)
    return inner if isinstance(inner, Number) else None


def _read(name: str, design: Design, warnings: list[str], reader: Reader, typed: object) -> Any:
    return reader.read(settle_dots(name, typed, reader, design.stock, warnings), design.stock)


def _range(text: str, reader: Reader, read: Callable[[Reader, str], Any]) -> list[Written]:
    first, _, rest = text.partition("..")
    last, colon, typed_count = rest.rpartition(":")
    if (number := _number_in(reader)) is None:
        raise InputError("is not a number, so it takes a list and not a range")
    if not colon:
        raise InputError(f"{quoted(text)} needs a count, as in {text}:5")
    low, high = (read(number, end) for end in (first, last))
    count = read(Count(2, MOST_VARIANTS), typed_count)
    values = (low + (high - low) * step / (count - 1) for step in range(count))
    return [number.write(round(value) if isinstance(number, Count) else float(f"{value:.6g}")) for value in values]


def read_axes(words: Sequence[str], design: Design, warnings: list[str]) -> Axes:
    """Each word is KEY=A,B,C or KEY=FIRST..LAST:COUNT. Where values hold commas, semicolons part them.

    A number with two readings adds a line to `warnings`.
    """
    axes: Axes = {}
    keys = {name: key for name, key in design.keys().items() if name not in FIXED}
    if not words:
        raise InputError("--vary: is needed, as in --vary rider.mass=60kg..150kg:10")
    for word in words:
        name, _, text = (part.strip() for part in word.partition("="))
        if (name := name.lower()) not in keys:
            raise InputError(f"--vary: {quoted(name)} is not a key that can vary; {suggestion(name, keys, 'keys')}")
        if name in axes:
            raise InputError(f"--vary: {name} is given twice")
        axes[name], read = [], partial(_read, name, design, warnings)
        try:
            for typed in filter(None, map(str.strip, text.split(";" if ";" in text else ","))):
                axes[name] += _range(typed, keys[name].reader, read) if ".." in typed else [typed]
                if (total := math.prod(map(len, axes.values()))) > MOST_VARIANTS:
                    raise InputError(f"makes {total} variants or more, and the limit is {MOST_VARIANTS}")
            if not axes[name]:
                raise InputError("has no values; type KEY=A,B,C or KEY=FIRST..LAST:COUNT")
        except InputError as error:
            raise InputError(f"--vary: {name}: {error}") from error
    for name, values in axes.items():
        reader = keys[name].reader
        try:
            written = (reader.write(_read(name, design, warnings, reader, value)) for value in values)
            axes[name] = list({repr(value): value for value in written}.values())
        except InputError as error:
            raise InputError(f"--vary: {name}: {error}") from error
    return axes

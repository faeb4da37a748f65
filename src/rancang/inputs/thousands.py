"""A dot before three digits: 1.500 is 1.5 in English, and 1500 in Indonesian or German."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from rancang.inputs.readers import Reader, TableNames, Text
from rancang.stock.catalogue import Catalogue
from rancang.text.errors import InputError, quoted
from rancang.text.quantities import DOTTED, tidy
from rancang.text.units import is_large

_REST_OF_LIST = re.compile(r"^( ?[xX×*] ?[\d.,]+)*")


def settle_dots(name: str, typed: object, reader: Reader, catalogue: Catalogue, warnings: list[str]) -> object:
    """What the reader should be given in place of `typed`.

    If the key takes only one of the two readings, that one is meant. If it takes both, the decimal stands, because
    programs print three places, and a line is added to `warnings`. One value uses its dots in one way throughout.
    """
    if not isinstance(typed, str) or isinstance(reader, Text | TableNames) or not DOTTED.search(typed):
        return typed
    as_thousands = DOTTED.sub(lambda number: number[0].replace(".", ""), typed)
    if not _takes(reader, as_thousands, catalogue):
        return typed
    if not _takes(reader, typed, catalogue):
        return as_thousands
    unit = _REST_OF_LIST.sub("", tidy(DOTTED.split(typed)[-1]))
    if not is_large(unit):
        as_decimal = DOTTED.sub(lambda number: f"{float(number[0]):g}", typed)
        beyond_doubt = DOTTED.sub(r"\g<0>0", as_decimal)
        warnings.append(
            f"{name}: {quoted(typed)} was read as {tidy(as_decimal)}, but could mean {tidy(as_thousands)}. "
            f"Type {tidy(beyond_doubt)} or {tidy(as_thousands)} to say which."
        )
    return typed


def _takes(reader: Reader, typed: str, catalogue: Catalogue) -> bool:
    try:
        reader.read(typed, catalogue)
    except InputError:
        return False
    return True


@contextmanager
def refusals_with(warnings: Sequence[str]) -> Iterator[None]:
    """Adds the warnings to a refusal, since a number read a thousand times too small may be its real cause."""
    try:
        yield
    except InputError as error:
        if not warnings:
            raise
        raise InputError("\n".join([str(error), *warnings])) from error

"""The error that means the input is wrong."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """The input cannot be used. The message names the cause, and the command line exits with 2."""


def suggestion(typed: str, known: Iterable[str], plural: str) -> str:
    """The end of a sentence about a name that does not exist."""
    names = list(known)
    nearest = get_close_matches(typed, names, n=1)
    return f"did you mean {nearest[0]}?" if nearest else f"the {plural} are {', '.join(names)}"


def quoted(value: object) -> str:
    """A user's value for a message: short, and with no control characters."""
    text = repr(value)
    return text if len(text) <= 60 else text[:57] + "..."

"""Rancang sizes a machine from its loads and builds its solids. Only the names below are public."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rancang.api import build, load, size
    from rancang.text.errors import InputError

__all__ = ["InputError", "build", "load", "size"]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that `rancang --help` answers at once.
    if name not in __all__:
        raise AttributeError(f"module 'rancang' has no attribute {name!r}")
    return getattr(importlib.import_module("rancang.api"), name)

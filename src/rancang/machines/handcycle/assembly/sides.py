"""Steps of assembly that are taken once on each side."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from rancang.model.joinery import Joinery


@contextmanager
def on_side(joinery: Joinery, side: str) -> Iterator[None]:
    """The steps that are added inside it say which side they are for."""
    first = len(joinery.steps)
    yield
    joinery.steps[first:] = [replace(step, text=f"On the {side}: {step.text}") for step in joinery.steps[first:]]

"""Readers for a value that is given once for each gear of a gearbox."""

import re
from dataclasses import dataclass

from rancang.inputs.readers import Count, Number, Reader, Written
from rancang.stock.catalogue import Catalogue
from rancang.text.errors import InputError, quoted
from rancang.text.quantities import tidy

TEETH, RATIO = Count(10, 150), Number("", 0.2, 8)


@dataclass(frozen=True)
class ToothPairs(Reader):
    """As a TOML array, or typed: [[12,38],[17,33]] and 12/38 17/33 are the same."""

    pairs: int

    def read(self, typed: object, catalogue: Catalogue) -> tuple[tuple[int, int], ...]:
        words = re.findall(r"[^\s\[\](),;/:]+", tidy(str(typed)))
        if len(words) != 2 * self.pairs:
            raise InputError(f"{quoted(typed)} is not {self.accepts()}")
        counts = [TEETH.read(word, catalogue) for word in words]
        return tuple(zip(counts[::2], counts[1::2], strict=True))

    def write(self, value: tuple[tuple[int, int], ...]) -> Written:
        return [list(pair) for pair in value]

    def accepts(self) -> str:
        return f"{self.pairs} pair{'s' * (self.pairs > 1)} of tooth counts, the driver first, such as 12/38"


@dataclass(frozen=True)
class Ratios(Reader):
    """Reads `unset` as None. With semicolons between them, the numbers may have decimal commas."""

    count: int

    def read(self, typed: object, catalogue: Catalogue) -> tuple[float, ...] | None:
        text = tidy(str(typed)).strip("[]() ")
        if text.lower() in ("", "unset", "none"):
            return None
        words = re.split(";" if ";" in text else r"[\s,]+", text)
        if len(words) != self.count:
            raise InputError(f"{quoted(typed)} is not {self.accepts()}")
        return tuple(RATIO.read(word, catalogue) for word in words)

    def write(self, value: tuple[float, ...] | None) -> Written:
        return "unset" if value is None else list(value)

    def accepts(self) -> str:
        return f"{self.count} ratios, such as 3.1, 1.9, 1.4, 1.05"

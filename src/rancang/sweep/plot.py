"""A sweep's results against its first varied key, with a line for each combination of the others."""

from collections.abc import Sequence
from pathlib import Path

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from rancang.inputs.readers import Written
from rancang.sweep.axes import Axes
from rancang.sweep.variant import Outcome
from rancang.text.errors import InputError
from rancang.text.quantities import split_number

MOST_NAMED, MOST_USED = 10, 3.0

# A variant's inputs, its score, its outcome, and whether it is the best.
Point = tuple[dict[str, Written], float | None, Outcome, bool]


def _positions(values: list[Written]) -> tuple[dict[str, float], str | None]:
    """Along the axis, and their unit; None where they are not all numbers and are spaced evenly."""
    try:
        numbers, units = zip(*(split_number(str(value)) for value in values), strict=True)
        if len(set(units)) == 1 and not any(letter.isdigit() for letter in units[0]):
            return dict(zip(map(str, values), numbers, strict=True)), units[0]
    except InputError:
        pass
    return {str(value): number for number, value in enumerate(values)}, None


def write_plot(axes: Axes, target: str, points: Sequence[Point], path: Path) -> None:
    first, *others = axes
    places, unit = _positions(axes[first])
    lines: dict[str, list[Point]] = {}
    for point in sorted(points, key=lambda point: places[str(point[0][first])]):
        lines.setdefault(", ".join(f"{name} = {point[0][name]}" for name in others), []).append(point)
    with matplotlib.rc_context({"text.parse_math": False, "font.size": 9}):
        figure = Figure((9, 6.5), layout="constrained")
        above, below = figure.subplots(2, sharex=True)
        for name, line in lines.items():
            x = np.array([places[str(inputs[first])] for inputs, *_ in line])
            scores, used = np.array([(score, outcome.utilisation) for _, score, outcome, _ in line], float).T
            passed, best = np.array([(outcome.status == "passed", best) for *_, outcome, best in line]).T
            for panel, y in ((above, scores), (below, np.minimum(used, MOST_USED))):
                (drawn,) = panel.plot(x, y, linewidth=1, label=name if len(lines) <= MOST_NAMED else None)
                panel.plot(x[passed], y[passed], "o", color=drawn.get_color(), markersize=4)
                panel.plot(x[~passed], y[~passed], "x", color=drawn.get_color())
                panel.plot(x[best], y[best], "k*", markersize=16, fillstyle="none", zorder=3)
        below.axhline(1, color="grey", linewidth=0.8, linestyle="--")
        above.set_ylabel(f"{target}, kg" if target.startswith("mass.") else target)
        below.set(
            ylabel=f"Utilisation of the governing check, up to {MOST_USED:g}",
            xlabel=f"{first}, {unit}" if unit else first,
        )
        if unit is None:
            below.set_xticks(list(places.values()), list(places))
        kinds = {"o": "passed", "x": "failed"} | ({"*": "best"} if any(point[3] for point in points) else {})
        marks = [Line2D([], [], color="k", linestyle="", marker=mark, label=kind) for mark, kind in kinds.items()]
        figure.legend(handles=above.get_legend_handles_labels()[0] + marks, loc="outside right upper", frameon=False)
        figure.savefig(path, dpi=130)

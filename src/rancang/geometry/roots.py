"""Root finding."""

from collections.abc import Callable


def solve(function: Callable[[float], float], low: float, high: float) -> float:
    """The x between two bounds at which `function` changes sign.

    Bisection, because importing scipy.optimize costs more than a whole `rancang calc` may take.
    """
    rising = function(high) > 0
    if (function(low) > 0) == rising:
        raise ValueError(f"no root between {low:g} and {high:g}")
    for _ in range(48):
        middle = (low + high) / 2
        if (function(middle) > 0) == rising:
            high = middle
        else:
            low = middle
    return (low + high) / 2

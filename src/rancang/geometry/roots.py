"""Root finding."""

from collections.abc import Callable

PRECISION = 2.0**-46  # of the first bracket


class NoRoot(ValueError):
    """A layout that the inputs leave no way to close."""


def solve(function: Callable[[float], float], low: float, high: float, otherwise: str = "") -> float:
    """The x between two bounds at which `function` changes sign. `otherwise` tells a user what it means if none does.

    Chandrupatla's method, written out because importing scipy.optimize costs more than a whole `rancang calc` may take.
    """
    near, far, at_near, at_far = low, high, function(low), function(high)
    if (at_near > 0) == (at_far > 0):
        raise NoRoot(otherwise or f"no root between {low:g} and {high:g}")
    share, tolerance = 0.5, PRECISION * max(abs(high - low), abs(low), abs(high))
    while abs(far - near) > 2 * tolerance:
        edge = tolerance / abs(far - near)
        x = near + min(max(share, edge), 1 - edge) * (far - near)
        at_x = function(x)
        if (at_x > 0) != (at_near > 0):
            near, at_near, far, at_far = far, at_far, near, at_near
        old, at_old, near, at_near = near, at_near, x, at_x
        along, rise, share = (near - far) / (old - far), (at_near - at_far) / (at_old - at_far), 0.5
        if rise**2 < along and (1 - rise) ** 2 < 1 - along:  # smooth enough for a parabola through the three
            share = at_near / (at_far - at_near) * at_old / (at_far - at_old)
            share += (old - near) / (far - near) * at_near / (at_old - at_near) * at_far / (at_old - at_far)
    return (near + far) / 2

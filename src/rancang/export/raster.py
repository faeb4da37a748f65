"""A depth buffer in numpy, because OpenGL needs a display or drivers that a server lacks."""

import numpy as np
from numpy.typing import NDArray

from rancang.geometry.space import Array

Indices = NDArray[np.int64]

# A triangle's depth and number are packed into one integer, so that one maximum finds both.
TRIANGLE_BITS, DEPTH_STEPS = 26, 1024
BATCH = 8000  # rows of triangles


def spread(first: Indices, count: Indices) -> tuple[Indices, Indices]:
    """Runs of consecutive numbers: which run each belongs to, and the number."""
    run = np.repeat(np.arange(len(count)), count)
    return run, np.arange(len(run)) + (first - np.cumsum(count) + count)[run]


def nearest_triangles(corners: Array, width: int, height: int) -> tuple[Array, Indices]:
    """Each pixel's greatest z and its triangle; 0 and -1 where there is none. Corners are in pixels, z over 0."""
    nearest = np.zeros(width * height, np.int64)
    order = np.argsort(corners[:, :, 1], axis=1)
    top, middle, bottom = np.take_along_axis(corners, order[:, :, None], axis=1).transpose(1, 2, 0)
    first_row, last_row = (np.ceil(corner[1] - 0.5).astype(np.int64) for corner in (top, bottom))
    # A little at a time is faster, because the arrays then stay in the processor's cache.
    rows = np.cumsum(last_row - first_row)
    for some in np.split(np.arange(len(rows)), np.searchsorted(rows, np.arange(BATCH, rows[-1], BATCH))):
        number, row = spread(first_row[some], last_row[some] - first_row[some])
        triangle = some[number]
        left, right = _ends(top[:, triangle], middle[:, triangle], bottom[:, triangle], row.astype(np.float64) + 0.5)
        first_column, last_column = (np.ceil(end[0] - 0.5).astype(np.int64) for end in (left, right))
        span, column = spread(first_column, last_column - first_column)
        slope = DEPTH_STEPS * (right[2] - left[2]) / np.maximum(right[0] - left[0], 1e-12)
        depth = ((DEPTH_STEPS * left[2] + slope * (0.5 - left[0]))[span] + slope[span] * column).astype(np.int64)
        np.maximum.at(nearest, (row * width)[span] + column, (depth << TRIANGLE_BITS) | triangle[span])
    packed = nearest.reshape(height, width)
    return (packed >> TRIANGLE_BITS) / DEPTH_STEPS, (packed & ((1 << TRIANGLE_BITS) - 1)) - (packed == 0)


def _ends(top: Array, middle: Array, bottom: Array, y: Array) -> tuple[Array, Array]:
    """Where each row enters and leaves its triangle."""

    def crossing(start: Array, end: Array) -> Array:
        return np.asarray(start + (end - start) * ((y - start[1]) / np.maximum(end[1] - start[1], 1e-12)))

    upper = y < middle[1]
    one, other = crossing(top, bottom), crossing(np.where(upper, top, middle), np.where(upper, middle, bottom))
    swap = one[0] > other[0]
    return np.where(swap, other, one), np.where(swap, one, other)

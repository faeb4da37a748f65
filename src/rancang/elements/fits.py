"""Limits of size to ISO 286-2, for the few fits that the drawings use."""

from bisect import bisect_left

# In micrometres, for sizes up to and including each of SIZES.
SIZES = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250)
GRADES = {
    "6": (6, 8, 9, 11, 13, 16, 19, 22, 25, 29),
    "7": (10, 12, 15, 18, 21, 25, 30, 35, 40, 46),
    "8": (14, 18, 22, 27, 33, 39, 46, 54, 63, 72),
}
J6_LOWER = (-2, -2, -2, -3, -4, -5, -7, -9, -11, -13)
M7_UPPER = (-2, 0, 0, 0, 0, 0, 0, 0, 0, 0)

# A ring that turns against its load is held tight; one that does not may slide.
TURNING_SHAFT, TURNING_HUB, STILL_HOUSING = "j6", "M7", "H7"


def deviations(size: float, fit: str) -> tuple[float, float]:
    """The upper and the lower, in mm."""
    row = bisect_left(SIZES, size)
    width = GRADES[fit[1]][row]
    upper = {"h": 0, "H": width, "j": J6_LOWER[row] + width, "M": M7_UPPER[row]}[fit[0]]
    return upper / 1000, (upper - width) / 1000

import math

from hypothesis import given
from hypothesis import strategies as st

from rancang.geometry.outline import circle, flatted, hull, polar, rectangle, slot
from support import near


def area(outline):
    corners = outline.points(0.1)
    return sum((a.conjugate() * b).imag for a, b in zip(corners, corners[1:] + corners[:1], strict=True)) / 2


def test_areas_match_their_formulas():
    assert area(circle(10)) == near(25 * math.pi)
    assert area(rectangle(20, 10, 3 + 4j)) == near(200)
    assert area(rectangle(20, 10, corner=2)) == near(200 - (4 - math.pi) * 4)
    assert area(slot(0j, 30 + 40j, 6)) == near(50 * 6 + 9 * math.pi)
    segment = 25 * math.acos(0.8) - 4 * 3
    assert area(flatted(10, 8)) == near(25 * math.pi - 2 * segment)


@given(st.lists(st.tuples(st.integers(-50, 50), st.integers(-50, 50), st.integers(1, 20)), min_size=1, max_size=7))
def test_a_hull_reaches_exactly_as_far_as_its_discs(discs):
    corners = hull(*((complex(x, y), radius) for x, y, radius in discs)).points(0.5)
    for angle in range(0, 360, 15):
        reach = max((complex(x, y) / polar(1, angle)).real + radius for x, y, radius in discs)
        assert abs(max((corner / polar(1, angle)).real for corner in corners) - reach) < 1e-3

import math

from rancang.elements.column import column_strength
from rancang.stock.tubes import read_tube
from support import material, near


def test_a_long_column_tends_to_euler_and_a_short_one_to_its_squash_load():
    tube, steel = read_tube("20x1"), material("S45C")
    second_moment = math.pi / 64 * (20**4 - 18**4)
    assert column_strength(tube, steel, 10_000) == near(math.pi**2 * 206_000 * second_moment / 1e8, 5e-3)
    assert column_strength(tube, steel, 10) == near(345 * math.pi * 19, 1e-3)

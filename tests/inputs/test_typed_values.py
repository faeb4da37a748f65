import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rancang import InputError
from rancang.inputs.quantities import read_quantity, read_scale
from rancang.inputs.readers import Number, Sized, Sizing
from rancang.inputs.tubes import read_tube
from support import STOCK, bearing, chain, near

READINGS = {
    "mm": {
        "1695": 1695, "1.695 m": 1695, "169,5 cm": 1695, "1 695 mm": 1695, "1695MM": 1695, "1.695,5 mm": 1695.5,
        "1,695.5 mm": 1695.5, "25,4 mm": 25.4, "1 1/4 in": 31.75, '1.25"': 31.75, "Ø12": 12, "5 ft 7 in": 1701.8,
        "1¼ in": 31.75, "5'7\"": 1701.8, "1\u00a0695": 1695, "1e3": 1000,
    },
    "kg": {"150 Kg": 150, "200 lbs": 90.718},
    "N": {"195 kgf": 1912.3, "195 kg": 1912.3, "1.2 kN": 1200},
    "N*m": {
        "0,87 kgm": 8531.8, "0,870 kgf.m": 8531.8, "1048.92 kg.mm": 10286.4, "8.5 Nm": 8500, "8.5 N·m": 8500,
        "10 lb-ft": 13558.2, "8.5": 8500,
    },
    "MPa": {"58 kg/mm2": 568.79, "50 N/mm²": 50, "220 Mpa": 220, "83 GPa": 83000, "36 ksi": 248.21},
    "W": {"8,3 PS": 6104.6, "1 HP": 745.7, "0.35 KW": 350, "350 Watt": 350},
    "rpm": {"390 r.p.m.": 390, "390 RPM": 390, "3000 1/min": 3000, "50 Hz": 3000, "12.566 rad/s": 120},
    "km/h": {"15 km/jam": 15, "15 kph": 15, "10 mph": 16.093},
    "": {"50 %": 0.5},
}  # fmt: skip


@pytest.mark.parametrize(("unit", "typed"), [(unit, typed) for unit, table in READINGS.items() for typed in table])
def test_a_quantity_is_read_as_meant(unit, typed):
    assert read_quantity(typed, unit) == near(READINGS[unit][typed])


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1,695 mm", "1.695 or 1695"),
        ("12 kg", "a mass where a length is needed"),
        ("nan", "not a number"),
        (math.inf, "not a number"),
        (True, "not a number"),
        ("1e999", "too large"),
        ("-5 mm", "out of range"),
        ("12 furlongs", "not a unit for a length"),
        ("1.2.3", "not a number"),
    ],
)
def test_a_doubtful_length_is_refused(typed, cause):
    with pytest.raises(InputError, match=cause):
        Number("mm", 0, 5000).read(typed, STOCK)


def test_scales():
    assert read_scale("1:10") == near(0.1)
    assert read_scale("1/12") == near(0.083333)
    with pytest.raises(InputError, match="1:10 or 10:1"):
        read_scale(10)


def test_designations():
    assert [bearing(typed).name for typed in ("6201 ZZ", "6302-2rs", 6201)] == ["6201", "6302", "6201"]
    assert [chain(typed).name for typed in ("#50", "No. 50", "05b-1", 50)] == ["50", "50", "05B", "50"]
    with pytest.raises(InputError, match=r"the nearest are .*620\d"):
        bearing("6210X")


def test_tubes():
    assert [str(read_tube(typed)) for typed in ("51 x 38 x 3", "51×38×3 mm")] == ["51x38x3", "51x38x3"]
    assert str(read_tube("1 x 1/16 in")) == "25.4x1.5875"
    with pytest.raises(InputError, match="leaves no bore"):
        read_tube("38x20")


def test_the_three_forms_of_a_size():
    reader = Sizing(Number("mm", 1, 100))
    forms = [reader.read(typed, STOCK) for typed in ("Auto", "1.2 cm", ">=12", "≥ 12 mm")]
    assert forms == [Sized(), Sized("pinned", 12), Sized("at least", 12), Sized("at least", 12)]


@settings(max_examples=400)
@given(st.text("0123456789.,/ -+eEx:×'\"Ø½²٣mkgNinft%", max_size=14) | st.text(max_size=8))
def test_any_text_is_read_or_refused(text):
    for read in (lambda: read_quantity(text, "mm"), lambda: read_scale(text), lambda: read_tube(text).area):
        try:
            value = read()
        except InputError:
            continue
        assert math.isfinite(value)

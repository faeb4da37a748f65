import math
from operator import attrgetter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rancang import InputError, load
from rancang.inputs.readers import Number, Sized, Sizing
from rancang.stock.tubes import read_tube
from rancang.text.quantities import read_quantity, read_scale
from support import STOCK, bearing, chain, near

READINGS = {
    "mm": {
        "1695": 1695, "1.695 m": 1695, "169,5 cm": 1695, "1 695 mm": 1695, "1695MM": 1695, "1.695,5 mm": 1695.5,
        "1,695.5 mm": 1695.5, "25,4 mm": 25.4, "1 1/4 in": 31.75, '1.25"': 31.75, "Ø12": 12, "5 ft 7 in": 1701.8,
        "1¼ in": 31.75, "5'7\"": 1701.8, "1\u00a0695": 1695, "1e3": 1000, "67 inci": 1701.8,
        "2 dim": 50.8, "3 kaki": 914.4, "12 milimeter": 12, "5 senti": 50, "2 Metres": 2000, "1 Zoll": 25.4,
    },
    "kg": {"150 Kg": 150, "200 lbs": 90.718, "90 kgf": 90,
           "1,5 ton": 1500, "500 gr": 0.5, "2 kilo gram": 2},
    "deg": {"70 derajat": 70, "70º": 70, "70 ˚": 70, "70°": 70, "1 radian": 57.296},
    "h": {"90 menit": 1.5, "3 jam": 3, "1800 detik": 0.5},
    "kN": {"2 ton": 19613.3, "1 tf": 9806.65, "10 kg gaya": 98.0665},
    "N": {"195 kgf": 1912.3, "195 kg": 1912.3, "1.2 kN": 1200},
    "N*m": {
        "0,87 kgm": 8531.8, "0,870 kgf.m": 8531.8, "1048.92 kg.mm": 10286.4, "8.5 Nm": 8500, "8.5 N·m": 8500,
        "10 lb-ft": 13558.2, "8.5": 8500, "3 newton meter": 3000, "1 ton.m": 9806650,
    },
    "N/mm2": {"58 kg per mm persegi": 568.79},
    "MPa": {"58 kg/mm2": 568.79, "50 N/mm²": 50, "220 Mpa": 220, "83 GPa": 83000, "36 ksi": 248.21},
    "kW": {"2 tenaga kuda": 1471.0, "2 kilo watt": 2000},
    "W": {"8,3 PS": 6104.6, "1 HP": 745.7, "0.35 KW": 350, "350 Watt": 350},
    "rpm": {"390 r.p.m.": 390, "390 RPM": 390, "3000 1/min": 3000, "50 Hz": 3000, "12.566 rad/s": 120},
    "1/min": {"1400 put/menit": 1400, "1400 U/min": 1400, "1400 putaran per menit": 1400, "2 put/detik": 120},
    "m/s": {"5 m/detik": 18, "5 meter per detik": 18, "5 m/dtk": 18, "60 m/menit": 3.6, "9 km per jam": 9},
    "km/h": {"15 km/jam": 15, "15 kph": 15, "10 mph": 16.093},
    "": {"50 %": 0.5, "50 persen": 0.5},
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


@pytest.mark.parametrize(
    ("machine", "key", "typed", "meant"),
    [
        ("helicle", "loads.bump", "2 g", 2),
        ("helicle", "loads.braking", "4,903325 m/s²", 0.5),
        ("handcycle", "loads.cornering", "0,3 G", 0.3),
        ("motortrike", "loads.bump", "3g", 3),
        ("paratrike", "flight.load_factor", "5 g", 5),
        ("helicle", "treadmill.belt_mass", "2,5 kg/m2", 2.5),
        ("helicle", "treadmill.belt_mass", "3000 g/m²", 3),
        ("helicle", "treadmill.belt_mass", "3 kg", 3),
        ("handcycle", "duty.drag_area", "0,45 m²", 0.45),
        ("helicle", "rider.mass", "90 kgf", 90),
        ("helicle", "chain.wheel_teeth", "20T", 20),
        ("helicle", "gears.teeth", "40 gigi", 40),
    ],
)
def test_a_key_takes_the_unit_that_suits_it(machine, key, typed, meant):
    assert attrgetter(key)(load(machine, {key: typed})) == near(meant)


@pytest.mark.parametrize(
    ("key", "typed", "cause"),
    [
        ("gears.shift", "0.3 g", "a mass where a plain number is needed"),
        ("rider.mass", "90 kg/m2", "not a unit for a mass"),
        ("rider.mass", "900 N", "a force where a mass is needed"),
        ("chain.wheel_teeth", "20 ton", "a mass where a plain number is needed"),
        ("frame.wheelbase", "1700 kgf", "a force where a length is needed"),
    ],
)
def test_and_no_other(key, typed, cause):
    with pytest.raises(InputError, match=cause):
        load("helicle", {key: typed})


def test_scales():
    assert read_scale("1:10") == near(0.1)
    assert read_scale("1/12") == near(0.083333)
    with pytest.raises(InputError, match="1:10 or 10:1"):
        read_scale(10)


def test_designations():
    assert [bearing(typed).name for typed in ("6201 ZZ", "6302-2rs", 6201)] == ["6201", "6302", "6201"]
    assert [chain(typed).name for typed in ("#50", "No. 50", "05b-1", 50)] == ["50", "50", "05B", "50"]
    with pytest.raises(InputError, match=r"the nearest are 6210"):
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

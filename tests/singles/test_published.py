"""Each element from typed words, against figures recomputed from the source designs and against textbooks."""

import math

import pytest

from rancang.singles.calc import calculate
from support import INCH, KGF, LBF, PSI, near, typed

KPSI = 1000 * PSI

# An element, what is typed, the values or checks' demands that must come out, and the tolerance.
SOURCE_DESIGNS = [
    ("section", "tube=51x38x3 moment=804.55", {"second_moment": 1.7706e5, "stress": 115.87}),
    ("section", "tube=51x38x3 moment=402.275", {"stress": 57.935}),
    (
        "shaft",
        "power=350 service_factor=1.2 speed=390 kt=1.5 cb=1.2 allowable=4.8333kgf/mm2",
        {"torque": 1048.7 * KGF, "least_diameter": 12.576, "diameter": 14},
    ),
    ("shaft", "torque=1048.7kgf*mm diameter=15", {"shear": 1.5825 * KGF}),
    ("shaft", "power=420 speed=534.78", {"torque": 7499.7}),
    (
        "shaft",
        "torque=7649.5Nmm moment=58.31Nmm km=2 kt=2 allowable=50",
        {"least_diameter": 11.594, "diameter": 12, "shear": 45.092},
    ),
    (
        "shaft",
        "torque=7.77 moment=1.789 km=1.5 kt=1.5 allowable=82 bending_allowable=142",
        {"equivalent_torque": 11960, "least_diameter": 9.0565, "equivalent_moment": 7321.7, "bending_diameter": 8.0682},
    ),
    ("shaft", "power=106.28 speed=130.54", {"torque": 7774.6}),
    ("shaft", "power=1kW speed=1", {"torque": 9.7376e5 * KGF}),
    ("shaft", "torque=1kgf*mm twist_limit=0.25 shear_modulus=8300kgf/mm2", {"twist_diameter": 4.0952}),
    ("shaft", "moment=89865.2Nmm km=1 bending_allowable=40", {"bending_diameter": 28.391}),
    ("shaft", "moment=34861.5Nmm km=1 bending_allowable=120", {"bending_diameter": 14.357}),
    (
        "chain",
        "type=50 teeth1=28 teeth2=15 centres=397",
        {"exact_links": 71.687, "links": 72, "length": 1143, "centres": 399.49, "pitch_diameter1": 141.79}
        | {"pitch_diameter2": 76.355, "largest_hub1": 124.26, "largest_hub2": 58.051},
    ),
    (
        "chain",
        "type=05B teeth1=44 teeth2=22 centres=720",
        {"exact_links": 213.14, "centres": 723.46, "pitch_diameter1": 112.14, "pitch_diameter2": 56.213},
    ),
    ("bearing", "type=6302 radial=889.44 speed=6000", {"equivalent_load": 889.44, "life": 5848.7}),
    ("bearing", "type=6202", {"bore": 15, "outside": 35, "width": 11}),
    (
        "gear-pair",
        "module=1.9 teeth1=38 teeth2=45 speed=534.78",
        {"pitch_diameter1": 72.2, "tip_diameter1": 76, "root_diameter1": 67.45, "pitch_line_speed": 2.0217},
    ),
    (
        "gear-pair",
        "module=2 teeth1=12 teeth2=38 torque=3.2381kgf*m speed=2149.38",
        {"speed2": 678.75, "least_shift1": 0.29813, "pitch_line_speed": 2.701, "tangential_force": 269.84 * KGF},
    ),
    ("gear-pair", "module=2 teeth1=17 teeth2=33 speed=2149.38", {"speed2": 1107.3}),
    (
        "gear-pair",
        "module=2 teeth1=21 teeth2=29 torque=3.2381kgf*m speed=2149.38",
        {"speed2": 1556.4, "tangential_force": 154.2 * KGF},
    ),
    ("gear-pair", "module=2 teeth1=21 teeth2=23 speed=2149.38", {"speed2": 1962.5, "centres": 44}),
    ("gear-pair", "module=2 teeth1=18 teeth2=67 torque=0.87kgf*m", {"tangential_force": 48.333 * KGF}),
    ("gear-pair", "module=2 teeth1=21 teeth2=78 torque=1", {"ratio": 3.7143}),
    ("gear-pair", "module=2 teeth1=38 teeth2=12 speed=678.68", {"pitch_line_speed": 2.7007}),
    ("axle", "load=1200 outer=130 inner=100", {"standing_moment": 9000, "bounce_moment": 3600, "side_load": 360}),
    ("axle", "load=1030 overhang=182 bounce=0 side=0 diameter=15.25", {"bending": 538.39, "shear_stress": 5.6391}),
    ("bolt", "tension=1200 allowable=80", {"least_diameter": 5.4772}),
    ("bolt", "size=M12", {"shank_area": 113.1, "core_diameter": 10.106}),
    (
        "bolt",
        "size=M10 tension=192kgf allowable=6kgf/mm2 thread_pressure=3kgf/mm2",
        {"least_core": 6.3831, "least_threads": 2.7796, "thread_shear": 1.0378 * KGF * 5.58 * 1.5 / 8.4},
    ),
    (
        "weld",
        "diameter=38 leg=8 moment=150 shear=1030 allowable=65",
        {"throat_area": 675.32, "capacity": 87791 / 2, "principal_stress": 23.48},
    ),
    ("weld", "diameter=31.75 moment=104 allowable=100", {"least_leg": 1.8577}),
    ("weld", "runs=2 leg=3 shear=1200 allowable=55", {"least_length": 5.1426}),
    ("weld", "runs=2 leg=3 shear=1200 allowable=55 concentration=2.7", {"least_length": 13.885, "length": 26.385}),
    ("spring", "force=1200 index=6 allowable=300", {"wahl_factor": 1.2525, "least_wire": 8.7491, "wire": 9}),
    (
        "spring",
        "force=1200 index=6 allowable=300 wire=7.5 coils=8 shear_modulus=83GPa",
        {"stress": 408.25, "rate": 45.03, "solid_length": 71.25},
    ),
]

FATIGUE = "torque=1100lbf*in moment=1260lbf*in kf=1.58 kfs=1.37 endurance=29.3kpsi tensile=105kpsi"
TEXTBOOKS = {
    "Shigley 7-1": (
        "shaft",
        f"{FATIGUE} yield_strength=82kpsi diameter=1.1in",
        {"goodman_factor": 1.63, "asme_factor": 1.88, "soderberg_factor": 1.56},
    ),
    "Shigley 7-2": (
        "shaft",
        "torque=3240lbf*in moment=3651lbf*in kf=1.7 kfs=1.5 endurance=27kpsi tensile=68kpsi factor=1.5",
        {"fatigue_diameter": 1.65 * INCH},
    ),
    "Shigley 7-6": (
        "key",
        f"diameter=1.4375in torque=4200lbf*in width=0.375in flank=0.1875in allowable={0.577 * 36}kpsi pressure=36kpsi",
        {"shear_length": 0.75 * INCH, "pressure_length": 0.87 * INCH},
    ),
    "Shigley 10-1": (
        "spring",
        f"wire=0.037in index={0.4005 / 0.037} coils=10.5 shear_modulus=11.85Mpsi steel=music-wire",
        # The book corrects the stress by Bergsträsser's 1.124; Wahl's factor for this index is 1.133.
        {"tensile_strength": 324 * KPSI, "rate": 4.13 * LBF / INCH, "yield_load": 6.46 * LBF * 1.124 / 1.133},
    ),
    "Bhandari 10.14": (
        "spring",
        "wire=5 index=6 force=350 least_force=100 tensile=1440",
        {"mean_stress": 149.0, "stress_amplitude": 95.7, "fatigue_factor": 1.46},
    ),
    "EN 1993-1-9": (
        "fatigue",
        "category=71 range=100 cycles=1e5",
        {"cycles_to_failure": 715_822, "damage": 1e5 / 715_822},
    ),
    "Shigley 17-5": (
        "chain",
        "type=140 teeth1=17 teeth2=34 centres=43.75in speed=300",
        {"exact_links": 75.79, "links": 76, "centres": 43.93 * INCH, "rated_power": 72.4 * 745.7},
    ),
    "Schaum 25-8": (
        "weld",
        "runs=2 length=5in spacing=10in across=yes shear=8000lbf torque=190000lbf*in allowable=13600psi",
        {"polar_moment": 385.4 * INCH**3, "line_force": 3330 * LBF / INCH, "least_leg": 0.346 * INCH},
    ),
    "NSK 5.7": ("bearing", "type=6208 radial=2500 speed=900", {"life": 1e6 / (60 * 900) * (29100 / 2500) ** 3}),
    "ISO 606": ("chain", "type=08B teeth1=19", {"pitch_diameter1": 77.159, "root_diameter1": 68.649}),
}


def results(element, words):
    sheet = calculate(element, typed(words))
    return {check.id: check.demand for check in sheet.checks} | {key: v.value for key, v in sheet.values.items()}


@pytest.mark.parametrize(("element", "words", "expected"), SOURCE_DESIGNS, ids=[case[1] for case in SOURCE_DESIGNS])
def test_the_source_designs(element, words, expected):
    found = results(element, words)
    assert {name: found[name] for name in expected} == near(expected, 3e-4)


@pytest.mark.parametrize("book", TEXTBOOKS)
def test_textbooks_to_the_three_digits_that_they_print(book):
    element, words, expected = TEXTBOOKS[book]
    found = results(element, words)
    assert {name: found[name] for name in expected} == near(expected, 5e-3)


def test_an_axles_side_moment_is_that_of_statics():
    # A wheel on two bearings: the side load's couple, 360 x 180, is held by supports 130 apart, 15 from each bearing.
    assert results("axle", "load=1200 outer=130 inner=100 height=180")["side_moment"] == near(360 * 180 / 130 * 15)


def test_a_bearing_is_picked_for_its_life():
    needed = 1000 * (20_000 * 60 * 1000 / 1e6) ** (1 / 3)
    found = results("bearing", "bore=15 radial=1000 speed=1000 life=20000")
    assert 7650 < needed < 11400 and found["type"] == "6302"


def test_centres_and_shifts_give_each_other():
    shifted = results("gear-pair", "module=2 teeth1=21 teeth2=23 centres=45")
    assert shifted["working_angle"] == near(math.degrees(math.acos(44 * math.cos(math.radians(20)) / 45)))
    again = results("gear-pair", f"module=2 teeth1=21 teeth2=23 shift1={shifted['shift1']} shift2={shifted['shift2']}")
    assert again["centres"] == near(45, 1e-8)

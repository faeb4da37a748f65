"""Each method outside its range fails or warns by name, and inside it says nothing."""

import math

import pytest

import rancang
from rancang import InputError
from rancang.cli.terminal import failure
from rancang.inputs.readers import Sized
from rancang.inputs.schema import defaults_of
from rancang.mechanisms.shock.sizing import SpringKeys, StrutKeys, Suspension, size_shock
from rancang.mechanisms.swing_arm.sizing import Drop, Linkage
from rancang.singles.calc import calculate
from support import blank, check_named, near, typed

IRON = "gear-pair module=2 teeth1=20 teeth2=40 torque=90Nm speed=1000 material1=FC30 material2=FC30"
LIGHT = "gear-pair module=2 teeth1=20 teeth2=40 torque=1 speed=100"


def worked(command):
    element, _, words = command.partition(" ")
    return calculate(element, typed(words))


# What is typed, the check that it must trip, and a change that brings it back.
FAILS = [
    (IRON, "root1", "torque=2"),
    (IRON, "flank", "torque=2"),
    (f"{LIGHT} material1=FC30 root_limit=475", "root_limit1", "root_limit=120"),
    (f"{LIGHT} material2=S45C root_limit=475", "root_limit2", "treatment2=induction"),
    (f"{LIGHT} material2=E250 contact_limit=1500", "contact_limit", "contact_limit=300"),
    (f"{LIGHT} contact_limit=2500", "contact_limit", "contact_limit=1600"),
    ("gear-pair module=4 teeth1=40 teeth2=80 torque=10 speed=4000", "speed", "speed=3000"),
    ("gear-pair module=2 teeth1=60 teeth2=120 torque=10 speed=1000", "speed", "speed=800"),
    (f"{LIGHT} face=200", "face_width", "face=30"),
    ("chain type=081 teeth1=14 teeth2=36 speed=2000 power=100", "speed", "speed=500"),
    ("chain type=35 teeth1=25 speed=6000 power=100", "speed", "speed=3000"),
    ("chain type=428 teeth1=14 speed=5000 power=3kW", "power", "speed=2000"),
    ("chain type=08B teeth1=14 speed=3000 power=5kW", "power", "life=500"),
    ("bearing type=6203 axial=2500", "axial", "axial=2300"),
    ("bearing type=6201 axial=800", "axial", "axial=700"),
    ("bearing type=6008 axial=3000", "axial", "axial=2800"),
    ("bearing type=UCP204 axial=3400", "axial", "axial=3200"),
    ("bearing type=6208 radial=100 speed=20000", "speed", "speed=6000"),
    ("bearing type=UCP208 speed=5000", "speed", "speed=2000"),
    ("bearing type=6208 radial=16kN speed=100", "load", "radial=14kN"),
    ("bolt size=M10 grip=20mm tension=17kN shear=12.5kN", "combined", "shear=2kN"),
    ("bolt size=M10 grip=20mm tension=5kN shear=9kN", "combined_factored", "shear=2kN"),
    ("bolt tension=5kN grade=4.6 allowable=400", "allowable", "grade=8.8"),
    ("spring force=8kN steel=music-wire", "wire_size", "steel=hot-wound"),
    ("spring wire=10 steel=chrome-silicon", "wire_size", "wire=9"),
    ("spring wire=0.5 steel=chrome-silicon", "wire_size", "wire=2"),
    ("spring force=1200 allowable=1500", "allowable", "allowable=500"),
    ("shaft torque=50 material=S45C allowable=300", "allowable", "allowable=60"),
    ("shaft torque=50 allowable=5000", "allowable", "allowable=300"),
    ("shaft moment=50 material=S35C bending_allowable=400", "bending_allowable", "bending_allowable=100"),
    ("shaft moment=50 endurance=400", "endurance", "endurance=200"),
    ("shaft torque=50 endurance=200 yield_strength=100 diameter=18", "first_turn", "diameter=22"),
    ("axle load=1kN overhang=50 material=E295 allowable=400", "allowable", "allowable=120"),
    ("axle load=100kN overhang=1 diameter=25", "shear", "diameter=65"),
    ("key diameter=20 torque=150", "length", "torque=40"),
    ("key diameter=20 torque=40 material=E250 allowable=200", "allowable", "allowable=40"),
    ("key diameter=20 torque=40 material=E250 pressure=300", "allowable_pressure", "pressure=80"),
    ("section tube=200x0.5 moment=100", "wall", "tube=200x3"),
    ("section tube=100x100x1 moment=100", "wall", "tube=100x100x3"),
    ("section tube=25.4x1.5 axial=5kN length=3000", "buckling", "length=500"),
    ("section tube=25.4x1.5 axial=2kN moment=60 length=1500", "bowing", "length=300"),
    ("weld diameter=38 moment=150 allowable=900", "strength", "allowable=100"),
    ("weld diameter=38 moment=150 allowable=300 material=E250", "strength", "allowable=100"),
    ("weld diameter=38 moment=150 material=S45C", "weldable", "material=E250"),
    ("weld diameter=38 moment=400 wall=1", "wall", "wall=3"),
    ("weld runs=2 leg=3 shear=200kN", "long_run", "leg=6"),
]
WARNS = [
    ("gear-pair module=2 teeth1=20 teeth2=40 torque=1", "no_speed", "speed=10"),
    (
        "gear-pair module=1 teeth1=90 teeth2=99 torque=1 speed=9 pressure_angle=15",
        "single_contact",
        "pressure_angle=20",
    ),
    ("chain type=40 teeth1=11 teeth2=100 centres=260", "wrap", "centres=600"),
    ("chain type=40 teeth1=8 speed=100", "teeth", "teeth1=17"),
    ("spring wire=2 index=20", "index", "index=8"),
    ("spring wire=2 coils=2", "coils", "coils=5"),
    ("spring wire=2 index=12 coils=3 free_length=60", "pitch", "free_length=30"),
    ("key diameter=20 torque=70", "even_load", "torque=40"),
    ("section tube=38x2 axial=1kN", "no_length", "length=500"),
    ("weld runs=2 length=15 shear=500", "short_run", "length=40"),
]


@pytest.mark.parametrize(("command", "name", "cure"), FAILS + WARNS)
def test_a_planted_fault_is_named_and_its_cure_passes(command, name, cure):
    check = check_named(worked(command), name)
    assert not check.passed and check.remedy and check.advice == ((command, name, cure) in WARNS)
    assert [each.id for each in worked(f"{command} {cure}").checks if not each.passed] == []


def test_grey_iron_has_the_limits_of_its_hardness():
    # FC30 is about 229 HB. ISO 6336-5's chart gives grey iron of that hardness about 67 and 370 MPa.
    sheet = worked(IRON)
    assert (check_named(sheet, "root1").capacity, check_named(sheet, "flank").capacity) == near((67, 370), 0.01)


def test_a_treatment_that_the_steel_does_not_take_is_refused():
    with pytest.raises(InputError, match="treatment1: E250 cannot be case hardened"):
        worked(f"{LIGHT} material1=E250 treatment1=case")


def test_the_dynamic_factor_has_its_resonance_term():
    speed = math.pi * 76 * 728 / 60_000
    term = 38 * speed / 100 * 47 / math.hypot(38, 47)
    expected = 1 + (52.8 / 100 + 0.0193) * term * (2.071 - 0.357 * term)
    sheet = worked("gear-pair module=2 teeth1=38 teeth2=47 torque=5 speed=728 grade=9")
    assert sheet.number("dynamic_factor") == near(expected) == near(1.827, 1e-3)
    slow = worked("gear-pair module=2 teeth1=20 teeth2=20 torque=1 speed=100")
    assert slow["K_3"] == 2


def test_a_diametral_pitch_stands_for_the_module():
    assert worked("gear-pair dp=16 teeth1=16 teeth2=32").number("centres") == near(1.5 * 25.4)


def test_a_motor_is_never_given_a_bicycle_chain():
    assert not worked("chain teeth1=14 teeth2=36 speed=10000 power=15kW").passed
    for power in (50, 200, 400, 800, 1500):
        assert worked(f"chain teeth1=17 speed=600 power={power}").values["type"].value not in ("081", "410")


def test_a_bearing_picked_for_thrust_has_twice_that_static_rating():
    sheet = worked("bearing axial=9kN speed=100 life=100h")
    assert sheet.passed and sheet.number("static_rating") >= 18_000


def test_tension_and_shear_add_as_von_mises_has_it():
    check = check_named(worked("bolt size=M10 grip=20mm tension=17kN shear=12.5kN"), "combined")
    assert (check.demand, check.capacity) == near((621, 580), 2e-3)


def test_a_thick_spring_is_told_which_steel_serves():
    message = failure(check_named(worked("spring force=8kN steel=music-wire"), "wire_size"))
    assert "6.5 mm" in message and "hot-wound" in message
    assert worked("spring force=8kN").passed


def test_a_shafts_allowable_follows_its_material():
    assert worked("shaft torque=100 material=E295")["tau_a"] == near(490 / 12)


def test_a_factor_that_falls_short_is_printed_first():
    sheet = worked("chain type=40 teeth1=21 teeth2=50 centres=500 speed=47 power=1.5kW")
    assert "1.936 against at least 7" in failure(check_named(sheet, "breaking"))


@pytest.mark.parametrize(
    ("machine", "changes", "name"),
    [
        ("gearbox", {"gears.material": "mild steel", "gears.root_limit": 475}, "gears.root_limit"),
        ("gearbox", {"gears.material": "mild steel"}, "gears.dog_bending"),
        ("gearbox", {"drum.allowable": 300}, "gears.drum_limit"),
        ("helicle", {"gears.contact_limit": 1500}, "gears.contact_limit"),
        ("handcycle", {"wheel_shaft.sf1": 1, "wheel_shaft.sf2": 1}, "wheel_shaft.allowable"),
        ("handcycle", {"frame.material": "S45C"}, "weld.weldable"),
        ("handcycle", {"weld.strength": 600}, "weld.strength"),
        ("handcycle", {"frame.tube": "76x0.6"}, "frame.tube.wall"),
        ("motortrike", {"spring.steel": "music-wire"}, "spring.wire_size"),
        ("motortrike", {"chain.type": "081"}, "chain.speed"),
        ("paratrike", {"axle.allowable": 600}, "axle.allowable"),
    ],
)
def test_the_machines_keep_to_the_same_limits(machine, changes, name):
    assert check_named(rancang.size(rancang.load(machine, changes)), name).blocks


def test_a_mild_steel_gearbox_is_rated_as_mild_steel():
    result = rancang.size(rancang.load("gearbox", {"gears.material": "mild steel"}))
    terms = {term.symbol: term.value for term in check_named(result, "gear4.flank").terms}
    assert not result.passed and terms["sigma_HP"] < 1.6 * (400 / 3.4 + 190)


def test_a_machine_takes_a_rare_bearing_by_name_and_refuses_a_barrows_tyre():
    assert rancang.size(rancang.load("handcycle", {"wheel_shaft.bearing": "6902"})).values["wheel_shaft.diameter"] == 15
    with pytest.raises(InputError, match=r"wheels\.front: 4\.00-6 is a barrow's tyre"):
        rancang.load("helicle", {"wheels.front": "4.00-6"})


@pytest.mark.parametrize(("arm", "holds"), [(70, False), (600, True)])
def test_a_drop_is_not_trusted_on_an_arm_that_swings_too_far(arm, holds):
    linkage = Linkage(pivot=0j, lower=complex(arm), upper=complex(arm, 500), wheel=complex(arm))
    duty = Suspension(linkage, Drop(mass=60, height=235, lift=0, tyre_rate=150), 400, 0.4, 9)
    spring = defaults_of(SpringKeys, wire=Sized("pinned", 9), index=Sized("pinned", 7), coils=Sized("pinned", 12))
    size_shock(sheet := blank(), spring, defaults_of(StrutKeys), duty)
    assert check_named(sheet, "landing.swing").passed == holds

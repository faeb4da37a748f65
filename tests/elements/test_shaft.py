import math

import numpy as np
import pytest

import rancang
from rancang.elements.beam import Load, solve_beam
from rancang.elements.shaft import (
    Torque,
    allowable_shear,
    bend,
    check_critical_speed,
    check_shaft,
    check_shear,
    check_torsion_alone,
    check_twist,
    design_torque,
    least_diameter,
)
from rancang.elements.stations import Keyway, Seat, Stations
from support import KGF, blank, check_named, material, near, stated

KEYS = rancang.load("helicle").counter_shaft


def plain(diameter, length):
    return Stations((Seat(0, length, diameter),))


def uniform(x):
    return np.full_like(x, 1e9)


def test_the_helicle_sources_simple_beam():
    loads = [Load("", 847, -195j * KGF), Load("", -131, -9j * KGF, spread=262)]
    beam = solve_beam((-262, 1695), (0, 1695), loads, uniform)
    assert [abs(load.force) for load in loads] == [near(1912.3), near(88.26)]
    assert np.abs(beam.moment).max() == near(804.55e3)
    assert np.abs(beam.shear).max() == near(963.53)


def test_reactions_in_two_planes():
    beam = solve_beam((0, 124), (0, 124), [Load("", 35, 774.7), Load("", 124 - 35, 100j)], uniform)
    assert beam.reactions == (near(-556.03 - 28.226j), near(-218.67 - 71.774j))


def test_a_couple_makes_the_moment_jump_and_leaves_the_ends_free():
    beam = solve_beam((0, 100), (0, 100), [Load("", 40, 0j, couple=1000)], uniform)
    assert (beam.moment_at(40), beam.moment_at(40.001)) == (near(-400), near(600))
    assert abs(beam.moment_at(100)) < 1e-6


def test_deflection_of_an_overhang():
    beam = solve_beam((0, 130), (0, 100), [Load("", 130, 500)], uniform)
    assert beam.deflection_at(130) == near(500 * 30**2 * 130 / 3e9)  # F a² (l + a) / 3EI


def test_deflection_of_a_stepped_shaft_by_castigliano():
    stations = Stations((Seat(0, 100, 20), Seat(100, 300, 30), Seat(300, 400, 20)))
    beam = bend(stations, material("S45C"), (0, 400), [Load("", 200, 1000)])
    thin, thick = (206000 * math.pi * d**4 / 64 for d in (20, 30))
    assert beam.deflection_at(200) == near(1000 / 6 * (100**3 / thin + (200**3 - 100**3) / thick))


def test_the_helicle_sources_input_shaft():
    sheet = blank()
    keys = KEYS.model_copy(update={"material": material("S45C", tensile_strength=58 * KGF), "kt": 1.5})
    assert design_torque(sheet, 350, 390, 1.2) == near(1048.7 * KGF)
    assert allowable_shear(sheet, keys) == near(4.8333 * KGF)
    check_torsion_alone(sheet, 15, 1.2)
    assert sheet["d_t"] == near(12.576)
    bare = stated(M=0, T=sheet["T"], K_m=1, K_t=1, tau_a=50, d=15)
    least_diameter(bare)
    check_shear(bare)
    assert bare["tau"] == near(1.5825 * KGF)


def test_the_helicle_sources_counter_shaft():
    assert design_torque(blank(), 420, 534.78, 1) == near(7499.7)
    sheet = stated(M=58.31, T=7649.5, d=12)
    assert allowable_shear(sheet, KEYS) == 50
    assert least_diameter(sheet) == near(11.594)
    check_shear(sheet)
    assert sheet["tau"] == near(45.092)


def test_the_worst_section_and_notch_are_found():
    stations = Stations((Seat(0, 50, 20, 0.4), Seat(50, 200, 30)), keyways=(Keyway(120, 20, 8, 4),))
    sheet = blank()
    check_shaft(sheet, KEYS, stations, (0, 200), [Load("", 120, 600 + 800j)], Torque(30000, 120, 200))
    at_shoulder = 400 * 50 * 2 * 16 / (math.pi * 20**3)
    assert check_named(sheet, "shear").demand == near(at_shoulder)
    assert check_named(sheet, "notch").demand == near(2.7 * at_shoulder)


def test_sularsos_constants_for_twist_and_critical_speed():
    keys = KEYS.model_copy(
        update={"material": material("S45C", elastic_modulus=21000 * KGF, shear_modulus=8300 * KGF, density=1e-9)}
    )
    sheet = blank()
    check_twist(sheet, keys, plain(30, 1000), Torque(5000 * KGF, 0, 1000))
    assert sheet["theta"] == near(583.61 * 5000 * 1000 / (8300 * 30**4))
    check_critical_speed(sheet, keys, plain(30, 1000), (0, 1000), [(300, 40)], 100)
    assert sheet["n_c"] == near(52588 * 30**2 / (300 * 700) * math.sqrt(1000 / 40))
    assert sheet["delta"] == near(0.00032336 * 40 * 300**2 * 700**2 / (30**4 * 1000))


def test_dunkerley_is_a_little_under_a_bare_shafts_true_critical_speed():
    sheet = blank()
    check_critical_speed(sheet, KEYS, plain(20, 1000), (0, 1000), [], 100)
    exact = 30 / math.pi * math.pi**2 * math.sqrt(206e9 * 0.02**2 / 16 / 7850)
    assert sheet["n_c"] == pytest.approx(exact * math.sqrt(90) / math.pi**2, rel=2e-3)

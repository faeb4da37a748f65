import csv
import json
import math

import cadquery as cq
import numpy as np
import pytest
from paratrike_rig import default_duty, sized
from scipy.integrate import solve_ivp

import rancang
from rancang.elements.bearing import rating_life
from rancang.elements.frame_model import solve_frame
from rancang.inputs.readers import Sizing
from rancang.machines.paratrike.layout import in_space
from rancang.machines.paratrike.sizing.loads import frame_cases, solve_arm
from rancang.machines.paratrike.skeleton import frame_skeleton
from random_designs import MAIN_KEYS
from support import bearing, blank, check_named, diameters, near, read_step

G = 9806.65
ENDS = [(key, values[end]) for key, values in MAIN_KEYS["paratrike"].items() for end in (0, -1)]


@pytest.fixture(scope="module")
def folder(paratrike):
    return paratrike


def test_the_default_keeps_the_sources_axle():
    _, sheet, values = sized()
    assert sheet.passed and (values["axle.diameter"], values["axle.bearing"]) == (15, "6302")
    assert values["mass.all_up"] == near(65 + 15 + values["mass.estimate"])
    assert values["axle.bearing.speed"] == near(1473.7)


def test_the_sources_speed_factor():
    # In the Japanese catalogues, life is 500 h times the cube of fn C / P.
    assert (rating_life(blank(), bearing(6302), 11400, 0, 6000) / 500) ** (1 / 3) == near(0.17705, 5e-4)


def test_the_sources_wire_fails_on_stress():
    check = check_named(sized(("spring.wire", "7.5mm"))[1], "spring.stress")
    assert (check.demand, check.capacity, check.blocks) == (near(408.25), 300, True)


def test_the_landing_against_a_drop_with_a_wheel_that_has_mass():
    """Other equations and another solver: the arm's angle is the coordinate, and the tyre shakes a light wheel."""
    trike, _, values = sized()
    link, shock, mass, wheel_mass = trike.linkage, trike.shock, values["mass.all_up"] / 2000, 0.05e-3
    rate = 83000 * shock.spring.wire**4 / (8 * shock.spring.diameter**3 * shock.spring.coils)
    extended = abs(link.upper - link.lower) + shock.sag

    def squeeze(angle):
        return extended - abs(link.upper - link.pivot - (link.lower - link.pivot) * np.exp(1j * angle))

    def rise(angle):
        return ((link.wheel - link.pivot) * np.exp(1j * angle)).imag

    def slope(function, angle):
        return (function(angle + 1e-6) - function(angle - 1e-6)) / 2e-6

    angles = np.linspace(-0.5, 0.5, 20001)
    droop = np.interp(0, squeeze(angles), angles)

    def tyre(state):
        return 70 * np.maximum(state[0] - rise(state[2]) + rise(droop), 0)

    def change(_, state):
        _, speed, angle, turning, _ = state
        closing, lever = slope(squeeze, angle) * turning, slope(rise, angle)
        push = rate * (squeeze(angle) + shock.preload) + shock.damping * closing
        swing = (tyre(state) * lever - push * slope(squeeze, angle)) / (wheel_mass * lever**2)
        return speed, G / 3 - tyre(state) / mass, turning, swing, shock.damping * closing**2

    run = solve_ivp(change, (0, 0.2), (0, math.sqrt(2 * G * 235), droop, 0, 0), "LSODA", max_step=2e-4, rtol=1e-7)
    assert tyre(run.y).max() / (mass * G) == near(values["landing.load_factor"], 0.01)
    assert 1.1 * squeeze(run.y[2]).max() == near(check_named(sized()[1], "strut.bottoming").demand, 0.01)
    lowest = run.y[:, np.argmax(run.y[0])]
    stored = rate * squeeze(lowest[2]) * (squeeze(lowest[2]) / 2 + shock.preload)
    energies = [tyre(lowest) ** 2 / 140, stored, lowest[4]]
    assert [values[f"landing.{name}_energy"] for name in ("tyre", "spring", "damper")] == near(energies, 0.025)
    assert sum(energies) == near(mass * G * (235 + lowest[0] / 3), 0.005)
    assert sum(energies) == near(values["landing.energy"], 0.005)


@pytest.mark.designs
def test_a_softer_spring_lowers_the_loads_and_a_higher_drop_raises_them():
    pinned = ("spring.wire", 11), ("spring.index", 6), ("frame.arm", "50x3")
    stiff, soft = (sized(*pinned, ("spring.coils", coils)) for coils in (10, 16))
    higher = sized(*pinned, ("spring.coils", 10), ("landing.drop", 280))
    for name in ("landing.load_factor", "axle.rear.stress", "frame.arm.stress"):
        low, middle, high = (check_named(result[1], name).demand for result in (soft, stiff, higher))
        assert 1.03 * low < middle < high / 1.03


def test_every_case_balances_itself_and_the_arm_needs_no_twisting_support():
    trike, duty = sized()[0], default_duty()
    arms = solve_arm(trike, duty)
    held = {in_space(trike.post_foot): "DX DY DZ RX RY RZ"}
    for response in solve_frame(frame_skeleton(trike) + trike.fork.skeleton, held, frame_cases(trike, duty, arms)):
        assert np.abs(list(response.reactions.values())).max() < 5
    assert max(abs(reaction[3]) for arm in arms for reaction in arm.reactions.values()) < 5


@pytest.mark.parametrize(
    ("key", "value"),
    [pytest.param(*end, marks=[] if end == ("pilot.mass", 115) else [pytest.mark.designs]) for end in ENDS],
)
def test_each_end_of_each_range_passes(key, value):
    assert [check.id for check in sized((key, value))[1].checks if check.blocks] == []


def test_whatever_can_be_auto_is_reported():
    autos = [name for name, key in rancang.load("paratrike").keys().items() if isinstance(key.reader, Sizing)]
    assert set(autos) <= set(sized()[2])


def test_the_solids_are_what_was_sized(folder):
    parts, values = read_step(folder / "paratrike.step"), sized()[2]
    assert len(parts["bearing_6302_2rs"]) == 6 and len(parts["paratrike_axle"]) == 3
    assert 15 in diameters(parts["paratrike_axle"][0])
    spring = cq.importers.importStep(str(folder / "step/paratrike_coil_spring.step")).val()
    wire, mean, length = values["spring.wire"], values["spring.coil_diameter"], values["spring.fitted_length"]
    flats = [face.Center().z for face in spring.Faces() if face.geomType() == "PLANE" and abs(face.normalAt().z) > 0.99]
    assert sorted(flats) == pytest.approx([0, length], abs=1e-3)
    # A plane through the axis cuts each turn as a circle of the wire, on the mean diameter.
    cuts = spring.intersect(cq.Face.makePlane(4 * length, 4 * length, (0, 0, 0), (1, 0.3, 0))).Faces()
    whole = [face for face in cuts if face.Area() > 0.995 * math.pi / 4 * wire**2]
    assert all(face.Area() == near(math.pi / 4 * wire**2, 5e-3) for face in whole)
    assert all(2 * math.hypot(face.Center().x, face.Center().y) == near(mean, 1e-3) for face in whole)
    assert len(cuts) == 2 * (values["spring.coils"] + 2)


def test_it_moves_freely_and_warns_that_it_is_no_proof(folder):
    checks = {check["id"]: check["passed"] for check in json.loads((folder / "sizing.json").read_text())["checks"]}
    assert all(checks[f"solids.motion.{name}"] for name in ("suspension", "steering", "brake", "propeller"))
    assert all(checks[f"joints.{name}"] for name in ("held", "sized", "secured", "assembly"))
    assert "not proof of airworthiness" in (folder / "report.html").read_text(encoding="utf-8")
    assert (folder / "print/kit.3mf").exists()


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_every_weld_is_sized_and_only_end_caps_are_light(folder):
    welds = rows(folder / "shop/welds.csv")
    assert {row["basis"] for row in welds} == {"sized", "full depth", "light"}
    assert all("end_cap" in row["part"] for row in welds if row["basis"] == "light")
    assert [row["basis"] for row in welds if row["part"] == "paratrike_hang_plate"] == ["sized", "sized"]


def test_few_sizes_of_plate_and_tube_are_bought(folder):
    stock = {row["stock"] for row in rows(folder / "bom.csv") if row["make_or_buy"] == "make"}
    assert 0 < sum(name.startswith("plate ") for name in stock) <= 5
    assert 0 < sum(" tube " in name for name in stock) <= 8


def test_nothing_is_welded_at_a_hole_and_no_bolt_clamps_a_welded_lug(folder):
    joints = json.loads((folder / "joints.json").read_bytes())["joints"]
    welded = [part for joint in joints if joint["kind"] == "weld" for part in joint["parts"]]
    assert not any("saddle" in part for part in welded)
    pivots = [
        joint["parts"] for joint in joints if joint["kind"] == "bolted" and "pivot_bolts.shear" in joint["checks"]
    ]
    assert len(pivots) == 8 and not any(part in welded for parts in pivots for part in parts)


def test_the_solids_hang_as_sizing_says(folder):
    """With the solids' centre of mass in place of the estimate."""
    values = {key: each["value"] for key, each in json.loads((folder / "sizing.json").read_bytes())["values"].items()}
    trike, mass = sized()[0], values["solids.mass"]
    pilot = complex(1500 - 930 + 110, trike.on_bar(0)[2] + trike.half("frame.cross_bar") + 8 + 240)
    centre = (mass * complex(values["solids.centre_x"], values["solids.centre_z"]) + 65 * pilot) / (mass + 65)
    hole = complex(values["hang.x"], trike.hang_z) - centre
    assert math.degrees(math.atan2(hole.real, hole.imag)) == pytest.approx(values["hang.attitude"], abs=1.5)

"""The elements that size joints, and fatigue, against figures worked by hand."""

import math

import pytest

import rancang
from rancang.elements.bolt_group import BoltGroup, FixingKeys, check_bolt_group, usual_torque
from rancang.elements.fitting import all_round, check_root, size_fillets
from rancang.elements.fixing import Action
from rancang.elements.section import Forces, section_properties
from rancang.elements.skeleton import Member
from rancang.elements.tube_joint import Landing, check_mitre, wall_utilisation
from rancang.elements.weld import WeldKeys
from rancang.elements.weld_fatigue import Repeat, check_damage, cycles_to_failure, damage_of
from rancang.inputs.schema import defaults_of
from rancang.singles.calc import calculate
from rancang.stock.tubes import TubeSize
from support import STOCK, blank, check_named, material, near, typed

STEEL = material("E250")
FIXING, WELD = defaults_of(FixingKeys), defaults_of(WeldKeys)


@pytest.mark.parametrize(("stress", "cycles"), [(100, 715_822), (60, 3_313_991), (40, 19_130_593), (25, math.inf)])
def test_the_life_of_category_71(stress, cycles):
    assert cycles_to_failure(71, stress) == near(cycles)
    values = calculate("fatigue", typed(f"category=71 range={stress} cycles=1e6")).values
    assert values["cycles_to_failure"].value == ("unlimited" if cycles == math.inf else near(cycles))
    assert values["damage"].value == near(1e6 / cycles)


def test_damage_adds_by_miners_rule():
    stresses = [(100, [Repeat(1, 1e5), Repeat(0.4, 1e7), Repeat(0.25, 1e9)])]
    check_damage(sheet := blank(), "fatigue", "", 71, stresses)
    assert [damage_of(71, stresses), sheet.checks[0].demand] == near([1e5 / 715_822 + 1e7 / 19_130_593] * 2)
    assert not calculate("fatigue", typed("category=71 range=100 cycles=8e5")).passed


@pytest.mark.parametrize("machine", ["paratrike", "motortrike"])
def test_a_shock_spring_is_checked_for_fatigue(machine):
    usual = rancang.size(rancang.load(machine))
    load, wire, coil = (usual.values[f"spring.{name}"] for name in ("standing_load", "wire", "coil_diameter"))
    mean = (1 + 0.5 * wire / coil) * 8 * load * coil / (math.pi * wire**3)
    assert usual.values["spring.mean_stress"] == near(mean)
    assert usual.passed and check_named(usual, "spring.fatigue").passed


def test_a_rough_road_fails_a_spring_in_fatigue():
    rough = rancang.size(rancang.load("motortrike", {"spring.road_range": 2, "spring.wire": 9}))
    assert not check_named(rough, "spring.fatigue").passed


def test_fillets_all_round_a_cantilever():
    # 40 wide and 60 deep: as lines, Z = 40 * 60 + 60² / 3 = 3600 and L = 200.
    action = Action("a push", 2, force=(0, 6000, 0), at=(0, 0, 150))
    weld = size_fillets(sheet := blank(), WELD, all_round(40, 60), [action], 5, STEEL)
    force = math.hypot(6000 * 150 / 3600, 6000 / 200)
    assert sheet["f"] == near(force)
    assert weld.leg == 4  # 251.8 / (0.707 * 199 / 2) = 3.58
    assert check_named(sheet, "wall").demand == near(force / 5)


def test_fatigue_enlarges_a_fillet():
    # 100 N/mm on a leg of 3 is 47 MPa, and category 36 bears 36 for two million cycles: 100 / (0.707 * 36) = 3.93.
    action = Action("a pull", 1.5, force=(0, 0, 20_000), repeats=(Repeat(1, 2e6),))
    assert size_fillets(blank(), WELD, all_round(40, 60), [action], 5, STEEL).leg == 4


def test_the_root_of_a_bracket():
    # Bending is 6 * 50000 / (40 * 10²) = 75. Shear is 1.5 * 1000 / 400, and 20000 * (120 + 18) / 400² from the twist.
    action = Action("a push", 1.5, force=(0, 1000, 0), at=(20, 0, 50))
    check_root(sheet := blank(), "root", "the lug", (40, 10), [action], STEEL)
    assert (sheet.checks[0].demand, sheet.checks[0].capacity) == near((math.hypot(75, 3**0.5 * 21), 250 / 1.5))


def four_bolts(**how):
    return BoltGroup(STOCK.thread(8), (30 + 40j, -30 + 40j, -30 - 40j, 30 - 40j), 5, 10, STEEL, 10, **how)


def test_loads_on_the_worst_bolt():
    # Tension: 400 / 4 + 160000 * 40 / 6400. Shear: the twist gives (800, 600) at a corner, and the force 200 more.
    action = Action("", 1, force=(800, 0, 400), moment=(160_000, 0, 200_000))
    assert four_bolts().loads_on_worst(action) == near((1100, math.hypot(1000, 600)))
    one_row = BoltGroup(STOCK.thread(8), (-20, 20), 5, 10, STEEL, heel=15)
    assert one_row.loads_on_worst(Action("", 1, moment=(30_000, 0, 0))) == near((1000, 0))


def test_torque_slip_and_the_tapped_thread():
    preload = 0.6 * 580 * 36.61
    shear = Action("a push", 2, force=(2000, 0, 0))
    bolts = check_bolt_group(sheet := blank(), FIXING, four_bolts(slotted=True, engaged=10), [shear])
    assert [bolts.torque, usual_torque(STOCK.thread(8), 0.6)] == near([0.2 * preload * 8] * 2, 1e-3)
    slip = check_named(sheet, "slip")
    assert (slip.demand, slip.capacity) == near((1000, 0.15 * preload), 1e-3)
    assert check_named(sheet, "thread").demand == near(preload / (0.75 * math.pi * 80), 1e-3)


def test_a_larger_pull_does_not_hide_the_load_that_slips():
    actions = [Action("a pull", 1, force=(0, 0, 12_000)), Action("a push", 1, force=(10_000, 0, 0))]
    check_bolt_group(sheet := blank(), FIXING, four_bolts(slotted=True), actions)
    slip = check_named(sheet, "slip")
    assert (slip.demand, slip.passed) == (2500, False)


@pytest.mark.parametrize(
    ("chord", "branch", "capacities"),
    [
        # With a wall of 2 at 250 MPa, the yield strength times the wall squared is 1000 N.
        ((40, True), (20, True), (10**0.2 * 6350, 48_500 * 10**0.5, 54_000 / 0.595)),
        ((40, False), (30, False), (14_000, 230_000, 1000 * (105 + 16_800**0.5))),
        ((40, False), (40, False), (40_000, 625_000, 950_000)),
    ],
    ids=["round", "narrow box", "equal boxes"],
)
def test_the_wall_under_a_branch(chord, branch, capacities):
    under, on = (TubeSize(size, size, 2, is_round) for size, is_round in (chord, branch))
    rail = Member("rail", "", under, STEEL, (-100, 0, 0), (100, 0, 0))
    post = Member("post", "", on, STEEL, (0, 0, 0), (0, 0, 100), up=(1, 0, 0))
    used = wall_utilisation(blank(), Landing(post, rail, under, Forces(1000, 0, 0, 20_000, 10_000)))
    assert used == near(1000 / capacities[0] + 20_000 / capacities[1] + 10_000 / capacities[2])


def test_a_mitre_is_weaker_than_its_tube():
    tube = TubeSize(64, 64, 2, is_round=False)
    section_properties(sheet := blank(), tube)
    check_mitre(sheet, "", Member("rail", "", tube, STEEL, (0, 0, 0), (100, 0, 0)), tube, Forces(strong=1e5), 2)
    mitre = check_named(sheet, "mitre")  # 32 to the power of 0.8 is 16
    assert (mitre.demand, mitre.capacity) == near((1e5 * 6 * 64 / (64**4 - 60**4), (3 / 16 + 1 / 3) * 125))

"""The built helicle can be made, and a fault that is planted in its joints is named."""

import csv
import json
import re
from dataclasses import replace

import numpy as np
import pytest

import rancang
from rancang.geometry.outline import circle
from rancang.machines import assemble_machine, size_machine
from rancang.model.bodies import joined_model
from rancang.model.part import STEEL, bought
from rancang.runtime.cache import users_cache
from rancang.solids.plate import Plate
from rancang.solids.store import Store
from rancang.verify.checks import check_motion
from rancang.verify.fit import Fit
from rancang.verify.joints import check_joints
from support import blank, check_named, material


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_the_four_checks_on_joints_pass(helicle):
    checks = json.loads((helicle / "sizing.json").read_bytes())["checks"]
    verdicts = {check["id"]: check["passed"] for check in checks if check["id"].startswith("joints.")}
    assert verdicts == dict.fromkeys(("joints.held", "joints.sized", "joints.secured", "joints.assembly"), True)


def test_no_weld_is_left_unsized(helicle):
    assert {row["basis"] for row in rows(helicle / "shop/welds.csv")} - {"light", "full depth"} == {"sized"}


def test_few_sizes_of_plate_and_tube_are_bought(helicle):
    stock = {row["stock"] for row in rows(helicle / "bom.csv") if row["make_or_buy"] == "make"}
    plates, tubes = [name for name in stock if name.startswith("plate ")], [name for name in stock if " tube " in name]
    assert 0 < len(plates) <= 5
    assert 0 < len(tubes) <= 8


@pytest.mark.parametrize(("key", "unit"), [("road_speed", "km/h"), ("top_speed", "km/h"), ("gradient", "%")])
def test_the_report_opens_with_speed_and_gradient(helicle, key, unit):
    opening = (helicle / "report.html").read_text(encoding="utf-8").partition("<section")[0]
    shown = re.search(rf'data-value="drive\.{key}">([\d.]+)\s{unit}<', opening)
    saved = json.loads((helicle / "sizing.json").read_bytes())["values"][f"drive.{key}"]
    assert float(shown[1]) == pytest.approx(saved["value"], rel=6e-4)


def first(model, name):
    return next(item.source for item in model.instances if item.part.label.name.startswith(name))


def welds_of(model, part):
    return [joint for joint in model.joinery.joints if joint.kind == "weld" and joint.parts[0] is part]


def missing_weld(model):
    (weld,) = welds_of(model, first(model, "end_cap"))
    model.joinery.joints.remove(weld)


def aluminium_comb(model):
    comb = first(model, "idler_comb")
    comb.part = replace(comb.part, label=replace(comb.part.label, material=material("6063-T5").name))


def missing_circlip(model):
    """Both of the counter shaft's, which keep its gear and its freewheel on."""
    shaft, joinery = first(model, "counter_shaft"), model.joinery
    (group,) = (each for each in model.root.groups() if shaft in each.contents)
    clips = [each for each in group.contents if each.part.label.name.startswith("circlip")]
    group.contents = [each for each in group.contents if each not in clips]
    joinery.joints = [joint for joint in joinery.joints if not set(clips) & set(joint.parts)]
    joinery.steps = [replace(step, parts=tuple(p for p in step.parts if p not in clips)) for step in joinery.steps]


def no_hole(model):
    tab = first(model, "board_tab")
    tab.part = replace(tab.part, holes=(), drillings=())


def unchecked_combs(model):
    joints = model.joinery.joints
    for number, joint in enumerate(joints):
        if joint.kind == "weld" and joint.parts[0].part.label.name == "idler_comb":
            joints[number] = replace(joint, checks=())


def boards_first(model):
    """Boards that are bolted down first shut the idlers out of their slots."""
    steps = model.joinery.steps
    steps.sort(key=lambda step: not any(part.part.label.name == "board" for part in step.parts))


@pytest.fixture(scope="module")
def sized(helicle):
    """The build has left its solids in the cache."""
    design = rancang.load("helicle")
    return design, *size_machine(design), Store(users_cache())


@pytest.mark.parametrize(
    ("plant", "check", "words"),
    [
        (missing_weld, "held", r"no joint leads from helicle_end_cap"),
        (aluminium_comb, "held", r"helicle_idler_comb[^;]*: aluminium does not weld to steel"),
        (missing_circlip, "held", r"helicle_counter_spur_gear[^;]* can be pulled off"),
        (no_hole, "held", r"bolt_m\w+ has no hole in helicle_board_tab"),
        (unchecked_combs, "sized", r"helicle_idler[^;]*, which bears a load"),
        (boards_first, "assembly", r"helicle_idler cannot be got in"),
    ],
)
def test_a_planted_fault_is_named(sized, plant, check, words):
    design, sizes, sizing, store = sized
    model, sheet = assemble_machine(design, sizes), blank()
    plant(model)
    model = replace(model)  # forgets the parts that it had listed
    check_joints(sheet, model, Fit(model.instances, store), design.stock, sizing.check_ids)
    found = check_named(sheet, check)
    assert not found.passed
    assert re.search(words, found.title), found.title


def test_something_in_the_way_of_the_disc_is_found_only_when_the_wheel_turns(sized):
    design, sizes, _, store = sized
    model, sheet = assemble_machine(design, sizes), blank()
    axle = next(group for group in model.root.groups() if group.name == "rear_axle")
    disc = next(item for item in axle.instances() if item.part.label.name.startswith("brake_disc"))
    # A pin in one of the disc's windows, which stays behind as the disc turns.
    window = np.mean(max(disc.part.holes[1:], key=lambda hole: hole.size[0]).points())
    pin = Plate(circle(4), 2, label=bought("pin", "Pin", STEEL))
    model.root.add(pin, disc.placement.at(complex(window)))
    model = joined_model(model.root, model.joinery, None, "")
    fit = Fit(model.instances, store)
    check_motion(sheet, model, fit, next(motion for motion in model.motions if motion.name == "rear_wheel"))
    assert not fit.clashes()
    assert re.search(r"brake_disc\w* and helicle_pin", check_named(sheet, "motion.rear_wheel").title)

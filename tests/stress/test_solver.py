import math

import cadquery as cq
import numpy as np
import pytest

from rancang import InputError
from rancang.elements.study import EVERYWHERE, HandFigure, Patch, Push, Study, Support, face, round_z
from rancang.stress import findings
from rancang.stress.run import solver_process, study_solid
from support import material, near

STEEL = material("S45C")


@pytest.fixture(scope="module")
def pool():
    with solver_process() as started:
        yield started


@pytest.fixture
def solve(pool, monkeypatch):
    monkeypatch.setattr(findings, "FEW_UNKNOWNS", 0)  # the coarsest mesh that a study may get

    def solve(shape, supports, pushes):
        return study_solid(shape.val(), Study("test", "", STEEL, 2, supports, pushes, HandFigure(0, ""), ""), pool)

    return solve


def end(x, way):
    return face("end", Patch((x, 0, 0), (0, EVERYWHERE, EVERYWHERE), (way, 0, 0)))


def test_a_cantilever_bends_as_a_beam(solve):
    # Shigley, table A-9, case 1: F L³ / 3 E I at the tip, and M / Z = 45 MPa halfway along.
    bar = cq.Workplane().box(300, 10, 20).translate((150, 0, 0))
    field = solve(bar, (Support(end(0, -1)),), (Push(end(300, 1), (0, 0, -200)),)).refined.field
    assert field.displacement[:, 2].min() == near(-200 * 300**3 / (3 * 206_000 * 10 * 20**3 / 12), 0.02)
    on_top = (field.nodes[:, 2] > 9.99) & (np.abs(field.nodes[:, 0] - 150) < 50)
    assert field.stress[on_top, 0] == near(45 * (300 - field.nodes[on_top, 0]) / 150, 0.02)
    (wall,) = field.reactions
    assert [*wall.force, *wall.moment] == pytest.approx([0, 0, 200, 0, -60_000, 0], rel=2e-3, abs=0.5)
    assert field.imbalance < 2e-3


def test_a_hole_in_a_plate_concentrates_stress(solve):
    # Heywood's fit to Howland's solution, on the net section: Kt = 2 + (1 − d/w)³.
    plate = cq.Workplane().box(160, 50, 3).faces(">Z").workplane().hole(10)
    found = solve(plate, (Support(end(-80, -1)),), (Push(end(80, 1), (12_000, 0, 0)),))
    assert found.refined.peak == near((2 + 0.8**3) * 12_000 / (40 * 3), 0.05)
    assert np.abs(found.refined.place[:2]) == pytest.approx([0, 5], abs=0.8)
    assert found.safety_factor == near(345 / 251.2, 0.05)
    assert not found.passed
    assert found.refined.field.reactions[0].force[0] == near(-12_000, 1e-3)


def test_a_shaft_on_two_seats_has_the_reactions_of_statics_and_its_sharp_shoulder_is_named(solve):
    shaft = cq.Workplane().circle(6).extrude(60).union(cq.Workplane().workplane(offset=20).circle(10).extrude(20))
    seats = Support(face("A", round_z(12, 0, 6)), "DX DY DZ RZ"), Support(face("B", round_z(12, 54, 60)), "DX DY")
    found = solve(shaft, seats, (Push(face("hub", round_z(20, 22, 30)), (1000, 0, 0), at=(0, 0, 21)),))
    assert [each.force[0] for each in found.refined.field.reactions] == near([-1000 * 36 / 54, -1000 * 18 / 54], 0.02)
    assert found.refined.peak > 0.9 * (1000 * 36 / 54) * 16 / (math.pi * 12**3 / 32)
    assert "sharp inside corner" in found.notes()[0]


def test_a_face_that_the_part_lacks_is_named(solve):
    with pytest.raises(InputError, match="test: the part has no face where its study puts the end"):
        solve(cq.Workplane().box(20, 20, 20), (Support(end(-10, -1)),), (Push(end(50, 1), (1, 0, 0)),))

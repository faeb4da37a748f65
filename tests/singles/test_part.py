import math

import cadquery as cq
import ezdxf
import numpy as np
import pytest
import trimesh
from ezdxf import path as dxf_path
from hypothesis import given, settings
from hypothesis import strategies as st

from rancang import InputError
from rancang.export.single import write_single
from rancang.singles.part import make_part
from rancang.solids.kernel import common_volume, placed
from rancang.solids.store import build_part
from support import diameters, near, rancang, read_step, typed


def made(kind, words):
    return make_part(kind, typed(words))[0]


def test_the_manuals_pinion(tmp_path):
    run = rancang(
        "part", "gear", "module=2", "teeth=12", "shift=0.4", "face=15", "bore=8", "--out", tmp_path / "p.step"
    )
    assert run.returncode == 0, run.stderr
    solid = cq.importers.importStep(str(tmp_path / "p.step")).val()
    assert {8, 2 * (12 + 2 + 0.8)} <= diameters(solid)
    assert solid.BoundingBox().zlen == near(15)
    assert (tmp_path / "p.step").read_text().count("PRODUCT(") == 1


@pytest.mark.parametrize(
    ("kind", "words", "size"),
    [
        ("shaft", "diameters=12x15x12 lengths=30x100x30 keyways=both", (15, 15, 160)),
        ("bearing", "type=6302", (42, 42, 13)),
        ("spring", "wire=4 index=6 coils=5.5 length=60", (28, 28, 60)),
        ("tube", "size=40x20x2 length=300 start=45 end=45", (40, 20, 340)),
        ("tube", "size=25.4x2 length=300 cope=50.8", (25.4, 25.4, 300 - math.sqrt(25.4**2 - 12.7**2))),
    ],
)
@pytest.mark.parametrize("suffix", [".stl", ".3mf"])
def test_sizes_in_mesh_files(tmp_path, kind, words, size, suffix):
    write_single(made(kind, words), tmp_path / f"part{suffix}")
    mesh = trimesh.load_mesh(tmp_path / f"part{suffix}")
    assert mesh.is_volume and tuple(mesh.extents) == pytest.approx(size, abs=0.15)


def test_a_wheel_is_an_assembly(tmp_path):
    write_single(made("wheel", "tyre=47-406"), tmp_path / "wheel.step")
    assert sum(len(solids) for name, solids in read_step(tmp_path / "wheel.step").items() if "spoke" in name) == 36


@pytest.mark.parametrize(("kind", "words"), [("gear", "module=2 teeth=12"), ("sprocket", "chain=50 teeth=15")])
def test_a_dxf_has_the_area_of_the_solid(tmp_path, kind, words):
    part = made(kind, f"{words} bore=10 keyway=yes")
    write_single(part, tmp_path / "part.dxf")
    document, areas = ezdxf.readfile(tmp_path / "part.dxf"), []
    for contour in document.modelspace():
        x, y, _ = np.array(list(dxf_path.make_path(contour).flattening(0.001))).T
        areas.append(abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2)
        assert contour.closed
    solid = part.build()
    assert document.units == 4 and areas[0] - areas[1] == near(solid.Volume() / solid.BoundingBox().zlen, 1e-3)


@settings(max_examples=5)
@given(st.floats(0.5, 16), st.floats(4, 12), st.floats(2, 9), st.floats(1.1, 2.5))
def test_springs_hold_their_wire(wire, index, coils, stretch):
    length = stretch * wire * (coils + 2)
    built = build_part(made("spring", f"wire={wire} index={index} coils={coils} length={length}"))
    # By Pappus, less what is ground off: between half a turn and a whole one.
    turn = math.pi / 4 * wire**2 * math.pi * index * wire
    assert coils + 1 < built.volume / turn < coils + 1.6
    assert sum(face.geomType() == "PLANE" and abs(face.normalAt().z) > 0.99 for face in built.solid.Faces()) == 2


@pytest.mark.parametrize(
    ("kind", "words", "cause"),
    [
        ("gear", "module=2 teeth=12 bore=19", "leaves no metal"),
        ("gear", "module=2 teeth=8 shift=1.2", "no whole tooth"),
        ("gear", "module=0.5 teeth=20 backlash=1", "backlash: 1 mm leaves no whole tooth"),
        ("gear", "module=2 teeth=20 keyway=yes", "keyway: needs a bore"),
        ("gear", "teeth=20", "module: is needed"),
        ("spring", "wire=8 coils=8 length=60", "run into each other"),
        ("shaft", "diameters=12x15 lengths=30", "2 diameters and 1 lengths"),
        ("tube", "size=38x2 length=20 start=60 end=60", "the two ends meet"),
    ],
)
def test_impossible_parts_are_refused(kind, words, cause):
    with pytest.raises(InputError, match=cause):
        made(kind, words)


def test_a_refused_format_leaves_the_file_alone(tmp_path):
    for name in ("mine.dxf", "mine.txt"):
        (tmp_path / name).write_text("mine")
        with pytest.raises(InputError, match="--out"):
            write_single(made("bearing", "type=6201"), tmp_path / name)
        assert (tmp_path / name).read_text() == "mine"


def test_a_shifted_pair_has_the_tips_that_calc_finds_and_meshes():
    pair = list(made("gear-pair", "module=2 teeth1=30 teeth2=45 shift1=1 shift2=1 bore1=12").instances())
    first, second = (placed(item.part.build(), item.placement) for item in pair)
    assert 66.944 in diameters(first) and 96.944 in diameters(second) and 12 in diameters(first)
    assert common_volume(first, second) < 0.01
    assert common_volume(first, placed(pair[1].part.build(), pair[1].placement.turned(0.2))) > 1
    assert made("gear", "module=2 teeth=30 shift=1 tip_diameter=66.944").form.tip_radius == near(33.472)


def test_a_spring_closes_to_the_solid_length_that_calc_gives():
    low, high = build_part(made("spring", "wire=2 index=6 coils=8 length=19")).mesh.bounds
    assert high[2] - low[2] == near(19)
    with pytest.raises(InputError, match="solid length is 19 mm"):
        made("spring", "wire=2 index=6 coils=8 length=18.9")


def test_a_short_tube_may_have_parallel_ends():
    built = build_part(made("tube", "size=40x40x2 length=35 start=45 end=-45"))
    assert built.volume == near(35 * (40**2 - 36**2))


@pytest.mark.parametrize(
    ("kind", "words", "warned"),
    [
        ("gear", "module=0.5 teeth=8 bore=2", {"bore_wall", "undercut"}),
        ("gear", "module=2 teeth=12 shift=0.8", {"tip"}),
        ("gear", "dp=16 teeth=24 bore=8 keyway=yes", set()),
        ("spring", "wire=2 coils=8 length=19.2", {"closed"}),
    ],
)
def test_a_doubtful_part_is_made_with_a_warning(kind, words, warned):
    part, sheet = make_part(kind, typed(words))
    assert sheet.passed and {check.id for check in sheet.checks if not check.passed} == warned
    assert build_part(part).volume > 0

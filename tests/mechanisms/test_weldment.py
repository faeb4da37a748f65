import math

import pytest

from rancang.elements.skeleton import OPEN, Coped, Member, Mitred, Pierces, Skeleton
from rancang.mechanisms.weldment.assembly import weldment
from rancang.model.tree import Model
from rancang.solids.kernel import placed
from rancang.solids.store import Store
from rancang.stock.tubes import read_tube
from rancang.verify.fit import Fit
from support import material, near


def member(name, size, start, end, joints=(OPEN, OPEN), up=(0, 0, 1)):
    return Member(name, "frame", read_tube(size), material("mild steel"), start, end, joints, up)


def solids(*members):
    return [placed(item.part.build(), item.placement) for item in weldment("frame", Skeleton(members)).instances()]


def end_faces_lie_on(tube, neighbour, near_point, gap=0):
    corners = [vertex for vertex in tube.Vertices() if math.dist(vertex.toTuple(), near_point) < 120]
    return corners and all(neighbour.distance(vertex) < gap + 1e-3 for vertex in corners)


@pytest.mark.parametrize("angle", [25, 60, 90])
@pytest.mark.parametrize(
    ("main", "branch"), [("38x2", "25.4x2"), ("38x2", "38x2"), ("60x3", "40x20x2"), ("51x38x3", "25.4x2")]
)
def test_a_coped_tube_meets_its_neighbour_all_round(main, branch, angle):
    far = (400 * math.cos(math.radians(angle)), 400 * math.sin(math.radians(angle)), 0)
    through, coped = solids(
        member("main", main, (-300, 0, 0), (300, 0, 0)), member("branch", branch, (0, 0, 0), far, (Coped("main"), OPEN))
    )
    assert coped.isValid()
    assert through.intersect(coped).Volume() < 1e-3
    assert end_faces_lie_on(coped, through, (0, 0, 0), gap=0.1 if main == branch else 0)  # equal tubes get a fit-up gap


def test_a_mitred_corner_holds_as_much_metal_as_its_centre_line():
    one, two = solids(
        member("one", "51x38x3", (0, 0, 0), (300, 0, 0), (OPEN, Mitred("two"))),
        member("two", "51x38x3", (400, 200, 0), (300, 0, 0), (OPEN, Mitred("one"))),
    )
    assert (one.Volume(), two.Volume()) == near((498 * 300, 498 * math.hypot(100, 200)))
    assert end_faces_lie_on(one, two, (300, 0, 0))


def test_a_pierced_tube_gets_its_holes():
    box, post = solids(
        member("box", "50x30x3", (0, -70, 0), (0, 70, 0), up=(1, 0, 0)),
        member("post", "35x4", (0, 0, 0), (0, 0, 200), (Pierces("box"), OPEN)),
    )
    assert box.Volume() == near(444 * 140 - 2 * 3 * math.pi * 17.5**2)
    assert post.BoundingBox().zmin == pytest.approx(-15)


def test_a_left_and_a_right_tube_that_are_alike_are_one_part():
    bar = member("bar", "20x20x2", (0, 100, 0), (0, -100, 0), (Mitred("rail_left"), Mitred("rail_right")))
    rails = [
        member(f"rail_{side}", "20x20x2", (0, y, 0), (300, y, 0), (Mitred("bar"), OPEN))
        for side, y in (("left", 100), ("right", -100))
    ]
    _, left, right = weldment("frame", Skeleton((bar, *rails))).instances()
    assert left.part == right.part
    assert left.part.label.name == "rail"


def test_branches_that_crowd_one_node_are_coped_round_each_other():
    steel, tube = material("mild steel"), read_tube("32x2")
    ends = {"first": (0, 0, 300), "second": (150, 60, 260), "third": (-40, 170, 200)}
    branches = [Member(name, "", tube, steel, (0, 0, 0), end, (Coped("main"), OPEN)) for name, end in ends.items()]
    main = Member("main", "", read_tube("38x2"), steel, (-200, 0, 0), (200, 0, 0))
    model, store = Model(weldment("joint", Skeleton((main, *branches))), 0, ""), Store()
    fit = Fit(model.instances, store)
    assert (fit.clashes(), fit.floating()) == ([], [])
    assert [len(item.part.copes) for item in model.instances] == [0, 1, 2, 3]

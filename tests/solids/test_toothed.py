import math

import cadquery as cq
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from rancang.elements.gear_pair import lay_gears
from rancang.elements.sprocket import SprocketForm
from rancang.elements.tooth import ToothForm
from rancang.geometry.space import ORIGIN
from rancang.solids.chain import InnerLink, OuterLink
from rancang.solids.kernel import cylinder
from rancang.solids.store import build_part
from rancang.solids.toothed import Gear, Sprocket
from rancang.stock.rows import Chain
from support import STOCK, blank, near


@pytest.mark.parametrize(("teeth", "shift", "thinning"), [(38, 0, 0), (38, 0, 0.2), (12, 0.4, 0.05), (9, 0, 0)])
def test_tooth_thickness_measured_on_the_solid(teeth, shift, thinning):
    solid = Gear(ToothForm(2, teeth, shift, thinning=thinning), 10).build()
    in_teeth = solid.intersect(cq.Edge.makeCircle(teeth, (0, 0, 5)))
    expected = 2 * (math.pi / 2 + 2 * shift * math.tan(math.radians(20))) - thinning
    assert sum(edge.Length() for edge in in_teeth.Edges()) / teeth == pytest.approx(expected, abs=2e-3)
    radii = [math.hypot(vertex.X, vertex.Y) for vertex in solid.Vertices()]
    assert (min(radii), max(radii)) == near((teeth - 2.5 + 2 * shift, teeth + 2 + 2 * shift))


@pytest.mark.parametrize(("teeth", "shifts"), [((38, 45), (0, 0)), ((12, 38), (0.4, 0.1)), ((17, 21), (0.2, -0.2))])
def test_a_pair_rolls_freely_and_has_no_more_play_than_its_backlash(teeth, shifts):
    pair = lay_gears(blank(), 2, teeth, shifts=shifts, backlash=0.15)
    first, second = (build_part(Gear(form, 10)).mesh.body for form in (pair.first, pair.second))

    def overlap(turn, extra):
        mate = ORIGIN.turned(30).moved(pair.centres).turned(pair.mate_turn(turn, 30) - 30 + extra)
        return (first.rotate((0, 0, turn)) ^ second.transform(mate.matrix[:3])).volume()

    play = math.degrees(0.15 / pair.second.pitch_radius)
    for turn in (360 / teeth[0] * step / 7 for step in range(7)):
        assert overlap(turn, 0) == 0
        assert min(overlap(turn, play), overlap(turn, -play)) > 0.05


@settings(max_examples=12)
@example(8, 2, 0)
@example(150, 1, 0)
@given(st.integers(8, 150), st.sampled_from([1, 2, 5]), st.floats(-0.2, 0.4))
def test_gears_build(teeth, module, shift):
    form = ToothForm(module, teeth, shift)
    assert math.pi * form.root_radius**2 < build_part(Gear(form, 10)).volume / 10 < math.pi * form.tip_radius**2


@pytest.mark.parametrize("chain", STOCK.rows(Chain), ids=str)
@settings(max_examples=2)
@example(teeth=9)
@example(teeth=80)
@given(teeth=st.integers(9, 80))
def test_every_chains_sprockets_seat_a_roller(chain, teeth):
    form = SprocketForm(chain, teeth)
    sprocket = build_part(Sprocket(form)).solid
    for radius, cuts in ((form.pitch_diameter / 2 + 0.01, False), (form.pitch_diameter / 2 - 0.1, True)):
        roller = cylinder(chain.roller, (radius, 0, -5), (radius, 0, 5))
        assert (sprocket.intersect(roller).Volume() > 0) == cuts


@pytest.mark.parametrize("chain", STOCK.rows(Chain), ids=str)
def test_links_join_and_weigh_about_what_the_catalogue_says(chain):
    inner, outer = build_part(InnerLink(chain)), build_part(OuterLink(chain))
    bent = outer.mesh.body.rotate((0, 0, 40)).translate((chain.pitch, 0, 0))
    assert (inner.mesh.body ^ bent).is_empty()
    assert (inner.mass + outer.mass) / (2 * chain.pitch) * 1000 == near(chain.mass_per_metre, 0.25)

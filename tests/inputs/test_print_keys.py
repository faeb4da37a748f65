import pytest

import rancang
from rancang.inputs.print_keys import Process


def keys(**typed):
    return rancang.load("helicle", {f"print.{name}": value for name, value in typed.items()}).print


def test_the_limits_follow_the_process_unless_they_are_set():
    assert keys().limits == Process(0.8, 0.4, 3, 1.5)
    assert keys(process="Resin").limits == Process(0.5, 0.3, 1.5, 1)
    assert keys(wall="2 mm", clearance=0.2).limits == Process(2, 0.2, 4, 1.5)


@pytest.mark.parametrize("typed", ["250 × 210 × 200", "25x21x20 cm", [250, 210, 200]])
def test_a_bed_as_people_write_it(typed):
    assert keys(bed=typed).bed == (250, 210, 200)


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [("bed", "220x220", "width x depth x height"), ("scale", "2:1", "out of range"), ("process", "sla", "fdm, resin")],
)
def test_wrong_values(name, typed, cause):
    with pytest.raises(rancang.InputError, match=f"print.{name}: .*{cause}"):
        keys(**{name: typed})

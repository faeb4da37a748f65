"""A wrong column shows as a row that is out of step with its neighbours."""

import math
import re
from itertools import pairwise

import pytest

from rancang import InputError
from rancang.stock.names import bare_name
from rancang.stock.ranges import FAMILIES, RANGES
from rancang.stock.rows import TABLES, Bearing, Chain, CirclipSize, KeySize, Material, StockTube, Thread, TyreSize
from rancang.stock.table import read_table
from support import STOCK, bearing


@pytest.mark.parametrize("kind", TABLES.values())
def test_rows_have_a_source_and_can_be_found(kind):
    for row in STOCK.all_rows(kind):
        assert row.source != kind.model_fields["source"].default
        assert STOCK.find(kind, row.name).name == row.name
    names = [(kind.plain(row.name), getattr(row, "metal", "")) for row in STOCK.all_rows(kind)]
    assert len(set(names)) == len(names)


@pytest.mark.parametrize("kind", [kind for kind in TABLES.values() if kind is not StockTube])
def test_no_two_rows_answer_to_one_name(kind):
    names = [bare_name(kind, name) for row in STOCK.all_rows(kind) for name in row.names]
    assert len(set(names)) == len(names)
    assert all(STOCK.find(kind, name) == row for row in STOCK.all_rows(kind) for name in row.names)


@pytest.mark.parametrize("kind", TABLES.values())
def test_every_figure_has_a_range_that_tells_thousands_from_decimals(kind):
    figures = {field.alias or name for name, field in kind.model_fields.items() if field.annotation is not str}
    assert figures == set(RANGES.get(kind, {}))
    spans = [*RANGES.get(kind, {}).values(), *(span for family in FAMILIES.values() for span in family)]
    assert all(span.high < 1000 * span.low for span in spans)


def test_bearings():
    full_size = {row.name: row for row in STOCK.all_rows(Bearing) if len(row.name) == 4}
    series = ("68", "69", "60", "62", "63")
    table = [[full_size[f"{prefix}{code:02}"] for code in range(13)] for prefix in series]
    for rows in table:
        assert [row.bore for row in rows] == [10, 12, 15, 17, *range(20, 61, 5)]
        for small, large in pairwise(rows):
            assert all(getattr(small, n) < getattr(large, n) for n in ("outside", "static_rating", "mass"))
            assert 0.95 < large.dynamic_rating / small.dynamic_rating < 1.6
    for same_bore in zip(*table, strict=True):
        for thin, thick in pairwise(same_bore):
            assert all(getattr(thin, n) < getattr(thick, n) for n in ("outside", "width", "dynamic_rating", "mass"))
    for row in STOCK.all_rows(Bearing):
        assert row.name in full_size or row.bore == int(row.name[2])
        assert 0.28 < row.static_rating / row.dynamic_rating < 1
        assert row.bore + 2 * row.corner < row.shoulder < row.lip < row.outside
        assert 0.55 < row.mass / (7.85e-6 * 0.785 * (row.outside**2 - row.bore**2) * row.width) < 0.85
    assert (bearing(6202).bore, bearing(6202).outside, bearing(6202).width) == (15, 35, 11)


def test_a_chains_number_gives_its_pitch_and_its_plates_its_strength():
    for row in STOCK.all_rows(Chain):
        if (iso := re.fullmatch(r"(\d\d)B", row.name)) and int(iso[1]) > 5:
            assert row.pitch == pytest.approx(25.4 * int(iso[1]) / 16)
        if row.ansi_plate_constant:
            assert row.pitch == pytest.approx(25.4 * int(row.name.rstrip("H")[:-1]) / 8)
        plates = 2 * row.plate_height * row.plate_thickness
        assert 250 < row.breaking_load / plates < 520
        # Four plates to a pitch, each about half there, and the pin, bush and roller.
        steel = 1.5 * plates * row.pitch + math.pi / 4 * row.roller**2 * row.inner_width
        assert 0.7 < row.mass_per_metre / (7.85e-3 * steel / row.pitch) < 1.4


def test_a_tyres_names_agree_with_its_figures():
    for row in STOCK.all_rows(TyreSize):
        first, *_, last = map(float, re.split("[-/]", row.name))
        if row.use == "bicycle":
            assert (row.width, row.bead_seat, row.outside) == (first, last, last + 2 * first)
        else:
            assert (row.width, row.bead_seat) == (round(first if first > 10 else 25.4 * first), round(25.4 * last))
        for name in row.names:
            if inches := re.fullmatch(r"([\d.]+)x(\d\.?\d*)", name):
                assert row.outside == pytest.approx(25.4 * float(inches[1]), rel=0.07)
                assert row.width == pytest.approx(25.4 * float(inches[2]), abs=3.1)


def test_carbon_decides_what_a_steel_hardens_and_welds_like():
    for row in STOCK.all_rows(Material):
        if carbon := re.match(r"(?:S|C|AISI 10)(\d\d)", row.name):
            assert (row.hardening, row.weldable) == (("induction", "no") if int(carbon[1]) >= 35 else ("", "yes"))
        assert row.family == "wood" or 0.2 < row.poisson_ratio < 0.35
        assert row.family == "steel" or not row.hardening
    jis = [STOCK.find(Material, f"S{carbon}C") for carbon in range(20, 56, 5)]
    assert all(
        a.yield_strength < b.yield_strength and a.tensile_strength < b.tensile_strength for a, b in pairwise(jis)
    )


def test_sizing_is_offered_the_usual_parts_only():
    assert STOCK.bores() == [10, 12, 15, 17, *range(20, 61, 5)]
    assert [row.name for row in STOCK.bearings(25)] == ["6005", "6205", "6305"]
    assert [row.name for row in STOCK.bearings(8)] == ["608", "628"]
    assert not {"428H", "410", "10B", "25H"} & {row.name for row in STOCK.rows(Chain)}
    assert STOCK.thread(19).name == "M16"


def test_a_rare_bearing_is_offered_where_it_is_named():
    assert [row.name for row in STOCK.bearings(25, bearing(6805))] == ["6805", "6005", "6205", "6305"]
    assert STOCK.bores(bearing(608))[:2] == [8, 10]


def test_each_bore_has_a_key_or_is_too_thin_for_one():
    assert [STOCK.key(bore).name for bore in (6, 8, 9, 45, 60)] == ["2x2", "2x2", "3x3", "14x9", "18x11"]
    with pytest.raises(InputError, match="no key for a shaft of 5 mm"):
        STOCK.key(5)


def test_other_tables():
    assert all(row.pin < row.roller < row.plate_height < row.pitch for row in STOCK.all_rows(Chain))
    assert all(a.shaft_up_to == b.shaft_over for a, b in pairwise(STOCK.all_rows(KeySize)))
    assert all(0 < row.shaft_depth + row.hub_depth - row.height < 0.5 for row in STOCK.all_rows(KeySize))
    assert all(r.diameter < r.clearance_hole < r.across_flats < r.washer_outside for r in STOCK.all_rows(Thread))
    assert all(row.groove < row.shaft and row.thickness < row.groove_width for row in STOCK.all_rows(CirclipSize))
    assert [row.shaft for row in STOCK.all_rows(CirclipSize)] == STOCK.all_bores()
    assert all(row.yield_strength <= row.tensile_strength for row in STOCK.all_rows(Material))
    assert all(str(row.size) == row.name for row in STOCK.all_rows(StockTube))


def test_a_bad_cell_names_its_line_and_column(tmp_path):
    path = tmp_path / "tyres.csv"
    path.write_text("name,width_mm,bead_seat_mm,outside_mm,mass_kg,source\n47-406,47,wide,500,1,mine\n")
    with pytest.raises(InputError, match="line 2: bead_seat_mm"):
        read_table(path, TyreSize)

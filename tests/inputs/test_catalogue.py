"""A wrong column shows as a row that is out of step with its neighbours."""

from itertools import pairwise

import pytest

from rancang import InputError
from rancang.inputs.stock import TABLES, Bearing, Chain, CirclipSize, KeySize, Material, StockTube, Thread, TyreSize
from rancang.inputs.stock_table import read_table
from support import STOCK, bearing


@pytest.mark.parametrize("kind", TABLES.values())
def test_rows_have_a_source_and_can_be_found(kind):
    for row in STOCK.rows(kind):
        assert row.source != kind.model_fields["source"].default
        assert STOCK.find(kind, row.name).name == row.name
    names = [(kind.plain(row.name), getattr(row, "metal", "")) for row in STOCK.rows(kind)]
    assert len(set(names)) == len(names)


def test_bearings():
    for series in ("60", "62", "63"):
        for small, large in pairwise(row for row in STOCK.rows(Bearing) if row.name.startswith(series)):
            assert all(getattr(small, n) < getattr(large, n) for n in ("bore", "outside", "dynamic_rating", "mass"))
    for row in STOCK.rows(Bearing):
        code = int(row.name[2:])
        assert row.bore == ((10, 12, 15, 17)[code] if code < 4 else 5 * code)
        assert row.static_rating < row.dynamic_rating
        assert row.bore + 2 * row.corner < row.shoulder < row.lip < row.outside
        assert 0.55 < row.mass / (7.85e-6 * 0.785 * (row.outside**2 - row.bore**2) * row.width) < 0.8
    assert (bearing(6202).bore, bearing(6202).outside, bearing(6202).width) == (15, 35, 11)


def test_other_tables():
    assert all(row.pin < row.roller < row.plate_height < row.pitch for row in STOCK.rows(Chain))
    assert all(a.shaft_up_to == b.shaft_over for a, b in pairwise(STOCK.rows(KeySize)))
    assert all(0 < row.shaft_depth + row.hub_depth - row.height < 0.5 for row in STOCK.rows(KeySize))
    assert all(r.diameter < r.clearance_hole < r.across_flats < r.washer_outside for r in STOCK.rows(Thread))
    assert all(row.groove < row.shaft and row.thickness < row.groove_width for row in STOCK.rows(CirclipSize))
    assert [row.shaft for row in STOCK.rows(CirclipSize)] == STOCK.bores()
    assert all(row.name == f"{row.width:g}-{row.bead_seat:g}" for row in STOCK.rows(TyreSize) if "/" not in row.name)
    assert all(row.yield_strength <= row.tensile_strength for row in STOCK.rows(Material))
    assert all(str(row.size) == row.name for row in STOCK.rows(StockTube))


def test_a_bad_cell_names_its_line_and_column(tmp_path):
    path = tmp_path / "tyres.csv"
    path.write_text("name,width_mm,bead_seat_mm,outside_mm,mass_kg,source\n47-406,47,wide,500,1,mine\n")
    with pytest.raises(InputError, match="line 2: bead_seat_mm"):
        read_table(path, TyreSize)

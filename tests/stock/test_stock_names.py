"""Parts are found under the name on the box, and what is not stocked is answered by size."""

import pytest

from rancang import InputError
from rancang.stock.rows import Bearing, Chain, Material, PillowBlock, Thread, TyreSize
from support import STOCK


@pytest.mark.parametrize(
    ("typed", "size"),
    [
        *((name, (8, 22, 7)) for name in ("608", "608-2RS", "608zz", "laher 608 NTN")),
        *((name, (25, 37, 7)) for name in ("6805", "61805", "SKF 61805-2RS1/C3")),
        ("6902", (15, 28, 7)),
        ("6209", (45, 85, 19)),
        ("6312 ZZCM", (60, 130, 31)),
    ],
)
def test_bearings(typed, size):
    row = STOCK.find(Bearing, typed)
    assert (row.bore, row.outside, row.width) == size


def test_a_name_is_found_in_any_of_several_tables():
    assert STOCK.find_among((Bearing, PillowBlock), "ucp 204").centre_height == 33.3
    with pytest.raises(InputError, match="bearings or pillow_blocks; the nearest are UCP205"):
        STOCK.find_among((Bearing, PillowBlock), "UCF205")


@pytest.mark.parametrize(
    ("typed", "pitch", "roller", "use"),
    [
        *((name, 12.7, 8.51, "motorcycle") for name in ("428H", "428 h", "DID 428H-120L")),
        *((name, 6.35, 3.3, "industrial") for name in ("25H", "04C", "#25")),
        *((name, 12.7, 7.95, "industrial") for name in ("08A", "08A-1", "RS40-1")),
        *((name, 12.7, 7.75, "bicycle") for name in ("410", '1/2" x 1/8"')),
        ("8B", 12.7, 8.51, "industrial"),
        ("530", 15.875, 10.16, "motorcycle"),
        ("10B", 15.875, 10.16, "industrial"),
    ],
)
def test_chains(typed, pitch, roller, use):
    row = STOCK.find(Chain, typed)
    assert (row.pitch, row.roller, row.use) == (pitch, roller, use)


@pytest.mark.parametrize(
    ("typed", "tensile"),
    [
        *((name, 360) for name in ("ST37", "St 37-2", "St.37", "S235JR", "baja ST 37")),
        *((name, 400) for name in ("SS400", "SS 41", "ASTM A36")),
        *((name, 570) for name in ("AISI 1045", "SAE1045", "1045")),
        *((name, 520) for name in ("SUS 304", "AISI 304", "stainless steel 304")),
        ("S30C", 470),
        ("Al 6061", 260),
    ],
)
def test_materials(typed, tensile):
    assert STOCK.find(Material, typed).tensile_strength == tensile


@pytest.mark.parametrize(
    ("typed", "width", "seat"),
    [
        *((name, 50, 559) for name in ("26x1.95", "26 × 1,95", '26" x 1.95"')),
        *((name, 28, 622) for name in ("700x28c", "700C x 28")),
        *((name, 64, 432) for name in ("2.50-17", "250-17", "2.5x17")),
        ("26x1⅜", 37, 590),
        ("80/90-17 M/C 44P TL", 80, 432),
        ("90/80 R17", 90, 432),
        ("4.00-6", 102, 152),
        ("3.50-8", 89, 203),
        ("4.80/4.00-8", 102, 203),
    ],
)
def test_tyres(typed, width, seat):
    row = STOCK.find(TyreSize, typed)
    assert (row.width, row.bead_seat) == (width, seat)


@pytest.mark.parametrize(
    ("kind", "typed", "first"),
    [
        (Bearing, "6405", "6305 (25 x 62 x 17)"),
        (Bearing, "30205", "6205"),
        (Bearing, "6702", "6802"),
        (Bearing, "6213", "6212"),
        (Bearing, "685", "695"),
        (Bearing, "20x47x14", "6204"),
        (Chain, "08B-2", "08B"),
        (Chain, "532", "530"),
        (Chain, "32B", "160 (pitch 50.8"),
        (Material, "ST34", "AISI 1010"),
        (Material, "SS490", "E295"),
        (Material, "FC35", "FC30"),
        (Material, "316L", "304"),
        (Material, "mild stel", "mild steel"),
        (TyreSize, "26x2.35", "57-559"),
        (TyreSize, "700x38B", "38-622"),
        (TyreSize, "3.25-18", "3.00-18"),
        (TyreSize, "45-406", "47-406"),
        (Thread, "M10x1.25", "M10 (pitch 1.5)"),
        (Thread, "3/8", "M10"),
        (Thread, "M42", "M36"),
    ],
)
def test_what_is_not_stocked_is_answered_by_size_or_strength(kind, typed, first):
    with pytest.raises(InputError) as refusal:
        STOCK.find(kind, typed)
    assert f"the nearest are {first}" in str(refusal.value)


@pytest.mark.parametrize("kind", [Bearing, PillowBlock, Chain, Material, TyreSize, Thread])
@pytest.mark.parametrize("typed", ["", "nylon", "?"])
def test_a_name_that_implies_no_size_is_sent_to_the_list(kind, typed):
    with pytest.raises(InputError, match=f"rancang list {kind.table}"):
        STOCK.find(kind, typed)

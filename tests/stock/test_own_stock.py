import pytest

import rancang
from rancang.inputs.design_text import write_design
from rancang.stock.rows import Bearing, Chain, Material, Thread, TyreSize
from rancang.stock.table import read_table

HEAD = "name,bore_mm,outside_mm,width_mm,corner_mm,dynamic_rating_N,static_rating_N,f0,mass_kg,source"
ROW = "6201,12,32,10,0.6,6890,3100,12.5,0.037,Toko Café"
PLAIN = f"{HEAD}\n{ROW}\n"
EUROPEAN = PLAIN.replace(",", ";").replace(".", ",")
MATERIALS = "name;family;yield_MPa;tensile_MPa;elastic_modulus_MPa;shear_modulus_MPa;density_kg_per_m3"
CHAINS = (
    "name,pitch_mm,roller_mm,inner_width_mm,plate_height_mm,plate_thickness_mm,pin_mm,breaking_load_N,mass_kg_per_m"
)
TYRES = "name,width_mm,bead_seat_mm,outside_mm,mass_kg"
TUBES = {"tubes.csv": "name,metal\n30x2,steel"}


@pytest.fixture
def table(tmp_path):
    def read(text, encoding="utf-8", kind=Bearing):
        (tmp_path / "table.csv").write_bytes(text.encode(encoding))
        return read_table(tmp_path / "table.csv", kind)

    return read


@pytest.fixture
def design(tmp_path):
    def load(files, keys="", machine="helicle"):
        (tmp_path / "my parts").mkdir(exist_ok=True)
        for name, text in files.items():
            (tmp_path / "my parts" / name).write_text(text, encoding="utf-8")
        (tmp_path / "mine.toml").write_text(f'machine = "{machine}"\ncatalogue = "my parts"\n{keys}')
        return rancang.load(tmp_path / "mine.toml")

    return load


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((PLAIN, encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252")),
        (PLAIN.replace("\n", "\r\n"), "utf-8"),
        (PLAIN.replace(",", "\t"), "utf-16"),
        (PLAIN.replace(",", " , "), "utf-8"),
        (f"{HEAD.upper().replace('_MM', ' (mm)')},Price\n{ROW},12 000\n", "utf-8"),
        (f"Our bearings, March\n\n{HEAD}\n,,,\n{ROW},,\n\n", "utf-8"),
        *((PLAIN.replace("6201", name), "utf-8") for name in ("6201.0", "6 201", '"6,201.00"')),
        (f"sep=;\n{EUROPEAN}", "cp1252"),
        (EUROPEAN.replace("6890", "6.890"), "utf-8"),
        (PLAIN.replace("6890", '"6,890"'), "utf-8"),
        (PLAIN.replace("6890", "6.890").replace(",12,", ",12.000,"), "utf-8"),
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(table, text, encoding):
    (row,) = table(text, encoding)
    assert list(row.model_dump(exclude_unset=True).values()) == [
        "6201",
        "Toko Café",
        12,
        32,
        10,
        0.6,
        6890,
        3100,
        12.5,
        0.037,
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PLAIN.replace("0.6", "0,6"), "line 2: has more cells than there are headings"),
        (PLAIN.replace("6890", "6.89"), "line 2: dynamic_rating_N: 6.89 is not possible for 6201"),
        (PLAIN.replace("0.037", "37"), "line 2: mass_kg: 37 is not possible"),
        (PLAIN.replace("12.5", "125"), "line 2: f0: 125 is not possible for 6201; it takes 1 to 30"),
        (PLAIN.replace("rating_N", "rating_kN"), "has no column dynamic_rating_N; is it dynamic_rating_kn"),
        (PLAIN.replace("12,32", "32,12"), "line 2: its .* must be less than"),
        (PLAIN.replace(",10,", ",,"), "line 2: width_mm: is empty"),
        (PLAIN.replace(",10,", ",1 cm,"), "line 2: width_mm: '1 cm' is not a plain number"),
        (PLAIN.replace(",10,", ",-10,"), "line 2: width_mm: input should be greater than 0"),
        (PLAIN + ROW.replace("6890", "7000"), "line 3: 6201 is given twice"),
        (PLAIN + ROW.replace("6201", "Total"), "line 3: is a sum"),
        (ROW, "has no row of headings"),
        (PLAIN + f"{ROW}\n" * 2000, "limit of 2000"),
    ],
    ids=lambda text: text[-24:],
)
def test_a_doubtful_table_names_the_cause(table, text, message):
    with pytest.raises(rancang.InputError, match=rf"table\.csv: .*{message}"):
        table(text)


@pytest.mark.parametrize(
    ("line", "figures"),
    [
        ("ST37;steel;235;370;210.000;80.000;7.850", (235, 370, 210_000, 80_000, 7850)),
        ("ST37;steel;235.5;370;210,000;80,000;7,850", (235.5, 370, 210_000, 80_000, 7850)),
        ("mine;Steel;219,943;1.000;2e5;77000;7850", (219.943, 1000, 200_000, 77_000, 7850)),
        ("jati;wood;40.000;60.000;11.000;700;650.000", (40, 60, 11_000, 700, 650)),
    ],
)
def test_a_mark_before_three_digits_is_read_the_one_way_that_is_possible(table, line, figures):
    (row,) = table(f"{MATERIALS}\n{line}", kind=Material)
    assert (row.yield_strength, row.tensile_strength, row.elastic_modulus, row.shear_modulus, row.density) == figures


def test_one_row_may_use_the_dot_both_ways(table):
    (row,) = table(f"{CHAINS}\n50,15.875,10.16,9.4,15.09,2.03,5.08,21.800,1.020", kind=Chain)
    assert (row.pitch, row.breaking_load, row.mass_per_metre) == (15.875, 21_800, 1.02)


@pytest.mark.parametrize(
    ("kind", "text", "column"),
    [
        (Material, f"{MATERIALS}\nGPa;steel;235;370;210;80;7850", "elastic_modulus_MPa"),
        (Material, f"{MATERIALS}\nkgf;steel;24;37;210000;80000;7850", "yield_MPa"),
        (Material, f"{MATERIALS}\nkgf;steel;235;370;21000;8000;7850", "elastic_modulus_MPa"),
        (Material, f"{MATERIALS}\npsi;steel;36000;58000;210000;80000;7850", "yield_MPa"),
        (Material, f"{MATERIALS}\ngrams;steel;235;370;210000;80000;7,85", "density_kg_per_m3"),
        (Material, f"{MATERIALS}\nstiff;aluminium;240;260;210000;80000;2700", "elastic_modulus_MPa"),
        (Chain, f"{CHAINS}\nkN,12.7,7.95,7.85,12,1.5,3.96,13.9,0.62", "breaking_load_N"),
        (Chain, f"{CHAINS}\ninches,1/2,0.312,0.312,0.47,0.06,0.156,13900,0.62", "pitch_mm"),
        (TyreSize, f"{TYRES}\ngrams,47,559,653,770", "mass_kg"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_a_figure_in_the_wrong_unit_is_refused(table, kind, text, column):
    with pytest.raises(rancang.InputError, match=f"line 2: {column}: .* is not possible"):
        table(text, kind=kind)


def test_a_row_keeps_what_it_does_not_say_from_the_row_that_it_replaces(design):
    materials = f"{MATERIALS}\nS45C;steel;340;560;206000;80000;7850\nGG;cast iron;150;220;100000;40000;7200"
    chains = f"{CHAINS}\n81,12.7,7.75,3.3,10.5,1,3.68,9000,0.3"
    thin = f"{HEAD}\n6805,25,37,7,0.3,4400,3000,16,0.02"
    stock = design({"materials.csv": materials, "chains.csv": chains, "bearings.csv": thin}).stock
    steel, chain = stock.find(Material, "S45C"), stock.find(Chain, "081")
    assert (steel.yield_strength, steel.hardening, steel.weldable) == (340, "induction", "no")
    assert (chain.breaking_load, chain.use, stock.find(Material, "GG").weldable) == (9000, "bicycle", "no")
    assert stock.bearings(25)[0] == stock.find(Bearing, "61805")
    assert stock.warnings == ()


def test_a_row_may_say_that_its_steel_is_not_hardened(design):
    text = f"{MATERIALS};hardening;weldable\nS45C;steel;340;560;206000;80000;7850;;Ya"
    steel = design({"materials.csv": text}).stock.find(Material, "S45C")
    assert (steel.hardening, steel.weldable) == ("", "yes")


def test_two_makers_of_one_size_stay_apart(design):
    stock = design({"bearings.csv": f"{HEAD}\nSKF {ROW}\nNTN {ROW.replace('6890', '6100')}"}).stock
    assert [stock.find(Bearing, name).dynamic_rating for name in ("SKF 6201", "NTN 6201", "6201")] == [6890, 6100, 6800]


@pytest.mark.parametrize("name", ["bearings.csv.txt", "Bearings.txt", "bearings.tsv", "bearings", "bearings.csv.csv"])
def test_a_table_is_read_under_the_ending_that_an_editor_gave_it(design, name):
    stock = design(TUBES | {name: PLAIN, ".DS_Store": "", "Thumbs.db": "", "~$tubes.xlsx": ""}).stock
    assert (stock.find(Bearing, "6201").dynamic_rating, stock.warnings) == (6890, ())


@pytest.mark.parametrize(
    ("name", "text", "warning"),
    [
        (
            "bearings.xlsx",
            "PK",
            "bearings.xlsx is not read: if it is a table, save it as CSV under the name bearings.csv",
        ),
        ("stok toko.ods", "PK", "save each sheet as CSV"),
        ("tubes.xlsx", "PK", "tubes.csv is read in its place"),
        ("bearing.txt", PLAIN, "under the name bearings.csv"),
        ("bearings.txt", "ask the shop", "bearings.txt is not read: has no row of headings"),
        ("README.md", "our stock", "no table has such a name: README.md"),
        ("bearings.csv", HEAD, "bearings.csv: has no rows"),
        ("chains.csv", f"{CHAINS},use\nX,12.7,7.95,7.85,12,1.5,3.96,13900,0.6,kart", "line 2: use: 'kart' is not one"),
        ("materials.csv", f"{MATERIALS};hardenning\nX;steel;340;560;2e5;8e4;7850;case", "did you mean hardening"),
        ("materials.csv", f"{MATERIALS}\nbrass;aluminium;150;350;1e5;37000;8500", "brass is checked as aluminium"),
    ],
    ids=lambda text: text[-16:],
)
def test_what_is_passed_over_is_named_and_the_rest_is_read(design, name, text, warning):
    stock = design(TUBES | {name: text}).stock
    (said,) = stock.warnings
    assert warning in said and [row.name for row in stock.own["tubes"]] == ["30x2"]


def test_own_rows_replace_and_add_and_sizing_picks_them(design, tmp_path):
    bolts = "name,diameter_mm,pitch_mm,across_flats_mm,head_height_mm,nut_height_mm,clearance_hole_mm,"
    bolts += "washer_outside_mm,washer_thickness_mm\nM7,7,1,11,4.8,5.5,7.6,14,1.6"
    mine = design({"Bearings.CSV": PLAIN.replace("6890", "690") + ROW.replace("6201", "TC12"), "bolts.csv": bolts})
    assert mine.stock.find(Bearing, "6201").dynamic_rating == 690
    assert [row.name for row in mine.stock.rows(Thread)][2:5] == ["M6", "M7", "M8"]
    assert rancang.load("helicle").stock.find(Bearing, "6201").dynamic_rating > 6000
    assert rancang.size(mine).values["counter_shaft.bearing"] == "TC12"
    (tmp_path / "sent").mkdir()
    write_design(mine, tmp_path / "sent" / "design.toml")
    assert rancang.load(tmp_path / "sent" / "design.toml").stock == mine.stock


def test_sizing_can_be_kept_to_the_suppliers_tubes(design):
    tubes = ["27x2.1", "42.4x2.6", "45x45x2.2", "62x42x2.2"]
    text = "name,metal\n" + "".join(f"{tube},Steel\n" for tube in tubes)
    keys = 'catalogue_only = "tubes"\narm.tube = "auto"\nframe.tube = "auto"\nspring.tube = "auto"'
    result = rancang.size(design({"tubes.csv": text}, keys, "motortrike"))
    assert result.passed and {result.values[key] for key in ("arm.tube", "frame.tube", "spring.tube")} <= set(tubes)


@pytest.mark.parametrize(
    ("files", "keys", "message"),
    [
        ({}, "", "holds no tables"),
        ({"bearings.xlsx": "PK"}, "", "holds no tables; bearings.xlsx is not read"),
        (TUBES | {"bearings.xlsx": "PK"}, 'catalogue_only = "bearings"', "bearings.xlsx is not read"),
        ({"bearing.csv": PLAIN}, "", "did you mean bearings"),
        ({"bearings.csv": PLAIN}, 'catalogue_only = "tubes"', "has no rows in a tubes.csv"),
        ({"tubes.csv": "name,metal\n30x20,steel"}, "", "line 2: name: .*leaves no bore"),
        ({"tubes.csv": "name,metal\n30x2,iron"}, "", "line 2: metal: 'iron' is not one of steel"),
    ],
)
def test_a_wrong_folder_names_the_cause(design, files, keys, message):
    with pytest.raises(rancang.InputError, match=rf"mine\.toml: catalogue: .*{message}"):
        design(files, keys)

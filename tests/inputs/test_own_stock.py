import pytest

import rancang
from rancang.inputs.design_text import write_design
from rancang.inputs.stock import Bearing, Material, Thread
from rancang.inputs.stock_table import read_table

HEAD = "name,bore_mm,outside_mm,width_mm,corner_mm,dynamic_rating_N,static_rating_N,f0,mass_kg,source"
ROW = "6201,12,32,10,0.6,6890,3100,12.5,0.037,Toko Café"
PLAIN = f"{HEAD}\n{ROW}\n"
EUROPEAN = PLAIN.replace(",", ";").replace(".", ",")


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
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(table, text, encoding):
    (row,) = table(text, encoding)
    assert list(row.model_dump().values()) == ["6201", "Toko Café", 12, 32, 10, 0.6, 6890, 3100, 12.5, 0.037]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PLAIN.replace("0.6", "0,6"), "line 2: has more cells than there are headings"),
        (EUROPEAN.replace("0,6", "0.6").replace("6890", "6.890"), "line 2: dynamic_rating_N: 6.890 could be"),
        (PLAIN.replace("rating_N", "rating_kN"), "has no column dynamic_rating_N; is it dynamic_rating_kn"),
        (PLAIN.replace("12,32", "32,12"), "line 2: its .* must be less than"),
        (PLAIN.replace(",10,", ",,"), "line 2: width_mm: is empty"),
        (PLAIN.replace(",10,", ",1 cm,"), "line 2: width_mm: '1 cm' is not a plain number"),
        (PLAIN.replace(",10,", ",-10,"), "line 2: width_mm: input should be greater than 0"),
        (PLAIN + ROW.replace("6890", "7000"), "line 3: 6201 is given twice"),
        (ROW, "has no row of headings"),
        (PLAIN + f"{ROW}\n" * 2000, "limit of 2000"),
    ],
    ids=lambda text: text[-24:],
)
def test_a_doubtful_table_names_the_cause(table, text, message):
    with pytest.raises(rancang.InputError, match=rf"table\.csv: .*{message}"):
        table(text)


def test_three_decimals_after_a_comma_follow_the_rest_of_the_table(table):
    head = "name;family;yield_MPa;tensile_MPa;elastic_modulus_MPa;shear_modulus_MPa;density_kg_per_m3\n"
    assert table(head + "mine;Steel;219,943;400,5;2e5;77000;7850", kind=Material)[0].yield_strength == 219.943
    with pytest.raises(rancang.InputError, match=r"219,943 could be 219\.9430 or 219943"):
        table(head + "mine;Steel;219,943;400;2e5;77000;7850", kind=Material)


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
        ({"bearing.csv": PLAIN}, "", "did you mean bearings"),
        ({"bearings.csv": PLAIN}, 'catalogue_only = "tubes"', "has no rows in a tubes.csv"),
        ({"tubes.csv": "name,metal\n30x20,steel"}, "", "line 2: name: .*leaves no bore"),
        ({"tubes.csv": "name,metal\n30x2,iron"}, "", "line 2: metal: 'iron' is not one of steel"),
    ],
)
def test_a_wrong_folder_names_the_cause(design, files, keys, message):
    with pytest.raises(rancang.InputError, match=rf"mine\.toml: catalogue: .*{message}"):
        design(files, keys)

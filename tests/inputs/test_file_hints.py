"""A slip in a design file gets the hint that mends it."""

import pytest

import rancang

HEAD = 'machine = "helicle"\n'


def refusal(tmp_path, text, overrides=None):
    (tmp_path / "mine.toml").write_text(text, encoding="utf-8")
    with pytest.raises(rancang.InputError) as caught:
        rancang.load(tmp_path / "mine.toml", overrides)
    return str(caught.value)


@pytest.mark.parametrize(
    ("text", "key"),
    [
        (HEAD + '[rider]\nmass = 90\ncatalogue = "stok"', "rider.catalogue"),
        (HEAD + 'catalogue_only = "tubes"\n[frame]\nCatalogue = "stok"', "frame.catalogue"),
        (HEAD + '[shop]\ncatalogue_only = "tubes"', "shop.catalogue_only"),
        (HEAD + '[motor]\nname = "Mine"', "motor.name"),
        (HEAD + "[rider]\nformat = 1", "rider.format"),
        ("[rider]\nmass = 90\n" + HEAD, "rider.machine"),
    ],
)
def test_a_top_level_key_under_a_table_is_told_to_move_up(tmp_path, text, key):
    message = refusal(tmp_path, text)
    assert key in message and "move its line up, above the first [table]" in message


def test_an_override_has_no_line_to_move(tmp_path):
    assert refusal(tmp_path, HEAD, {"rider.catalogue": "stok"}).endswith("did you mean catalogue?")


@pytest.mark.parametrize("end", ["", "\n[rider]\nmass = 90\n"])
@pytest.mark.parametrize(
    "path", [r'"C:\Users\x\stok"', r'"D:\new\tubes"', r'"..\stok"', r'"C:\stok\"', r"C:\stok", r'"\\server\stok"']
)
def test_a_windows_path_is_told_to_use_single_quotes(tmp_path, path, end):
    message = refusal(tmp_path, f"{HEAD}catalogue = {path}{end}")
    assert "Windows path in single quotes" in message and "comma" not in message


def test_a_stock_file_that_is_not_read_is_named_in_the_result(tmp_path):
    (tmp_path / "stok").mkdir()
    (tmp_path / "stok/tubes.csv").write_text("name,metal\n30x2,steel\n")
    (tmp_path / "stok/bearings.xlsx").write_bytes(b"PK")
    (warning,) = rancang.size(rancang.load("gearbox", {"catalogue": str(tmp_path / "stok")})).warnings
    assert warning.startswith("catalogue: ") and "bearings.xlsx" in warning


def test_other_slips_keep_their_own_hints(tmp_path):
    assert "decimal comma" in refusal(tmp_path, HEAD + "catalogue = 'C:\\stok'\n[rider]\nmass = 90,5")
    assert "only once" in refusal(tmp_path, HEAD + "[rider]\nmass = 90\n[rider]\nmass = 80")

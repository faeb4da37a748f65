import tomllib
from pathlib import Path

import pytest

import rancang
from rancang.inputs.design_file import read_settings
from rancang.inputs.design_text import design_text, written_values
from rancang.inputs.readers import Sized
from rancang.machines import machine_names

HEAD = 'format = 1\nmachine = "helicle"\n'


@pytest.fixture
def load(tmp_path):
    def load(text, overrides=None, encoding="utf-8"):
        (tmp_path / "mine.toml").write_bytes(text.encode(encoding))
        return rancang.load(tmp_path / "mine.toml", overrides)

    return load


def test_a_file_lists_only_what_it_changes_and_overrides_win(load):
    design = load(HEAD + '[rider]\nmass = "200 lb"\n[motor]\npower = 500', {"motor.power": "1 kW"})
    assert (round(design.rider.mass, 2), design.motor.power, design.frame.wheelbase) == (90.72, 1000, 1695)
    assert design.name == "mine"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_windows_encodings(load, encoding):
    design = load(
        f'{HEAD}name = "Vélo"\n[Counter_Shaft]\ndiameter =\xa0"Ø15"\n'.replace("\n", "\r\n"), encoding=encoding
    )
    assert (design.name, design.counter_shaft.diameter) == ("Vélo", Sized("pinned", 15))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + '[rider]\nmas = "90 kg"', r"rider\.mas: is not a key.*did you mean rider\.mass"),
        (HEAD + '[rider]\nmass = "90 mm"', r"rider\.mass: .*a length where a mass"),
        (HEAD + "[rider]\nmass = 90 kg", "not valid TOML.*line 4"),
        (HEAD + "rider = 90", "rider: is a table"),
        (HEAD + "[rider]\nmass = 90\nMASS = 80", r"rider\.mass: is given twice"),
        (HEAD + "[chain]\nwheel_teeth = 28.5", "not a whole number"),
        (HEAD + "[counter_shaft]\ndiameter = 13", "no bearing .* 13 mm; the bores are .*10, 12, 15"),
        (HEAD + '[frame]\nrail = "38x2"', "not a rectangular tube"),
        (HEAD + '[frame]\nmaterial = "6061-T6"', "must be steel"),
        ('format = 2\nmachine = "helicle"', "format: 2 is newer"),
        ('machine = "helicopter"', "did you mean helicle"),
        ("format = 1", "machine: is missing"),
        pytest.param(HEAD + "#" * 1_000_000, "larger than the limit of 1000 kB", id="too large"),
    ],
)
def test_wrong_input_names_the_file_the_key_and_the_cause(load, text, message):
    with pytest.raises(rancang.InputError, match=rf"mine\.toml.*{message}"):
        load(text)


def test_settings():
    assert read_settings(["a.b=1 m", "c>=12"]) == {"a.b": "1 m", "c": ">= 12"}
    with pytest.raises(rancang.InputError, match="KEY=VALUE"):
        read_settings(["rider.mass"])


def test_a_written_design_reads_back_the_same(load):
    changes = {"name": 'a "b" \\ <c>', "rider.mass": "200 lb", "frame.rail": "2x1.5x0.125 in", "chain.type": ">= #40"}
    design = rancang.load("helicle", changes)
    assert load(design_text(design)) == design


@pytest.mark.parametrize("machine", machine_names())
def test_every_key_of_format_1_is_still_read(machine):
    path = Path(__file__).with_name("designs") / f"{machine}-format-1.toml"
    tables = tomllib.loads(path.read_text(encoding="utf-8"))
    kept = {f"{t}.{key}": value for t, keys in tables.items() if isinstance(keys, dict) for key, value in keys.items()}
    assert kept.items() <= written_values(rancang.load(path)).items()

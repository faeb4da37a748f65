"""What commit 926c2ef offered is still there. `format-1/` is a record of it, and is never edited."""

import json
import shutil
from pathlib import Path

import pytest
from released.surface import build_names, command_names, option_names, result_names

import rancang
from rancang.singles.calc import ELEMENTS, calculate
from rancang.singles.part import KINDS
from rancang.stock.rows import TABLES
from rancang.working.as_json import sheet_json
from support import typed

RECORD = Path(__file__).with_name("format-1")
RELEASED = json.loads((RECORD / "names.json").read_bytes())


def lost(released, now):
    gone = {kind: sorted(set(names) - set(now.get(kind, ()))) for kind, names in released.items()}
    return {kind: names for kind, names in gone.items() if names}


def test_a_renamed_value_would_be_noticed():
    assert lost({"values": ["a", "b"], "files": ["c"]}, {"values": ["a", "B"]}) == {"values": ["b"], "files": ["c"]}


def test_commands_flags_and_options():
    assert lost(RELEASED["commands"], command_names()) == {}
    assert lost(RELEASED["calc options"], option_names(ELEMENTS)) == {}
    assert lost(RELEASED["part options"], option_names(KINDS)) == {}


@pytest.mark.parametrize("command", RELEASED["calc"])
def test_values_and_checks_of_each_element(command):
    element, _, words = command.partition(" ")
    assert lost(RELEASED["calc"][command], result_names(sheet_json(calculate(element, typed(words))))) == {}


@pytest.mark.parametrize("machine", RELEASED["machines"])
def test_keys_values_checks_files_and_columns_of_each_machine(machine, request):
    released, now = RELEASED["machines"][machine], build_names(machine, request.getfixturevalue(machine))
    assert lost(released, now) == {}
    for table in (name for name in released if name.endswith(".csv")):
        assert now[table][: len(released[table])] == released[table], "a new column goes last"


@pytest.mark.parametrize("machine", RELEASED["machines"])
def test_released_design_files_are_sized_with_the_released_tables_as_own_stock(machine, tmp_path):
    shutil.copytree(RECORD / "parts", tmp_path / "stock")
    design = rancang.load(RECORD / f"{machine}.toml", {"catalogue": str(tmp_path / "stock")})
    for table, rows in design.stock.own.items():
        assert len(rows) == len((RECORD / "parts" / f"{table}.csv").read_text(encoding="utf-8").splitlines()) - 1
    assert len(design.stock.own) == 10 and set(design.stock.own) <= set(TABLES)
    assert [check.id for check in rancang.size(design).checks if not check.passed and not check.advice] == []

"""`install.py` and `make`, on a PATH of pretend Pythons."""

import ast
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the pretend Pythons are shell scripts")
ROOT = Path(__file__).parent.parent
INSTALLER = runpy.run_path(ROOT / "install.py")


def program(path, script):
    path.parent.mkdir(exist_ok=True)
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)
    return str(path)


def python(path, minor, platform="linux-x86_64", ordinary=1, venvs=1):
    return program(path, f"echo {minor} {platform} {ordinary} {venvs}")


@pytest.fixture
def find(tmp_path, monkeypatch):
    """Searches as if started by the given Python, with two folders on PATH."""

    def find(starter):
        monkeypatch.setattr(sys, "executable", starter)
        monkeypatch.setenv("PATH", f"{tmp_path / 'first'}{os.pathsep}{tmp_path / 'second'}")
        return INSTALLER["find_python"](INSTALLER["places"]()).path

    return find


@pytest.mark.parametrize("first", [8, 10, 15, 16])
@pytest.mark.parametrize(("name", "minor"), [("python3.11", 11), ("python3.14", 14), ("python3", 12), ("python", 13)])
def test_a_python_in_range_is_found_behind_one_that_is_not(tmp_path, find, first, name, minor):
    program(tmp_path / "first/python3.13", "exit 127")  # as pyenv leaves for a version that is not active
    wanted = python(tmp_path / "second" / name, minor)
    assert find(python(tmp_path / "first/python3", first)) == wanted


def test_the_python_that_started_it_comes_first(tmp_path, find):
    python(tmp_path / "first/python3.14", 14)
    assert find(python(tmp_path / "mine/python", 11)) == str(tmp_path / "mine/python")


def test_the_windows_launcher_is_asked_and_an_arm_build_passed_over(tmp_path, find):
    newest = python(tmp_path / "315/python.exe", 15, "win32-win-amd64")
    arm = python(tmp_path / "313-arm64/python.exe", 13, "win32-win-arm64")
    wanted = python(tmp_path / "Program Files/python.exe", 13, "win32-win-amd64")
    program(tmp_path / "first/py", rf"printf ' -V:3.15 *  {newest}\r\n -V:3.13-arm64  {arm}\r\n -V:3.13  {wanted}\r\n'")
    assert find(newest) == wanted


@pytest.mark.parametrize(
    ("only", "cause"),
    [
        ((15,), "too new"),
        ((9,), "too old"),
        ((14, "darwin-x86_64"), "too new"),
        ((13, "win32-win-arm64"), "needs the x64 build"),
        ((12, "win32-win32", 0), "64-bit"),
        ((12, "linux-x86_64", 1, 0), "sudo apt install python3.12-venv"),
    ],
)
def test_with_none_it_says_why_and_what_to_install(tmp_path, find, only, cause):
    with pytest.raises(SystemExit) as ending:
        find(python(tmp_path / "first/python3", *only))
    assert all(words in ending.value.code for words in (cause, "3.11 to 3.14", "winget install", "brew install"))


def test_a_real_python_answers_and_an_old_one_can_parse_the_file():
    assert INSTALLER["ask"](sys.executable).minor == sys.version_info.minor
    assert ast.parse((ROOT / "install.py").read_text(encoding="utf-8"), feature_version=(3, 7))


def test_make_starts_with_any_python_or_says_how_to_get_one(tmp_path):
    def setup():
        command = [shutil.which("make"), "--dry-run", "--file", ROOT / "Makefile", "setup"]
        return subprocess.run(command, cwd=tmp_path, env={"PATH": str(tmp_path)}, capture_output=True, text=True)

    for name in ("pyproject.toml", "requirements.txt"):
        (tmp_path / name).touch()
    program(tmp_path / "python3", "exit 127")
    assert "brew install python@3.13" in setup().stderr
    (tmp_path / "python3.12").symlink_to(sys.executable)
    assert "python3.12 install.py" in setup().stdout

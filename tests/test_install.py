"""`make test-install`: as a stranger would, in a clean environment outside the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.install
ROOT = Path(__file__).parent.parent
PACKAGED = ("src", "assemblies", "parts", "pyproject.toml", "README.md", "LICENSE")
UV = (sys.executable, "-m", "uv", "--quiet")


def run(*words, cwd=None):
    done = subprocess.run(list(map(str, words)), cwd=cwd, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def wheel(source):
    run(*UV, "build", "--out-dir", source.parent / "dist", source)
    return next((source.parent / "dist").glob("*.whl"))


def git_url(source):
    git = ("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid")
    for words in (("init",), ("add", "."), ("commit", "-m", "All")):
        run(*git, *words, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize(("package", "only"), [(wheel, ()), (git_url, ("--only", "step"))])
def test_it_installs_and_builds_in_any_folder(tmp_path, package, only):
    source, environment, home = tmp_path / "source", tmp_path / "mon env", tmp_path / "Mes vélos (año 2)"
    source.mkdir()
    home.mkdir()
    for name in PACKAGED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    run(*UV, "venv", "--python", sys.executable, environment)
    run(*UV, "pip", "install", "--python", environment, "--constraint", ROOT / "requirements.txt", package(source))
    shutil.rmtree(source, ignore_errors=True)

    command = environment / ("Scripts" if os.name == "nt" else "bin") / "rancang"
    assert "checks passed" in run(command, "build", "helicle", "--no-cache", *only, cwd=home)
    wanted = ("helicle.step",) if only else ("helicle.step", "report.html", "print/kit.3mf", "shop/drawings.pdf")
    assert all((home / "out" / "helicle" / name).stat().st_size > 100_000 for name in wanted)
    bare = subprocess.run([command, "stress", "helicle"], cwd=home, capture_output=True, text=True, check=False)
    assert bare.returncode == 2 and "make stress" in bare.stderr

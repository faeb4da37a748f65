"""Installs Rancang in .venv, with a Python that the CAD kernel has a build for.

Any Python from 3.7 on can run this file, so it keeps to the syntax of 3.7 and to the standard library.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Iterator, NamedTuple, Optional

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
UV_VERSION = "0.13.15"
ADVISED = "3.13"
LAST_ON_INTEL_MACS = 13  # nlopt, which CadQuery needs, has no later build for them
# Asks a Python about itself, and prints the fields of `Python` after the path.
QUESTION = (
    "import importlib.util as u, platform as p, sys, sysconfig as c;"
    "print(sys.version_info[1], sys.platform + '-' + (c.get_platform() if sys.platform == 'win32' else p.machine()),"
    "int(sys.maxsize > 2**32 and sys.implementation.name == 'cpython' and not c.get_config_var('Py_GIL_DISABLED')),"
    "int(bool(u.find_spec('ensurepip'))))"
)


class Python(NamedTuple):
    path: str
    minor: int  # the 12 of 3.12
    platform: str
    ordinary: bool
    makes_venvs: bool

    @property
    def on_intel_mac(self) -> bool:
        return self.platform == "darwin-x86_64"

    def fault(self) -> str:
        """Why it will not do; empty if it will."""
        if self.minor < supported()[0]:
            return "is too old"
        if self.minor > (LAST_ON_INTEL_MACS if self.on_intel_mac else supported()[-1]):
            return "is too new for the CAD kernel"
        if self.platform.endswith("win-arm64"):
            return "is built for Arm; on Windows the CAD kernel needs the x64 build, which Arm machines also run"
        if not self.ordinary:
            return "is not the ordinary 64-bit build"
        if not self.makes_venvs:
            return f"cannot make a .venv; run: sudo apt install python3.{self.minor}-venv"
        return ""


def supported() -> range:
    """The minor versions that pyproject.toml allows."""
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    first, beyond = re.findall(r'requires-python = ">=3\.(\d+),<3\.(\d+)"', project)[0]
    return range(int(first), int(beyond))


def output_of(*command: str) -> str:
    """Empty if the program is missing, fails or hangs."""
    try:
        answer = subprocess.check_output(command, stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL, timeout=30)
    except (OSError, subprocess.SubprocessError):
        return ""
    return os.fsdecode(answer)


def ask(path: str) -> Optional[Python]:
    answer = re.fullmatch(r"(\d+) (\S+) ([01]) ([01])", output_of(path, "-c", QUESTION).strip())
    return Python(path, int(answer[1]), answer[2], answer[3] == "1", answer[4] == "1") if answer else None


def places() -> Iterator[str]:
    """Where a Python may be: this one, those that the Windows launcher knows, then all along PATH."""
    yield sys.executable
    yield from re.findall(r"\s((?:[A-Za-z]:\\|/).*?)[ *\r]*$", output_of("py", "-0p"), re.MULTILINE)
    for name in [*(f"python3.{minor}" for minor in reversed(supported())), "python3", "python"]:
        yield from filter(None, (shutil.which(name, path=folder) for folder in os.get_exec_path()))


def find_python(paths: Iterator[str]) -> Python:
    """The first that will do. If none will, it exits and says how to get one."""
    faults = {}
    for python in filter(None, map(ask, paths)):
        if not python.fault():
            return python
        faults[os.path.realpath(python.path)] = f"  {python.path} (3.{python.minor}) {python.fault()}"
    lines = [
        f"Rancang needs Python 3.{supported()[0]} to 3.{supported()[-1]}, and found none that will do.",
        *faults.values(),
        f"Install Python {ADVISED} beside what you have, open a new terminal, and run this again:",
        f"  Windows:  winget install --exact --id Python.Python.{ADVISED} --architecture x64",
        f"  macOS:    brew install python@{ADVISED}",
        f"  Linux:    your system's python{ADVISED} package, or with uv: uv python install {ADVISED}",
    ]
    sys.exit("\n".join(lines))


def run(*words: object) -> None:
    command = [str(word) for word in words]
    if subprocess.call(command, cwd=str(ROOT)):
        sys.exit(f"The installation stopped at: {' '.join(command)}")


def install() -> None:
    inside = str(BIN / "python")
    python = ask(inside)
    if python is None or python.fault():
        python = find_python(places())
        print(f"Installing with {python.path} (3.{python.minor}). It takes a few minutes.", flush=True)
    if python.path != inside or not output_of(inside, "-m", "pip", "--version"):
        run(python.path, "-m", "venv", *(["--clear"] if python.path != inside else []), VENV)
    run(inside, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", f"uv=={UV_VERSION}")
    # Some of the pinned versions have no build for Intel Macs, so there uv picks the newest that have.
    newest_built = ["--only-binary", "nlopt,numba,llvmlite", "--prerelease", "disallow"]
    versions = newest_built if python.on_intel_mac else ["--constraint", "requirements.txt"]
    run(BIN / "uv", "pip", "install", "--quiet", "--python", VENV, "--compile-bytecode", *versions, "-e", ".")
    print(f"Rancang is installed. Try: {BIN.relative_to(ROOT) / 'rancang'} build helicle")


if __name__ == "__main__":
    install()

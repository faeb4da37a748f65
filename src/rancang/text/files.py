"""Reading the text files that people save, and finding the ones that ship with the package."""

import codecs
from pathlib import Path

from rancang.text.errors import InputError

LARGEST_FILE = 1_000_000


def shipped(folder: str) -> Path:
    """`assemblies` or `parts`: inside the package when installed, beside `src` in a checkout."""
    package = Path(__file__).resolve().parent.parent
    installed = package / "data" / folder
    return installed if installed.is_dir() else package.parent.parent / folder


def _encodings(data: bytes) -> tuple[str, ...]:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    if b"\0" in data[:2]:  # UTF-16 with no mark: half of each plain letter is zero
        return ("utf-16-le" if data[0] else "utf-16-be",)
    return "utf-8-sig", "cp1252"


def read_text(path: Path) -> str:
    """UTF-8, UTF-16 or else Windows-1252; with plain newlines."""
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from error
    if len(data) > LARGEST_FILE:
        raise InputError(f"{path}: is larger than the limit of {LARGEST_FILE // 1000} kB")
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(f"{path}: is not text in a known encoding; save it as UTF-8")
